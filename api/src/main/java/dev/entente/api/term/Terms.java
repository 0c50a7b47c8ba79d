package dev.entente.api.term;

import java.util.Arrays;
import java.util.List;

/**
 * Makes terms, exactly as written: nothing is simplified. Where a Real is wanted and an Int is
 * given, the Int is converted. Every method throws {@link SortException} for arguments of the wrong
 * number or sort.
 */
public final class Terms {
  private static final Term[] NO_ARGUMENTS = {};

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
    Rank rank = symbol.rank(Arrays.asList(given));
    List<Sort> wanted = rank.parameters();
    if (wanted.size() != given.length) {
      throw new SortException(
          symbol.spelling()
              + " takes "
              + Rank.count(wanted.size(), "argument")
              + ", not "
              + given.length);
    }
    for (int i = 0; i < given.length; i++) {
      if (given[i].equals(wanted.get(i))) {
        continue;
      }
      if (!given[i].isInt() || !wanted.get(i).isReal()) {
        throw new SortException(
            "argument "
                + (i + 1)
                + " of "
                + symbol.spelling()
                + " has sort "
                + given[i]
                + ", but "
                + wanted.get(i)
                + " is needed");
      }
      arguments[i] = toReal(arguments[i]);
    }
    return TermTable.intern(symbol, arguments, rank.result());
  }

  /** The declared constant of this name and sort. */
  public static Term constant(String name, Sort sort) {
    return apply(FunctionSymbol.declare(name, List.of(), sort));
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

  /** Negation. */
  public static Term not(Term formula) {
    return apply(Core.NOT, formula);
  }

  /** Conjunction; true if there is no formula. */
  public static Term and(Term... formulas) {
    return apply(Core.AND, formulas);
  }

  /** Disjunction; false if there is no formula. */
  public static Term or(Term... formulas) {
    return apply(Core.OR, formulas);
  }

  /** Implication. */
  public static Term implies(Term premise, Term conclusion) {
    return apply(Core.IMPLIES, premise, conclusion);
  }

  /** Equality, which between formulas is equivalence. */
  public static Term eq(Term left, Term right) {
    return apply(Core.EQ, left, right);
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

  /** {@code left - right}. */
  public static Term subtract(Term left, Term right) {
    return apply(Arithmetic.SUBTRACT, left, right);
  }

  /** {@code left * right}. Solvers accept it only if one factor is a fixed number. */
  public static Term multiply(Term left, Term right) {
    return apply(Arithmetic.MULTIPLY, left, right);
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
