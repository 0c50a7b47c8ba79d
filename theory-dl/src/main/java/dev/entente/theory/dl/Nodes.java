package dev.entente.theory.dl;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the variables. Each sort has a node that stands for the number 0, so that {@code x <= 3}
 * is a difference too. No edge joins an Int node to a Real one.
 */
final class Nodes {
  private static final int INT_ZERO = 0;
  private static final int REAL_ZERO = 1;

  private final TermIndex terms = new TermIndex();
  private int reals = 1;

  Nodes() {
    terms.add(Terms.integer(0));
    terms.add(Terms.real(Rational.ZERO));
  }

  static int zero(boolean real) {
    return real ? REAL_ZERO : INT_ZERO;
  }

  /** The node of a variable, which may be new, or the sort's zero if there is no variable. */
  int of(@Nullable Term variable, boolean real) {
    if (variable == null) {
      return zero(real);
    }
    int known = terms.size();
    int node = terms.add(variable);
    if (node == known && real) {
      reals++;
    }
    return node;
  }

  int size() {
    return terms.size();
  }

  /** How many of the nodes are Real. */
  int reals() {
    return reals;
  }

  Term term(int node) {
    return terms.term(node);
  }

  boolean isReal(int node) {
    return terms.term(node).sort().isReal();
  }
}
