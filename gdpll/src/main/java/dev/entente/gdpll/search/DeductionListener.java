package dev.entente.gdpll.search;

/** Hears what a search deduces, if it is attached to the solver as a hook. */
public interface DeductionListener {
  /** A conflict has been resolved to this clause. */
  void deduced(Clause clause);
}
