package dev.entente.theory.euf.preprocessing;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Deque;

/**
 * Helps the preprocessors to take nested conjunctions and disjunctions apart, also under a
 * negation: the parts of {@code not (a and b)} are the disjuncts {@code not a} and {@code not b}.
 */
final class NestedConnectives {
  private NestedConnectives() {}

  /** Whether a formula is a disjunction, or the negation of a conjunction. */
  static boolean isDisjunction(Term formula) {
    return formula.is(Core.OR) || (formula.is(Core.NOT) && formula.argument(0).is(Core.AND));
  }

  /** Whether a formula is a conjunction, or the negation of a disjunction. */
  static boolean isConjunction(Term formula) {
    return formula.is(Core.AND) || (formula.is(Core.NOT) && formula.argument(0).is(Core.OR));
  }

  /** Pushes the parts of a conjunction or a disjunction, so that the first is on top. */
  static void pushParts(Term formula, Deque<Term> stack) {
    boolean negated = formula.is(Core.NOT);
    Term whole = negated ? formula.argument(0) : formula;
    for (int i = whole.arity() - 1; i >= 0; i--) {
      Term part = whole.argument(i);
      stack.push(!negated ? part : part.is(Core.NOT) ? part.argument(0) : Terms.not(part));
    }
  }
}
