package dev.entente.api.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The symbols of SMT-LIB's theory Reals_Ints.
 *
 * <p>After a {@link Rewriter}, a theory meets only binary comparisons of linear terms, which {@link
 * LinearForm} reads. {@code div}, {@code abs} and {@code to_int} remain inside them as {@link
 * Symbol#definition defined} variables. Division by zero is an unspecified function of the
 * dividend, and becomes an uninterpreted function.
 */
public enum Arithmetic implements Symbol {
  /** Sum. */
  ADD("+"),
  /** Negation if there is one argument; otherwise subtraction, grouped to the left. */
  SUBTRACT("-"),
  /** Product. */
  MULTIPLY("*"),
  /** Real quotient, grouped to the left. */
  DIVIDE("/"),
  /** Euclidean integer quotient, grouped to the left. */
  DIV("div"),
  /** Euclidean remainder, which is never negative. */
  MOD("mod"),
  /** Absolute value. */
  ABS("abs"),
  /** At most; chainable. */
  LE("<="),
  /** Less than; chainable. */
  LT("<"),
  /** At least; chainable. */
  GE(">="),
  /** Greater than; chainable. */
  GT(">"),
  /** An integer as a real. */
  TO_REAL("to_real"),
  /** The greatest integer that is not above a real. */
  TO_INT("to_int"),
  /** Whether a real is an integer. */
  IS_INT("is_int"),
  /**
   * Integer power, as in SMT-LIB 2.7: {@code (** m n)} is {@code (div 1 (** m (- n)))} for a
   * negative {@code n}.
   */
  POWER("**");

  private final String spelling;

  Arithmetic(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Signature signature() {
    return Signatures.ARITHMETIC;
  }

  @Override
  public Rank rank(List<Sort> given) {
    Sort number = given.contains(Sort.REAL) ? Sort.REAL : Sort.INT;
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY -> Rank.variadic(this, 1, given, number, number);
      case DIVIDE -> Rank.variadic(this, 2, given, Sort.REAL, Sort.REAL);
      case DIV -> Rank.variadic(this, 2, given, Sort.INT, Sort.INT);
      case MOD, POWER -> Rank.uniform(2, Sort.INT, Sort.INT);
      case ABS -> Rank.uniform(1, number, number);
      case LE, LT, GE, GT -> Rank.variadic(this, 2, given, number, Sort.BOOL);
      case TO_REAL -> Rank.uniform(1, number, Sort.REAL);
      case TO_INT -> Rank.uniform(1, Sort.REAL, Sort.INT);
      case IS_INT -> Rank.uniform(1, Sort.REAL, Sort.BOOL);
    };
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    Rational first = values.get(0).number();
    Sort sort = values.get(0).sort();
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, DIV, MOD -> {
        Rational result = this == SUBTRACT && values.size() == 1 ? first.negate() : first;
        for (Term value : values.subList(1, values.size())) {
          result = Numeral.requireSizeLimit(combine(result, value, model));
        }
        yield Terms.numeral(result, sort);
      }
      case ABS -> Terms.numeral(first.abs(), sort);
      case POWER -> Terms.numeral(power(first, values.get(1).number(), model), sort);
      case LE, LT, GE, GT -> {
        boolean holds = true;
        for (int i = 1; i < values.size(); i++) {
          holds &= holdsForOrder(values.get(i - 1).number().compareTo(values.get(i).number()));
        }
        yield Terms.bool(holds);
      }
      case TO_REAL -> Terms.real(first);
      case TO_INT -> Terms.numeral(first.floor(), Sort.INT);
      case IS_INT -> Terms.bool(first.isInteger());
    };
  }

  private Rational combine(Rational left, Term operand, Model model) {
    Rational right = operand.number();
    if (isDivision() && right.isZero()) {
      return model.lookUp(byZero(), List.of(Terms.numeral(left, operand.sort()))).number();
    }
    return switch (this) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> left.divide(right);
      case DIV -> quotient(left, right);
      default -> left.subtract(right.multiply(quotient(left, right)));
    };
  }

  /** Squares and multiplies, so that a huge power fails at the size limit after a few steps. */
  private static Rational power(Rational base, Rational exponent, Model model) {
    if (exponent.signum() < 0 && !base.abs().equals(Rational.ONE)) {
      return base.isZero() ? DIV.combine(Rational.ONE, Terms.integer(0), model) : Rational.ZERO;
    }
    BigInteger bits = exponent.numerator().abs();
    Rational result = Rational.ONE;
    for (int bit = bits.bitLength() - 1; bit >= 0; bit--) {
      result = result.multiply(result);
      result = Numeral.requireSizeLimit(bits.testBit(bit) ? result.multiply(base) : result);
    }
    return result;
  }

  private static Rational quotient(Rational dividend, Rational divisor) {
    Rational exact = dividend.divide(divisor);
    return divisor.signum() > 0 ? exact.floor() : exact.ceiling();
  }

  boolean isDivision() {
    return this == DIVIDE || this == DIV || this == MOD;
  }

  /**
   * The uninterpreted function of the dividend that gives this division's result for the divisor
   * zero.
   */
  FunctionSymbol byZero() {
    Sort sort = this == DIVIDE ? Sort.REAL : Sort.INT;
    return FunctionSymbol.internal(spelling + "0", List.of(sort), sort);
  }

  /**
   * Whether this comparison holds between two numbers whose {@code compareTo} gives this result.
   */
  boolean holdsForOrder(int order) {
    return order == 0 ? this == LE || this == GE : (order < 0) == (this == LE || this == LT);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    return ArithmeticRewriting.rewrite(this, application, rewriter);
  }

  @Override
  public boolean isDefined() {
    return this == DIV || this == ABS || this == TO_INT;
  }

  @Override
  public Optional<Term> definition(Term application) {
    Term operand = application.argument(0);
    return switch (this) {
      case ABS -> {
        Term negated = Terms.apply(SUBTRACT, operand);
        Term isOne = Terms.or(Terms.le(application, operand), Terms.le(application, negated));
        yield Optional.of(
            Terms.and(Terms.ge(application, operand), Terms.ge(application, negated), isOne));
      }
      case TO_INT -> Optional.of(isBelow(Terms.subtract(operand, application), Terms.integer(1)));
      case DIV -> {
        Term divisor = application.argument(1);
        Term remainder = Terms.subtract(operand, Terms.multiply(divisor, application));
        yield Optional.of(isBelow(remainder, Terms.apply(ABS, divisor)));
      }
      default -> Optional.empty();
    };
  }

  private static Term isBelow(Term remainder, Term limit) {
    return Terms.and(Terms.ge(remainder, Terms.integer(0)), Terms.lt(remainder, limit));
  }
}
