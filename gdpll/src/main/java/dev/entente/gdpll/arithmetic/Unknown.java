package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.gdpll.search.Calculus;
import dev.entente.gdpll.search.Variable;

/** A numeric variable of the search, with its current value. That value is 0 at first. */
public final class Unknown extends Variable {
  final Term term;
  final int id;
  Rational value = Rational.ZERO;

  Unknown(Calculus calculus, Term term, int id) {
    super(calculus);
    this.term = term;
    this.id = id;
  }

  /** The number of unknowns that were made before this one. */
  public int id() {
    return id;
  }
}
