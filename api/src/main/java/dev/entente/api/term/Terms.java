package dev.entente.api.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/**
 * Makes terms as they are written. Nothing is simplified, except that {@link #negate}, {@link
 * #divide} and {@link #toReal} make a numeral of numerals. Where a Real is wanted and an Int is
 * given, the Int is converted. Every method throws {@link SortException} for arguments of the wrong
 * number or sort.
 */
public final class Terms {
  private static final Term[] NO_ARGUMENTS = {};

  /** An error shows so many arguments of an ill-sorted term, and so many characters of each. */
  private static final int SHOWN_ARGUMENTS = 8;

  private static final int SHOWN_CHARACTERS = 80;

  /** The formula that always holds. */
  public static final Term TRUE = TermTable.intern(Core.TRUE, NO_ARGUMENTS, Sort.BOOL);

  /** The formula that never holds. */
  public static final Term FALSE = TermTable.intern(Core.FALSE, NO_ARGUMENTS, Sort.BOOL);

  private Terms() {}

  /** Applies any symbol. */
  public static Term apply(Symbol symbol, Term... arguments) {
    return typed(symbol, arguments.length == 0 ? NO_ARGUMENTS : arguments.clone());
  }

  /** Applies any symbol. */
  public static Term apply(Symbol symbol, List<Term> arguments) {
    return typed(symbol, arguments.toArray(NO_ARGUMENTS));
  }

  private static Term typed(Symbol symbol, Term[] arguments) {
    Sort[] given = new Sort[arguments.length];
    for (int i = 0; i < given.length; i++) {
      given[i] = arguments[i].sort();
    }
    Rank rank;
    try {
      rank = symbol.rank(Arrays.asList(given));
    } catch (SortException mismatch) {
      throw illSorted(String.valueOf(mismatch.getMessage()), symbol, arguments, 0);
    }
    List<Sort> wanted = rank.parameters();
    if (wanted.size() != given.length) {
      String count = Rank.count(wanted.size(), "argument");
      throw illSorted(
          symbol.spelling() + " takes " + count + ", not " + given.length, symbol, arguments, 0);
    }
    for (int i = 0; i < given.length; i++) {
      if (given[i].equals(wanted.get(i))) {
        continue;
      }
      if (!given[i].isInt() || !wanted.get(i).isReal()) {
        String argument = "argument " + (i + 1) + " of " + symbol.spelling();
        boolean lookAlike = given[i].toString().equals(wanted.get(i).toString());
        String needed = lookAlike ? "another sort of the same name" : wanted.get(i).toString();
        String reason = " has sort " + given[i] + ", but " + needed + " is needed";
        throw illSorted(argument + reason, symbol, arguments, i);
      }
      arguments[i] = toReal(arguments[i]);
    }
    return TermTable.intern(symbol, arguments, rank.result());
  }

  /** An error that shows the first few arguments of the term, and the one that is at fault. */
  private static SortException illSorted(
      String reason, Symbol symbol, Term[] arguments, int faulty) {
    if (arguments.length == 0) {
      return new SortException(reason);
    }
    StringJoiner term = new StringJoiner(" ", "(", ")").add(Term.withIndices(symbol));
    for (int i = 0; i < arguments.length; i++) {
      if (i < SHOWN_ARGUMENTS || i == faulty) {
        term.add(arguments[i].toString(SHOWN_CHARACTERS));
      } else if (i == SHOWN_ARGUMENTS || i == faulty + 1) {
        term.add("...");
      }
    }
    return new SortException(reason + ", in " + term);
  }

  /** The declared constant of this name and sort. */
  public static Term constant(String name, Sort sort) {
    return apply(FunctionSymbol.declare(name, List.of(), sort));
  }

  /**
   * A new constant, which differs from every other, even from a declared one of the same name. Its
   * name is the prefix, {@code !} and a number that counts these calls in the whole process.
   */
  public static Term freshConstant(String prefix, Sort sort) {
    return apply(FunctionSymbol.fresh(prefix, sort));
  }

  /** {@link #TRUE} or {@link #FALSE}. */
  public static Term bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** A numeral of sort Int or Real. */
  public static Term numeral(Rational value, Sort sort) {
    return TermTable.intern(new Numeral(value, sort), NO_ARGUMENTS, sort);
  }

  /** A numeral of sort Int. */
  public static Term integer(long value) {
    return numeral(Rational.of(value), Sort.INT);
  }

  /** A numeral of sort Int. */
  public static Term integer(BigInteger value) {
    return numeral(Rational.of(value), Sort.INT);
  }

  /** A numeral of sort Real. */
  public static Term real(long value) {
    return real(Rational.of(value));
  }

  /**
   * A numeral of sort Real: a fraction, in lowest terms.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Term real(long numerator, long denominator) {
    return real(Rational.of(numerator, denominator));
  }

  /**
   * A numeral of sort Real, with exactly this value.
   *
   * @throws dev.entente.api.UnsupportedFeatureException if its exponent exceeds 100,000 in size
   */
  public static Term real(BigDecimal value) {
    return real(Numeral.valueOf(value));
  }

  /** A numeral of sort Real. */
  public static Term real(Rational value) {
    return numeral(value, Sort.REAL);
  }

  /** The number as a Real: itself if it is one, a Real numeral for an Int numeral. */
  public static Term toReal(Term number) {
    if (number.sort().isReal()) {
      return number;
    }
    return number.isNumeral() ? real(number.number()) : apply(Arithmetic.TO_REAL, number);
  }

  /** The greatest integer that is not above a number. */
  public static Term toInt(Term number) {
    return apply(Arithmetic.TO_INT, number);
  }

  /** Negation. */
  public static Term not(Term formula) {
    return apply(Core.NOT, formula);
  }

  /** Conjunction; true if there is no formula. */
  public static Term and(Term... formulas) {
    return apply(Core.AND, formulas);
  }

  /** Conjunction; true if there is no formula. */
  public static Term and(Collection<Term> formulas) {
    return typed(Core.AND, formulas.toArray(NO_ARGUMENTS));
  }

  /** Disjunction; false if there is no formula. */
  public static Term or(Term... formulas) {
    return apply(Core.OR, formulas);
  }

  /** Disjunction; false if there is no formula. */
  public static Term or(Collection<Term> formulas) {
    return typed(Core.OR, formulas.toArray(NO_ARGUMENTS));
  }

  /** Whether an odd number of the formulas hold. */
  public static Term xor(Term... formulas) {
    return formulas.length == 0 ? FALSE : apply(Core.XOR, formulas);
  }

  /** Whether an odd number of the formulas hold. */
  public static Term xor(Collection<Term> formulas) {
    return xor(formulas.toArray(NO_ARGUMENTS));
  }

  /** Whether at most so many of the formulas hold. A formula counts as often as it is given. */
  public static Term atMost(int count, Term... formulas) {
    return atMost(count, Arrays.asList(formulas));
  }

  /** Whether at most so many of the formulas hold. A formula counts as often as it is given. */
  public static Term atMost(int count, Collection<Term> formulas) {
    return le(numberThatHold(formulas), integer(count));
  }

  /** Whether at least so many of the formulas hold. */
  public static Term atLeast(int count, Term... formulas) {
    return atLeast(count, Arrays.asList(formulas));
  }

  /** Whether at least so many of the formulas hold. */
  public static Term atLeast(int count, Collection<Term> formulas) {
    return ge(numberThatHold(formulas), integer(count));
  }

  /** Whether exactly so many of the formulas hold. */
  public static Term exactly(int count, Term... formulas) {
    return exactly(count, Arrays.asList(formulas));
  }

  /** Whether exactly so many of the formulas hold. */
  public static Term exactly(int count, Collection<Term> formulas) {
    return eq(numberThatHold(formulas), integer(count));
  }

  private static Term numberThatHold(Collection<Term> formulas) {
    Term[] summands = formulas.toArray(NO_ARGUMENTS);
    for (int i = 0; i < summands.length; i++) {
      summands[i] = ite(summands[i], integer(1), integer(0));
    }
    return add(Arrays.asList(summands));
  }

  /** Implication. */
  public static Term implies(Term premise, Term conclusion) {
    return apply(Core.IMPLIES, premise, conclusion);
  }

  /** Equality, which between formulas is equivalence. */
  public static Term eq(Term left, Term right) {
    return apply(Core.EQ, left, right);
  }

  /** Whether no two of the terms are equal; true if there are fewer than two. */
  public static Term distinct(Term... terms) {
    return terms.length < 2 ? TRUE : apply(Core.DISTINCT, terms);
  }

  /** Whether no two of the terms are equal; true if there are fewer than two. */
  public static Term distinct(Collection<Term> terms) {
    return distinct(terms.toArray(NO_ARGUMENTS));
  }

  /** If-then-else, of any sort. */
  public static Term ite(Term condition, Term then, Term otherwise) {
    return apply(Core.ITE, condition, then, otherwise);
  }

  /** {@code left <= right}. */
  public static Term le(Term left, Term right) {
    return apply(Arithmetic.LE, left, right);
  }

  /** {@code left < right}. */
  public static Term lt(Term left, Term right) {
    return apply(Arithmetic.LT, left, right);
  }

  /** {@code left >= right}. */
  public static Term ge(Term left, Term right) {
    return apply(Arithmetic.GE, left, right);
  }

  /** {@code left > right}. */
  public static Term gt(Term left, Term right) {
    return apply(Arithmetic.GT, left, right);
  }

  /** The sum of one or more numbers. */
  public static Term add(Term... summands) {
    return apply(Arithmetic.ADD, summands);
  }

  /** The sum of any number of numbers; the integer 0 if there is none. */
  public static Term add(Collection<Term> summands) {
    return summands.isEmpty() ? integer(0) : typed(Arithmetic.ADD, summands.toArray(NO_ARGUMENTS));
  }

  /** {@code -number}, which for a numeral is a numeral. */
  public static Term negate(Term number) {
    return number.isNumeral()
        ? numeral(number.number().negate(), number.sort())
        : apply(Arithmetic.SUBTRACT, number);
  }

  /** The absolute value. */
  public static Term abs(Term number) {
    return apply(Arithmetic.ABS, number);
  }

  /** {@code left - right}. */
  public static Term subtract(Term left, Term right) {
    return apply(Arithmetic.SUBTRACT, left, right);
  }

  /** {@code left * right}. Solvers accept it only if one factor is a fixed number. */
  public static Term multiply(Term left, Term right) {
    return apply(Arithmetic.MULTIPLY, left, right);
  }

  /**
   * The real quotient, which for numerals is a numeral. Solvers accept only a fixed number as the
   * divisor. Division by zero is an unspecified function of the dividend.
   */
  public static Term divide(Term dividend, Term divisor) {
    return dividend.isNumeral() && divisor.isNumeral() && !divisor.number().isZero()
        ? real(dividend.number().divide(divisor.number()))
        : apply(Arithmetic.DIVIDE, dividend, divisor);
  }

  /**
   * The integer quotient that leaves the remainder {@link #mod}. Unlike Java's {@code /}, it gives
   * -4 for -7 and 2. Solvers accept only a fixed number as the divisor.
   */
  public static Term div(Term dividend, Term divisor) {
    return apply(Arithmetic.DIV, dividend, divisor);
  }

  /** The remainder of {@link #div}. Unlike Java's {@code %}, it is never negative. */
  public static Term mod(Term dividend, Term divisor) {
    return apply(Arithmetic.MOD, dividend, divisor);
  }

  /** The array of the given array sort that holds one element at every index. */
  public static Term constantArray(Sort arraySort, Term element) {
    return apply(new ConstantArray(arraySort), element);
  }

  /** The element of an array at an index. */
  public static Term select(Term array, Term index) {
    return apply(ArrayAccess.SELECT, array, index);
  }

  /** The array that differs from the given one at most at the index, where it has the element. */
  public static Term store(Term array, Term index, Term element) {
    return apply(ArrayAccess.STORE, array, index, element);
  }
}
