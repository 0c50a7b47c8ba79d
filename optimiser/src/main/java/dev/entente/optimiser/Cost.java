package dev.entente.optimiser;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signature;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An objective as a number to minimise: the value of its term, negated if the term is to be
 * maximised. This class hides that sign, and the sort of the term, from the searches.
 */
abstract class Cost {
  /**
   * The cost of an objective.
   *
   * @throws SortException if its term has no order
   */
  static Cost of(Objective objective) {
    Term term = objective.term();
    if (term.sort().isNumeric()) {
      return new OfNumber(objective.isMaximised() ? Terms.apply(Arithmetic.SUBTRACT, term) : term);
    }
    for (Symbol symbol : term.sort().signature().symbols()) {
      if (symbol.spelling().equals("bvule")) {
        return new OfBitVector(term, objective.isMaximised(), symbol);
      }
    }
    throw new SortException(
        "an objective must be an Int, a Real or a bit-vector, but its sort is " + term.sort());
  }

  /** The cost of a model. */
  abstract Rational in(Model model);

  /** The formula that the cost is at most a bound, which must be a value that its sort has. */
  abstract Term atMost(Rational bound);

  /** The formula that the cost is less than a bound, which must be above {@link #least}. */
  Term below(Rational bound) {
    return atMost(bound.subtract(Rational.ONE));
  }

  /** Whether every cost is an integer. */
  boolean isDiscrete() {
    return true;
  }

  /** The least cost that the sort allows, if there is one. */
  @Nullable Rational least() {
    return null;
  }

  /** The cost as a term that a theory could minimise, if it is an Int or a Real. */
  @Nullable Term number() {
    return null;
  }

  private static final class OfNumber extends Cost {
    private final Term number;

    OfNumber(Term number) {
      this.number = number;
    }

    @Override
    Rational in(Model model) {
      return model.evaluate(number).number();
    }

    @Override
    Term atMost(Rational bound) {
      return Terms.le(number, Terms.numeral(bound, number.sort()));
    }

    @Override
    Term below(Rational bound) {
      return Terms.lt(number, Terms.numeral(bound, number.sort()));
    }

    @Override
    boolean isDiscrete() {
      return number.sort().isInt();
    }

    @Override
    Term number() {
      return number;
    }
  }

  /** It knows bit-vectors only by their SMT-LIB spelling, so any theory of them will do. */
  private static final class OfBitVector extends Cost {
    private final Term term;
    private final boolean negated;
    private final Symbol unsignedLe;
    private final int width;

    OfBitVector(Term term, boolean negated, Symbol unsignedLe) {
      this.term = term;
      this.negated = negated;
      this.unsignedLe = unsignedLe;
      width = Integer.parseInt(term.sort().symbol().indices().get(0));
    }

    @Override
    Rational in(Model model) {
      String literal = model.evaluate(term).symbol().spelling();
      BigInteger value = new BigInteger(literal.substring(2), literal.startsWith("#x") ? 16 : 2);
      return Rational.of(negated ? value.negate() : value);
    }

    @Override
    Term atMost(Rational bound) {
      String bits = bound.numerator().abs().toString(2);
      Signature signature = term.sort().signature();
      Term value = signature.literal("#b" + "0".repeat(width - bits.length()) + bits).orElseThrow();
      return negated ? Terms.apply(unsignedLe, value, term) : Terms.apply(unsignedLe, term, value);
    }

    @Override
    Rational least() {
      return negated
          ? Rational.of(BigInteger.ONE.subtract(BigInteger.ONE.shiftLeft(width)))
          : Rational.ZERO;
    }
  }
}
