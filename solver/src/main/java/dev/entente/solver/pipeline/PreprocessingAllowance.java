package dev.entente.solver.pipeline;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;

/**
 * Limits the work of preprocessing the formulas that a core may name: assumptions, and named
 * assertions. A core must tell those formulas apart, so each is preprocessed alone, and this class
 * decides whether a formula is preprocessed at all.
 *
 * <p>A small formula is not worth it. And many large formulas may share their subterms, which would
 * be walked once for each; so together they may walk only a few times as many terms as the whole
 * input has.
 */
final class PreprocessingAllowance {
  private static final int MIN_TERMS = 32;
  private static final int WALKS_PER_TERM = 16;

  private final Admission admission;
  private long walked;

  PreprocessingAllowance(Admission admission) {
    this.admission = admission;
  }

  /** Whether a formula is to be preprocessed. Its terms count as walked either way. */
  boolean covers(Term formula) {
    long allowed = (long) WALKS_PER_TERM * admission.visitedCount() - walked;
    if ((formula.is(Core.NOT) ? formula.argument(0) : formula).arity() == 0) {
      return false; // Most assumptions are a constant or its negation.
    }
    TermIndex terms = new TermIndex();
    terms.add(formula);
    for (int next = 0; next < terms.size() && terms.size() <= allowed; next++) {
      for (int i = 0; i < terms.term(next).arity(); i++) {
        terms.add(terms.term(next).argument(i));
      }
    }
    walked += terms.size() < MIN_TERMS ? 0 : terms.size();
    return MIN_TERMS <= terms.size() && terms.size() <= allowed;
  }
}
