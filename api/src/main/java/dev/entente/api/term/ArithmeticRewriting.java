package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites arithmetic into comparisons of linear terms, and refuses what is not linear.
 *
 * <p>A canonical comparison is {@code (<= p c)} or {@code (>= p c)}, perhaps negated, where the
 * coefficients of {@code p} are coprime integers and the first is positive. Over the integers it is
 * always {@code (<= p c)}, with {@code c} rounded. Equalities keep their sides, which may be shared
 * with another theory.
 */
final class ArithmeticRewriting {
  /**
   * A sum with more summands is flattened only once, with its atom. Flattening it at every level of
   * nesting would take quadratic time.
   */
  private static final int MAX_FLATTENED = 24;

  /** The depth of a flat sum, such as {@code (+ (* 2 (to_real n)) x)}. */
  private static final int FLAT_DEPTH = 3;

  private ArithmeticRewriting() {}

  static Term rewrite(Arithmetic symbol, Term term, Rewriter rewriter) {
    if (isConstantExpression(symbol, term)) {
      return symbol.evaluate(term.arguments(), Model.EMPTY);
    }
    Term first = term.argument(0);
    return switch (symbol) {
      case ADD, SUBTRACT -> flatten(term, rewriter);
      case MULTIPLY -> product(term, rewriter);
      case DIVIDE, DIV, MOD -> division(symbol, term, rewriter);
      case LE, LT, GE, GT ->
          term.arity() > 2 ? rewriter.chain(term) : comparison(symbol, term, rewriter);
      case POWER -> power(term, rewriter);
      case ABS -> term;
      case TO_REAL -> first.sort().isReal() ? first : term;
      case TO_INT -> first.is(Arithmetic.TO_REAL) ? first.argument(0) : term;
      case IS_INT -> rewriter.apply(Arithmetic.LE, first, rewriter.apply(Arithmetic.TO_INT, first));
    };
  }

  /** Whether the term has the same value in every model. */
  private static boolean isConstantExpression(Arithmetic symbol, Term term) {
    for (int i = 0; i < term.arity(); i++) {
      Term argument = term.argument(i);
      if (!argument.isNumeral() || (symbol.isDivision() && i > 0 && argument.number().isZero())) {
        return false;
      }
    }
    return symbol != Arithmetic.POWER || !isInverseOfZero(term);
  }

  /** Whether a power of numerals has the base zero and a negative exponent. */
  private static boolean isInverseOfZero(Term power) {
    return power.argument(0).number().isZero() && power.argument(1).number().signum() < 0;
  }

  private static Term power(Term term, Rewriter rewriter) {
    Term base = term.argument(0);
    Term exponent = term.argument(1);
    if (base.isNumeral() && exponent.isNumeral()) {
      // Every other power of numerals is a constant expression.
      return rewriter.apply(Arithmetic.DIV, Terms.integer(1), base);
    }
    if (exponent.isNumeral() && exponent.number().isZero()) {
      return Terms.integer(1);
    }
    if (exponent.isNumeral() && exponent.number().equals(Rational.ONE)) {
      return base;
    }
    return byCases(term, "a power of a variable", rewriter);
  }

  /** Splits a binary application on an operand that is a choice between numerals, or refuses it. */
  private static Term byCases(Term term, String what, Rewriter rewriter) {
    Term cases = NumeralChoices.split(term, 1, rewriter);
    if (cases == null && (term.is(Arithmetic.MULTIPLY) || term.is(Arithmetic.POWER))) {
      cases = NumeralChoices.split(term, 0, rewriter);
    }
    if (cases == null) {
      throw nonLinear(what, term);
    }
    return cases;
  }

  private static Term flatten(Term term, Rewriter rewriter) {
    if (!rewriter.simplifies() || !isShallow(term)) {
      return term;
    }
    return LinearForm.of(term).toTerm(term.sort());
  }

  /** Whether the linear operators at the top of the term hold only a few summands. */
  private static boolean isShallow(Term term) {
    return countSummands(term, FLAT_DEPTH + 1) <= MAX_FLATTENED;
  }

  private static int countSummands(Term term, int depthLeft) {
    if (!LinearForm.isOperator(term)) {
      return term.isNumeral() ? 0 : 1;
    }
    int count = depthLeft == 0 || term.arity() > MAX_FLATTENED ? MAX_FLATTENED + 1 : 0;
    for (int i = 0; i < term.arity() && count <= MAX_FLATTENED; i++) {
      count += countSummands(term.argument(i), depthLeft - 1);
    }
    return count;
  }

  private static Term product(Term term, Rewriter rewriter) {
    Rational coefficient = Rational.ONE;
    Term variable = null;
    for (int i = 0; i < term.arity(); i++) {
      Term factor = term.argument(i);
      if (factor.isNumeral()) {
        coefficient = Numeral.requireSizeLimit(coefficient.multiply(factor.number()));
      } else if (variable == null) {
        variable = factor;
      } else if (variable.isNumeral()) {
        variable = rewriter.apply(Arithmetic.MULTIPLY, variable, factor);
      } else {
        variable = byCases(Terms.multiply(variable, factor), "a product of variables", rewriter);
      }
    }
    if (variable != null && variable.isNumeral()) {
      coefficient = Numeral.requireSizeLimit(coefficient.multiply(variable.number()));
      variable = null;
    }
    Term numeral = Terms.numeral(coefficient, term.sort());
    if (variable == null || coefficient.isZero()) {
      return numeral;
    }
    if (coefficient.equals(Rational.ONE)) {
      return variable;
    }
    Term product = Terms.multiply(numeral, variable);
    return LinearForm.isOperator(variable) ? flatten(product, rewriter) : product;
  }

  private static Term division(Arithmetic symbol, Term term, Rewriter rewriter) {
    Term dividend = term.argument(0);
    if (term.arity() > 2) {
      for (int i = 1; i < term.arity(); i++) {
        dividend = rewriter.apply(symbol, dividend, term.argument(i));
      }
      return dividend;
    }
    Term divisor = term.argument(1);
    if (!divisor.isNumeral()) {
      return byCases(term, "a division by a variable", rewriter);
    }
    Rational number = divisor.number();
    if (number.isZero()) {
      return Terms.apply(symbol.byZero(), dividend);
    }
    if (symbol == Arithmetic.MOD && rewriter.simplifies()) {
      LinearForm form = LinearForm.of(dividend);
      Rational modulus = number.abs();
      return form.plus(Quotients.of(form, modulus).times(modulus.negate())).toTerm(Sort.INT);
    }
    if (symbol == Arithmetic.MOD) {
      Term quotient = rewriter.apply(Arithmetic.DIV, dividend, divisor);
      Term multiple = rewriter.apply(Arithmetic.MULTIPLY, divisor, quotient);
      return rewriter.apply(Arithmetic.SUBTRACT, dividend, multiple);
    }
    if (symbol == Arithmetic.DIVIDE || number.abs().equals(Rational.ONE)) {
      Term inverse = Terms.numeral(number.inverse(), term.sort());
      return rewriter.apply(Arithmetic.MULTIPLY, inverse, dividend);
    }
    if (number.signum() < 0) {
      Term quotient = rewriter.apply(symbol, dividend, Terms.numeral(number.negate(), Sort.INT));
      return rewriter.apply(Arithmetic.SUBTRACT, quotient);
    }
    return rewriter.simplifies()
        ? Quotients.of(LinearForm.of(dividend), number).toTerm(Sort.INT)
        : term;
  }

  private static UnsupportedFeatureException nonLinear(String what, Term term) {
    return new UnsupportedFeatureException(
        "non-linear arithmetic is not supported: " + term + " is " + what);
  }

  private static Term comparison(Arithmetic symbol, Term term, Rewriter rewriter) {
    if (!rewriter.simplifies()) {
      return term;
    }
    LinearForm form = LinearForm.difference(term.argument(0), term.argument(1));
    if (form.size() == 0) {
      return Terms.bool(symbol.holdsForOrder(form.constant().signum()));
    }
    Rational scale = form.content();
    form = form.times(scale.inverse());
    boolean upper = symbol.holdsForOrder(-scale.signum());
    boolean strict = !symbol.holdsForOrder(0);
    Rational bound = form.constant().negate();
    Sort sort = form.hasOnlyIntegerVariables() ? Sort.INT : Sort.REAL;
    Term sum = form.withoutConstant().toTerm(sort);
    if (sort.isInt()) {
      // p <= c is p <= floor(c), and p < c is p <= ceiling(c) - 1. The others are their negations.
      Rational threshold = upper != strict ? bound.floor() : bound.ceiling().subtract(Rational.ONE);
      Term atom = Terms.le(sum, Terms.numeral(threshold, sort));
      return upper ? atom : Terms.not(atom);
    }
    Term atom =
        Terms.apply(upper != strict ? Arithmetic.LE : Arithmetic.GE, sum, Terms.real(bound));
    return strict ? Terms.not(atom) : atom;
  }

  /**
   * The truth value of an equality between different terms, if their linear forms decide it; else
   * null.
   */
  static @Nullable Term decideEquality(Term left, Term right) {
    if (!LinearForm.isOperator(left) && !LinearForm.isOperator(right)) {
      return left.isNumeral() && right.isNumeral() ? Terms.FALSE : null;
    }
    LinearForm form = LinearForm.difference(left, right);
    if (form.size() == 0) {
      return Terms.bool(form.constant().isZero());
    }
    boolean fractional = !form.constant().divide(form.content()).isInteger();
    return fractional && form.hasOnlyIntegerVariables() ? Terms.FALSE : null;
  }
}
