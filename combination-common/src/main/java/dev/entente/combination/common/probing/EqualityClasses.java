package dev.entente.combination.common.probing;

import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups the interface variables that are known to be equal: after {@code x = y} and {@code y = z},
 * all three are in one class. Combinations use it to skip equalities, such as {@code x = z}, that
 * follow by transitivity alone.
 */
public final class EqualityClasses {
  private final List<Term> variables;
  private final UnionFind classes = new UnionFind();

  /** For the representative of each class, the least number in the class. */
  private final int[] least;

  /** Starts with each variable alone. The list must find a variable's number quickly. */
  public EqualityClasses(List<Term> variables) {
    this.variables = variables;
    least = IntStream.range(0, variables.size()).toArray();
  }

  /** Joins the sides of an atom, if it is an interface equality. */
  public void join(Term atom) {
    int left = atom.is(Core.EQ) ? variables.indexOf(atom.argument(0)) : -1;
    int right = left < 0 ? left : variables.indexOf(atom.argument(1));
    if (right >= 0) {
      int leastOfBoth = Math.min(least(left), least(right));
      classes.union(left, right);
      least[classes.find(left)] = leastOfBoth;
    }
  }

  /** The least number in the class of the variable with the given number. */
  public int least(int variable) {
    return least[classes.find(variable)];
  }

  /** Whether an interface equality follows. */
  public boolean imply(Term equality) {
    return classOf(equality.argument(0)) == classOf(equality.argument(1));
  }

  /** Whether two interface equalities would join the same two classes. */
  public boolean areEquivalent(Term one, Term other) {
    int left = classOf(one.argument(0));
    int right = classOf(one.argument(1));
    int otherLeft = classOf(other.argument(0));
    int otherRight = classOf(other.argument(1));
    return (left == otherLeft && right == otherRight) || (left == otherRight && right == otherLeft);
  }

  private int classOf(Term variable) {
    return least(variables.indexOf(variable));
  }
}
