package dev.entente.gdpll.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the search, with its place in the order and the clauses in which it is the greatest
 * variable. A subclass holds its current value.
 */
public abstract class Variable {
  final Calculus calculus;

  /** The place in the order. The greatest variable of a clause dominates it. */
  int rank;

  /** Grows with each deduced clause in which it dominates a literal, and fades with time. */
  long activity;

  final List<Clause> dominated = new ArrayList<>(0);

  /** The first of the dominated clauses that are not known to be true. */
  @Nullable Clause unchecked;

  /** The expressions that have been evaluated with the present value. */
  final List<Expression> dependants = new ArrayList<>(0);

  /** A variable that the calculus mutates and eliminates. */
  protected Variable(Calculus calculus) {
    this.calculus = calculus;
  }
}
