package dev.entente.api.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A linear term in canonical form: a constant plus non-zero multiples of distinct variables, in the
 * natural order of terms. Any numeric term that is not a linear operation counts as a variable,
 * which is how arithmetic sees {@code f(x)}. An Int variable keeps its sort inside a Real form.
 * Immutable.
 */
public final class LinearForm {
  private final Term[] variables;
  private final Rational[] coefficients;
  private final Rational constant;

  LinearForm(Term[] variables, Rational[] coefficients, Rational constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /**
   * Reads a numeric term, in time proportional to the number of its distinct subterms.
   *
   * @throws dev.entente.api.UnsupportedFeatureException at a product of two factors that are not
   *     numerals
   */
  public static LinearForm of(Term term) {
    return new LinearSum().add(term, Rational.ONE).toForm();
  }

  /** Reads {@code left - right}, as for the two sides of an atom. */
  public static LinearForm difference(Term left, Term right) {
    return new LinearSum().add(left, Rational.ONE).add(right, Rational.MINUS_ONE).toForm();
  }

  /** The form of a constant plus the given multiples of numeric terms. */
  public static LinearForm of(Map<Term, Rational> multiples, Rational constant) {
    LinearSum sum = new LinearSum().addConstant(constant);
    for (Map.Entry<Term, Rational> multiple : multiples.entrySet()) {
      sum.add(multiple.getKey(), multiple.getValue());
    }
    return sum.toForm();
  }

  /**
   * Whether the term is a sum, difference, product or conversion, and so is not a variable of a
   * form.
   */
  public static boolean isOperator(Term term) {
    return term.is(Arithmetic.ADD)
        || term.is(Arithmetic.MULTIPLY)
        || term.is(Arithmetic.SUBTRACT)
        || term.is(Arithmetic.TO_REAL);
  }

  /** The number of variables. */
  public int size() {
    return variables.length;
  }

  /** The variable at an index below {@link #size}. */
  public Term variable(int index) {
    return variables[index];
  }

  /** The coefficient of the variable at an index; never zero. */
  public Rational coefficient(int index) {
    return coefficients[index];
  }

  /** The summand without a variable. */
  public Rational constant() {
    return constant;
  }

  /** Whether every variable has sort Int. */
  public boolean hasOnlyIntegerVariables() {
    for (Term variable : variables) {
      if (!variable.sort().isInt()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The number to divide by so that the coefficients become coprime integers, the first of them
   * positive; 1 if there is no variable.
   */
  public Rational content() {
    if (variables.length == 0) {
      return Rational.ONE;
    }
    Rational gcd = Rational.ZERO;
    for (Rational coefficient : coefficients) {
      gcd = gcd.gcd(coefficient);
    }
    return coefficients[0].signum() < 0 ? gcd.negate() : gcd;
  }

  /** This form with 0 as its constant. */
  public LinearForm withoutConstant() {
    return new LinearForm(variables, coefficients, Rational.ZERO);
  }

  /** This form multiplied by a number. */
  public LinearForm times(Rational factor) {
    if (factor.equals(Rational.ONE)) {
      return this;
    }
    if (factor.isZero()) {
      return new LinearSum().toForm();
    }
    Rational[] scaled = new Rational[coefficients.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = coefficients[i].multiply(factor);
    }
    return new LinearForm(variables, scaled, constant.multiply(factor));
  }

  /** The sum of two forms. */
  public LinearForm plus(LinearForm other) {
    return new LinearSum().add(this).add(other).toForm();
  }

  /**
   * The form as a term.
   *
   * @throws SortException if the sort is Int, but a variable or a number is not
   */
  public Term toTerm(Sort sort) {
    if (sort.isInt() && !hasOnlyIntegerVariables()) {
      throw new SortException("a sum with a Real variable does not have sort Int");
    }
    List<Term> summands = new ArrayList<>(variables.length + 1);
    for (int i = 0; i < variables.length; i++) {
      Term variable = sort.isReal() ? Terms.toReal(variables[i]) : variables[i];
      boolean plain = coefficients[i].equals(Rational.ONE);
      summands.add(
          plain ? variable : Terms.multiply(Terms.numeral(coefficients[i], sort), variable));
    }
    if (summands.isEmpty() || !constant.isZero()) {
      summands.add(Terms.numeral(constant, sort));
    }
    return summands.size() == 1 ? summands.get(0) : Terms.apply(Arithmetic.ADD, summands);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof LinearForm other
        && Arrays.equals(variables, other.variables)
        && Arrays.equals(coefficients, other.coefficients)
        && constant.equals(other.constant);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients))
        + constant.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.length; i++) {
      text.append(coefficients[i]).append('*').append(variables[i]).append(" + ");
    }
    return text.append(constant).toString();
  }
}
