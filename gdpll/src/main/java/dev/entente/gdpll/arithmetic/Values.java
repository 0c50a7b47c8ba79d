package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Picks a value in a feasible interval, near one end so that few other variables have to follow.
 * That is the end itself if it is feasible and short, or else the first integer, or else the
 * fraction with the least denominator.
 */
final class Values {
  /** An end with a greater denominator is avoided, so that numbers do not grow along the order. */
  private static final long MAX_DENOMINATOR = 1 << 20;

  private Values() {}

  /** A value between two cuts, near the first. A missing cut is infinite. */
  static Rational atStart(Cut from, @Nullable Cut to) {
    Rational end = from.number;
    boolean isShort =
        end.isInteger() || (end.isSmall() && end.smallDenominator() <= MAX_DENOMINATOR);
    return !from.above && isShort ? end : simplest(from, to);
  }

  /** A value between two cuts, near the second. */
  static Rational atEnd(@Nullable Cut from, Cut to) {
    return atStart(to.mirrored(), from == null ? null : from.mirrored()).negate();
  }

  /** Follows the continued fractions of the two ends for as long as they agree. */
  private static Rational simplest(Cut start, @Nullable Cut end) {
    Deque<Rational> wholes = new ArrayDeque<>(0);
    Cut from = start;
    Cut to = end;
    Rational value = firstIntegerAbove(from);
    while (to != null && to.isBelow(value)) {
      Rational whole = value.subtract(Rational.ONE);
      wholes.push(whole);
      Cut inverted = invert(to, whole);
      to = from.number.equals(whole) ? null : invert(from, whole);
      from = inverted;
      value = firstIntegerAbove(from);
    }
    while (!wholes.isEmpty()) {
      value = wholes.pop().add(value.inverse());
    }
    return value;
  }

  private static Rational firstIntegerAbove(Cut cut) {
    return cut.above ? cut.number.floor().add(Rational.ONE) : cut.number.ceiling();
  }

  private static Cut invert(Cut cut, Rational whole) {
    return new Cut(cut.number.subtract(whole).inverse(), !cut.above);
  }
}
