package dev.entente.api;

import dev.entente.api.option.Option;
import java.util.List;

/**
 * A part that solvers are assembled from. A component is stateless and thread-safe: one instance
 * serves every solver.
 */
public interface Component {
  /** The name that users choose it by: lower case, with hyphens between words. */
  String name();

  /** One line that says what it is. */
  default String description() {
    return "";
  }

  /** The options that it reads. Their keys should start with its name and a dot. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * Ranks alternatives: the lowest is preferred, and is the default. The built-in components are
   * between 10 and 90.
   */
  default int cost() {
    return 100;
  }
}
