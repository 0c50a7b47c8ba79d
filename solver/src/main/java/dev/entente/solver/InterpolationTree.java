package dev.entente.solver;

import java.util.List;

/**
 * A tree of parts for {@link Solver#interpolants(InterpolationTree)}. Each node is a part: a group
 * of assertions, given by their names.
 *
 * <pre>{@code
 * InterpolationTree.of("caller").withChildren(InterpolationTree.of("f"), InterpolationTree.of("g"))
 * }</pre>
 *
 * @param names the names of the assertions of the root, perhaps none
 * @param children the subtrees, in order
 */
public record InterpolationTree(List<String> names, List<InterpolationTree> children) {
  /** Copies the lists. */
  public InterpolationTree {
    names = List.copyOf(names);
    children = List.copyOf(children);
  }

  /** A tree of one part. */
  public static InterpolationTree of(String... names) {
    return new InterpolationTree(List.of(names), List.of());
  }

  /** A tree with the names of this root, and the given children. */
  public InterpolationTree withChildren(InterpolationTree... subtrees) {
    return new InterpolationTree(names, List.of(subtrees));
  }
}
