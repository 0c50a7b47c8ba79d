package dev.entente.gdpll.search;

/** A hook that can be attached to the solver, to be told each clause that the search deduces. */
public interface DeductionListener {
  /** A conflict has been resolved to this clause. */
  void deduced(Clause clause);
}
