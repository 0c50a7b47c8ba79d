package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;

/**
 * Makes the literals of new inequalities, such as {@code x + y <= 3}, for branches, cuts and the
 * case splits of disequalities. An inequality is put in the normal form that the rewriter gives to
 * the input, so that an existing atom is reused.
 */
public final class Inequalities {
  private Inequalities() {}

  /** The literal of {@code sum <= limit}, for a sum that has a variable and no constant. */
  public static int atMost(TheoryContext context, LinearForm sum, Rational limit) {
    return literal(context, sum, true, limit);
  }

  /** The literal of {@code sum >= limit}, for a sum that has a variable and no constant. */
  public static int atLeast(TheoryContext context, LinearForm sum, Rational limit) {
    return literal(context, sum, false, limit);
  }

  private static int literal(
      TheoryContext context, LinearForm sum, boolean atMost, Rational limit) {
    Rational content = sum.content();
    LinearForm primitive = sum.times(content.inverse());
    Rational value = limit.divide(content);
    boolean upper = atMost == (content.signum() > 0);
    if (!sum.hasOnlyIntegerVariables()) {
      Arithmetic comparison = upper ? Arithmetic.LE : Arithmetic.GE;
      return context.literal(
          Terms.apply(comparison, primitive.toTerm(Sort.REAL), Terms.real(value)));
    }
    Rational threshold = upper ? value.floor() : value.ceiling().subtract(Rational.ONE);
    Term atom = Terms.le(primitive.toTerm(Sort.INT), Terms.numeral(threshold, Sort.INT));
    return Literals.negateUnless(upper, context.literal(atom));
  }
}
