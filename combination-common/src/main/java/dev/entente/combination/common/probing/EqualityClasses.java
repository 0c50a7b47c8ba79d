package dev.entente.combination.common.probing;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;

/** The classes of interface variables that some equalities make by transitivity: a union-find. */
public final class EqualityClasses {
  private final TermIndex variables;
  private final int[] parents;

  /** Starts with each variable alone. */
  public EqualityClasses(TermIndex variables) {
    this.variables = variables;
    parents = new int[variables.size()];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = i;
    }
  }

  /** Joins the sides of an atom, if it is an interface equality. */
  public void join(Term atom) {
    int left = atom.is(Core.EQ) ? variables.find(atom.argument(0)) : TermIndex.ABSENT;
    int right = left == TermIndex.ABSENT ? left : variables.find(atom.argument(1));
    if (right != TermIndex.ABSENT) {
      int one = least(left);
      int other = least(right);
      parents[Math.max(one, other)] = Math.min(one, other);
    }
  }

  /** The least number in the class of the variable with the given number. */
  public int least(int variable) {
    while (parents[variable] != variable) {
      parents[variable] = parents[parents[variable]];
      variable = parents[variable];
    }
    return variable;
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
    return least(variables.find(variable));
  }
}
