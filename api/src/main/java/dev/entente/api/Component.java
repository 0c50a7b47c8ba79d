package dev.entente.api;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import java.util.List;

/**
 * A part that solvers are assembled from. A component is stateless and thread-safe: one instance
 * serves every solver.
 */
public interface Component {
  /**
   * The name that users choose it by: lower case, with hyphens between words. No two installed
   * components of one kind may share it.
   */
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
   * Other settings worth trying, which change how it searches but not what it can decide. When a
   * solver has several threads, those after the first take these in turn.
   */
  default List<Options> variations() {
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
