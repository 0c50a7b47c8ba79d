package dev.entente.api;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import java.util.List;

/**
 * A part that solvers are assembled from, such as a theory, a combination or an engine. A component
 * is stateless and thread-safe: one instance serves every solver.
 */
public interface Component {
  /**
   * The name by which users choose this component: lower case, with hyphens between words. No two
   * installed components of one kind may share it.
   */
  String name();

  /** One line that says what this component is. */
  default String description() {
    return "";
  }

  /** The options that this component reads. Their keys should start with its name and a dot. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * Other settings worth trying, which change how this component searches but not what it can
   * decide. When a solver has several threads, each thread after the first takes the next
   * variation.
   */
  default List<Options> variations() {
    return List.of();
  }

  /**
   * Ranks the components that can do one job: the one with the lowest cost is the default. The
   * built-in components are between 10 and 90.
   */
  default int cost() {
    return 100;
  }
}
