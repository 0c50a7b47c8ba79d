package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;

import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link Range} for each word from those of its operands, by interval arithmetic. Programs
 * compute with small numbers in wide words. Gates alone cannot tell: each adder's carry may be set
 * for all they know, so a counter grows by a bit with each increment. A range shows which bits
 * matter, and decides some comparisons outright.
 */
final class RangeAnalysis {
  private final TermMap<Range> ranges = new TermMap<>();

  /** Records the range of a term whose operands have theirs, and returns its narrowed word. */
  int[] narrow(Term term, int[] word) {
    Range shown = Range.of(word);
    Range computed = fromOperands(term);
    Range range = computed == null ? shown : computed.orNarrower(shown);
    ranges.put(term, range);
    return computed == null ? word : range.narrowed(word);
  }

  /** The wire of a comparison, or a constant if the ranges of its sides decide it. */
  int decide(Term comparison, int wire) {
    Term left = comparison.argument(0);
    Term right = comparison.argument(comparison.arity() - 1);
    if (comparison.is(Operator.EQUAL)) {
      return differ(left, right) ? FALSE : wire;
    }
    boolean signed = comparison.is(Operator.SLT);
    if (!signed && !comparison.is(Operator.ULT)) {
      return wire;
    }
    if (of(left).greatest(signed).compareTo(of(right).least(signed)) < 0) {
      return TRUE;
    }
    return of(left).least(signed).compareTo(of(right).greatest(signed)) >= 0 ? FALSE : wire;
  }

  /** Whether two terms are words that have no value in common. */
  boolean differ(Term left, Term right) {
    return Words.isWord(left.sort()) && of(left).isDisjointFrom(of(right));
  }

  private Range of(Term word) {
    Range range = ranges.get(word);
    if (range != null) {
      return range;
    }
    if (Words.isConstant(word)) {
      return Range.of(Words.value(word), Words.value(word), Words.width(word));
    }
    // A multiple within a sum has no circuit of its own, and so has not been recorded.
    return BitBlaster.isMultiple(word)
        ? of(word.argument(0)).times(of(word.argument(1)))
        : Range.full(Words.width(word));
  }

  private @Nullable Range fromOperands(Term term) {
    int width = Words.width(term);
    if (term.symbol() instanceof Indexed symbol) {
      Range whole = of(term.argument(0));
      return switch (symbol.kind()) {
        case EXTRACT ->
            Range.of(
                whole.low.shiftRight(symbol.low()), whole.high.shiftRight(symbol.low()), width);
        case SIGN_EXTEND -> Range.of(whole.least(true), whole.greatest(true), width);
        default -> null;
      };
    }
    Operator operator = (Operator) term.symbol();
    if (operator == Operator.CHOICE) {
      return of(term.argument(1)).union(of(term.argument(2)));
    }
    Range range = of(term.argument(0));
    if (operator == Operator.NOT) {
      return Range.of(range.high.not(), range.low.not(), width);
    }
    for (int i = 1; range != null && i < term.arity(); i++) {
      range = binary(operator, range, term.argument(i));
    }
    return term.arity() > 1 ? range : null;
  }

  private @Nullable Range binary(Operator operator, Range left, Term operand) {
    Range right = of(operand);
    int width = Words.width(operand);
    return switch (operator) {
      case ADD -> left.plus(right);
      case MUL -> left.times(right);
      case CONCAT -> left.followedBy(right);
      case AND -> Range.of(BigInteger.ZERO, left.greatest(false).min(right.greatest(false)), width);
      case LSHR -> Range.of(BigInteger.ZERO, left.greatest(false), width);
      case UDIV, UREM -> division(operator, left, right, false, width);
      case SDIV, SREM -> division(operator, left, right, true, width);
      default -> null;
    };
  }

  /** Both results round toward zero, and a remainder is no further from zero than the dividend. */
  private static @Nullable Range division(
      Operator operator, Range dividend, Range divisor, boolean signed, int width) {
    BigInteger low = dividend.least(signed).min(BigInteger.ZERO);
    BigInteger high = dividend.greatest(signed).max(BigInteger.ZERO);
    BigInteger leastDivisor = divisor.least(signed);
    boolean isPositive = leastDivisor.signum() > 0;
    if (operator == Operator.UDIV || operator == Operator.SDIV) {
      return isPositive
          ? Range.of(low.divide(leastDivisor), high.divide(leastDivisor), width)
          : null;
    }
    BigInteger most = divisor.greatest(signed).subtract(BigInteger.ONE);
    return isPositive
        ? Range.of(low.max(most.negate()), high.min(most), width)
        : Range.of(low, high, width);
  }
}
