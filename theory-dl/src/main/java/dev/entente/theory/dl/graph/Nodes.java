package dev.entente.theory.dl.graph;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the variables, which are the nodes of the constraint graph. Each sort has an extra node
 * that stands for the number 0, so that {@code x <= 3} is the difference constraint {@code x - 0 <=
 * 3}. No edge joins an Int node to a Real node.
 */
public final class Nodes {
  private static final int INT_ZERO = 0;
  private static final int REAL_ZERO = 1;

  private final TermIndex terms = new TermIndex();
  private int realCount = 1;

  public Nodes() {
    terms.add(Terms.integer(0));
    terms.add(Terms.real(Rational.ZERO));
  }

  public static int zero(boolean real) {
    return real ? REAL_ZERO : INT_ZERO;
  }

  /** The node of a variable, which may be new, or the sort's zero if there is no variable. */
  public int of(@Nullable Term variable, boolean real) {
    if (variable == null) {
      return zero(real);
    }
    int known = terms.size();
    int node = terms.add(variable);
    if (node == known && real) {
      realCount++;
    }
    return node;
  }

  /** Whether {@link #of} would return a node that exists already. */
  public boolean has(@Nullable Term variable) {
    return variable == null || terms.find(variable) != TermIndex.ABSENT;
  }

  public int size() {
    return terms.size();
  }

  /** How many of the nodes are Real. */
  int realCount() {
    return realCount;
  }

  public Term term(int node) {
    return terms.term(node);
  }

  public boolean isReal(int node) {
    return terms.term(node).sort().isReal();
  }
}
