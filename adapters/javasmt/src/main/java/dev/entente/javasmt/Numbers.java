package dev.entente.javasmt;

import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/**
 * Makes the formulas of integers or of rationals. A non-linear operation is refused as it is made,
 * which is when JavaSMT can put an uninterpreted function in its place.
 *
 * @param <P> the type of the operands; the rationals also take integers
 * @param <R> the type of the results
 */
abstract class Numbers<P extends NumeralFormula, R extends NumeralFormula>
    extends AbstractNumeralFormulaManager<Term, Sort, Vocabulary, P, R, Operation> {
  private final Sort sort;

  private Numbers(Creator creator, NonLinearArithmetic nonLinear, Sort sort) {
    super(creator, nonLinear);
    this.sort = sort;
  }

  /** The formulas of integers. */
  static final class Integers extends Numbers<IntegerFormula, IntegerFormula>
      implements IntegerFormulaManager {
    Integers(Creator creator, NonLinearArithmetic nonLinear) {
      super(creator, nonLinear, Sort.INT);
    }

    /** Rounds towards zero, as a cast does and JavaSMT's other solvers do. */
    @Override
    protected Term makeNumberImpl(double number) {
      return Terms.integer(new BigDecimal(finite(number)).toBigInteger());
    }

    /** Rounds down, as JavaSMT's other solvers do. */
    @Override
    protected Term makeNumberImpl(BigDecimal number) {
      return Terms.numeral(
          Refusals.translating(() -> Terms.real(number)).number().floor(), Sort.INT);
    }

    @Override
    protected Term divide(Term dividend, Term divisor) {
      return linear(Terms.div(dividend, divisor), divisor.isNumeral());
    }

    @Override
    protected Term modulo(Term dividend, Term divisor) {
      return linear(Terms.mod(dividend, divisor), divisor.isNumeral());
    }

    @Override
    protected Term modularCongruence(Term left, Term right, BigInteger modulus) {
      Term remainder = Terms.mod(Terms.subtract(left, right), Terms.integer(modulus));
      return Terms.eq(remainder, Terms.integer(0));
    }

    @Override
    protected Term modularCongruence(Term left, Term right, long modulus) {
      return modularCongruence(left, right, BigInteger.valueOf(modulus));
    }
  }

  /** The formulas of rationals, which to Entente are reals. */
  static final class Rationals extends Numbers<NumeralFormula, RationalFormula>
      implements RationalFormulaManager {
    Rationals(Creator creator, NonLinearArithmetic nonLinear) {
      super(creator, nonLinear, Sort.REAL);
    }

    /** Takes the shortest decimal that stands for the number, so that 0.1 is a tenth. */
    @Override
    protected Term makeNumberImpl(double number) {
      return makeNumberImpl(BigDecimal.valueOf(finite(number)));
    }

    @Override
    protected Term makeNumberImpl(BigDecimal number) {
      return Refusals.translating(() -> Terms.real(number));
    }

    @Override
    protected Term divide(Term dividend, Term divisor) {
      return linear(Terms.divide(dividend, divisor), divisor.isNumeral());
    }

    @Override
    protected Term floor(Term number) {
      return Terms.toInt(number);
    }
  }

  private static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException(number + " is no integer or rational number");
    }
    return number;
  }

  /** Returns a term that a solver accepts. Rewriting decides that, unless it is plain to see. */
  private static Term linear(Term term, boolean isPlainlyLinear) {
    if (!isPlainlyLinear) {
      Refusals.translating(() -> Rewriter.simplifying().rewrite(term));
    }
    return term;
  }

  private Term converted(Term number) {
    return sort.isReal() ? Terms.toReal(number) : number;
  }

  @Override
  protected boolean isNumeral(Term term) {
    return term.isNumeral();
  }

  @Override
  protected Term makeNumberImpl(long number) {
    return Terms.numeral(Rational.of(number), sort);
  }

  @Override
  protected Term makeNumberImpl(BigInteger number) {
    return Terms.numeral(Rational.of(number), sort);
  }

  @Override
  protected Term makeNumberImpl(String text) {
    return Refusals.translating(
        () ->
            Terms.numeral(
                text.contains("/")
                    ? Rational.parse(text)
                    : Terms.real(new BigDecimal(text)).number(),
                sort));
  }

  @Override
  protected Term makeVariableImpl(String name) {
    return formulaCreator.makeVariable(sort, name);
  }

  @Override
  protected Term negate(Term number) {
    return Terms.negate(converted(number));
  }

  @Override
  protected Term add(Term left, Term right) {
    return Terms.add(converted(left), right);
  }

  @Override
  protected Term sumImpl(List<Term> summands) {
    return converted(summands.size() == 1 ? summands.get(0) : Terms.add(summands));
  }

  @Override
  protected Term subtract(Term left, Term right) {
    return Terms.subtract(converted(left), right);
  }

  @Override
  protected Term multiply(Term left, Term right) {
    return linear(Terms.multiply(converted(left), right), left.isNumeral() || right.isNumeral());
  }

  @Override
  protected Term equal(Term left, Term right) {
    return Terms.eq(left, right);
  }

  @Override
  protected Term distinctImpl(List<Term> numbers) {
    return Terms.distinct(numbers);
  }

  @Override
  protected Term greaterThan(Term left, Term right) {
    return Terms.gt(left, right);
  }

  @Override
  protected Term greaterOrEquals(Term left, Term right) {
    return Terms.ge(left, right);
  }

  @Override
  protected Term lessThan(Term left, Term right) {
    return Terms.lt(left, right);
  }

  @Override
  protected Term lessOrEquals(Term left, Term right) {
    return Terms.le(left, right);
  }
}
