package dev.entente.theory.dl.graph;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The sum {@code plus - minus + constant}, in which either variable may be missing. Every atom and
 * shared term of difference logic is brought into this form.
 *
 * @param real whether the variables are Real; for a term without variables, whether the term is
 */
public record Difference(
    @Nullable Term plus, @Nullable Term minus, Rational constant, boolean real) {
  /**
   * A positive multiple of an atom's left side minus its right side, or null if the atom is outside
   * difference logic.
   */
  public static @Nullable Difference ofAtom(Term atom) {
    if (!isComparison(atom)) {
      return null;
    }
    LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
    if (form.size() == 0) {
      return new Difference(null, null, form.constant(), false);
    }
    Term first = form.variable(0);
    Rational coefficient = form.coefficient(0);
    Term second = form.size() == 2 ? form.variable(1) : null;
    if (form.size() > 2 || (second != null && !haveOppositeCoefficients(form))) {
      return null;
    }
    Rational constant = form.constant().divide(coefficient.abs());
    return coefficient.signum() > 0
        ? new Difference(first, second, constant, first.sort().isReal())
        : new Difference(second, first, constant, first.sort().isReal());
  }

  /**
   * A term as a number plus at most one variable, or null if it is anything else. The variable must
   * have the term's sort, so that the equality of any two such terms is a difference constraint.
   */
  public static @Nullable Difference ofTerm(Term term) {
    if (!term.sort().isNumeric()) {
      return null;
    }
    LinearForm form = LinearForm.of(term);
    boolean real = term.sort().isReal();
    if (form.size() == 0) {
      return new Difference(null, null, form.constant(), real);
    }
    boolean isVariablePlusNumber =
        form.size() == 1
            && form.coefficient(0).equals(Rational.ONE)
            && form.variable(0).sort().equals(term.sort());
    return isVariablePlusNumber
        ? new Difference(form.variable(0), null, form.constant(), real)
        : null;
  }

  private static boolean isComparison(Term atom) {
    return atom.arity() == 2
        && atom.argument(0).sort().isNumeric()
        && (atom.is(Arithmetic.LE)
            || atom.is(Arithmetic.GE)
            || atom.is(Arithmetic.LT)
            || atom.is(Arithmetic.GT)
            || atom.is(Core.EQ));
  }

  /** Whether the two variables of a form have one sort and opposite coefficients. */
  private static boolean haveOppositeCoefficients(LinearForm form) {
    return form.variable(0).sort().equals(form.variable(1).sort())
        && form.coefficient(0).add(form.coefficient(1)).isZero();
  }
}
