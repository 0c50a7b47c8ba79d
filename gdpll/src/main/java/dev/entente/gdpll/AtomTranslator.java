package dev.entente.gdpll;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.gdpll.arithmetic.Shadow;
import dev.entente.gdpll.propositional.Proposition;
import dev.entente.gdpll.propositional.Resolution;
import dev.entente.gdpll.search.ClauseSet;
import dev.entente.gdpll.search.Literal;

/**
 * Translates the solver's arithmetic atoms, which are terms, into the literals that the {@code
 * gdpll} engine searches over. It refuses any atom that is not a linear constraint over the reals
 * or a difference constraint over the integers.
 */
final class AtomTranslator {
  private final Shadow arithmetic;
  private final Resolution logic;
  private final ClauseSet clauseSet;

  AtomTranslator(Shadow arithmetic, Resolution logic, ClauseSet clauseSet) {
    this.arithmetic = arithmetic;
    this.logic = logic;
    this.clauseSet = clauseSet;
  }

  /**
   * The literal of an atom. An equality, or a comparison of constants, is not a single bound: it
   * gets a new proposition, and clauses that define the proposition.
   */
  Literal literalOf(Term atom) {
    boolean equality = atom.is(Core.EQ);
    boolean upper = atom.is(Arithmetic.LE) || atom.is(Arithmetic.LT);
    boolean strict = atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT);
    if (!(equality || upper || strict || atom.is(Arithmetic.GE))
        || !atom.argument(0).sort().isNumeric()) {
      throw refusal(atom, "it compares no numbers");
    }
    LinearForm form =
        LinearForm.difference(atom.argument(upper ? 0 : 1), atom.argument(upper ? 1 : 0));
    requireDecidable(atom, form);
    if (form.size() == 0) {
      int sign = form.constant().signum();
      Proposition fixed = logic.newProposition();
      clauseSet.add(fixed.literal(sign == 0 ? !strict : sign < 0 && !equality));
      return fixed.literal(true);
    }
    Literal atMost = arithmetic.atMostZero(form, strict);
    return equality
        ? both(atMost, arithmetic.atMostZero(form.times(Rational.MINUS_ONE), false))
        : atMost;
  }

  private Literal both(Literal one, Literal other) {
    Proposition both = logic.newProposition();
    clauseSet.add(both.literal(false), one);
    clauseSet.add(both.literal(false), other);
    clauseSet.add(both.literal(true), one.negate(), other.negate());
    return both.literal(true);
  }

  private static void requireDecidable(Term atom, LinearForm form) {
    boolean integers = false;
    for (int i = 0; i < form.size(); i++) {
      if (!form.variable(i).isVariable()) {
        throw refusal(atom, form.variable(i) + " is not arithmetic");
      }
      integers |= form.variable(i).sort().isInt();
    }
    if (integers && !form.hasOnlyIntegerVariables()) {
      throw refusal(atom, "it mixes Int and Real variables");
    }
    boolean difference = form.size() == 2 && form.coefficient(0).add(form.coefficient(1)).isZero();
    if (integers && form.size() > 1 && !difference) {
      throw refusal(atom, "over the integers, it is no difference constraint");
    }
  }

  private static UnsupportedFeatureException refusal(Term atom, String reason) {
    return new UnsupportedFeatureException(
        "the engine gdpll cannot decide "
            + atom
            + ": "
            + reason
            + "; it takes QF_LRA, QF_RDL and QF_IDL");
  }
}
