package dev.entente.optimiser;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A difference constraint, as scheduling reads it: {@code before + gap <= after}. Either variable
 * may be {@link #ZERO}.
 */
record Precedence(Term before, Rational gap, Term after) {
  /** Stands for the number 0, of either sort. */
  static final Term ZERO = Terms.integer(0);

  /** The precedence that a rewritten inequality implies, or null if there is none. */
  static @Nullable Precedence of(Term literal) {
    boolean negated = literal.is(Core.NOT);
    Term atom = negated ? literal.argument(0) : literal;
    boolean isLess = atom.is(Arithmetic.LE) || atom.is(Arithmetic.LT);
    if (atom.arity() != 2 || !(isLess || atom.is(Arithmetic.GE) || atom.is(Arithmetic.GT))) {
      return null;
    }
    int smaller = isLess == negated ? 1 : 0;
    LinearForm form = LinearForm.difference(atom.argument(smaller), atom.argument(1 - smaller));
    Precedence weak = ofNonPositive(form);
    boolean isStrict = negated != (atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT));
    return weak != null && isStrict && form.hasOnlyIntegerVariables()
        ? new Precedence(weak.before, weak.gap.floor().add(Rational.ONE), weak.after)
        : weak;
  }

  /** The precedence that says that a sum is at most 0, or null if there is none. */
  static @Nullable Precedence ofNonPositive(LinearForm form) {
    boolean isDifference =
        form.size() == 2 && form.coefficient(0).add(form.coefficient(1)).isZero();
    if (form.size() != 1 && !isDifference) {
      return null;
    }
    Term other = isDifference ? form.variable(1) : ZERO;
    Rational gap = form.constant().divide(form.coefficient(0).abs());
    return form.coefficient(0).signum() > 0
        ? new Precedence(form.variable(0), gap, other)
        : new Precedence(other, gap, form.variable(0));
  }
}
