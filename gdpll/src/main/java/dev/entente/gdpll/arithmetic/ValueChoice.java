package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Picks a value in a feasible interval. The value is near one end, so that few other variables have
 * to change with it, and has few digits, so that arithmetic stays fast. It is the end itself if
 * that is feasible and has a small denominator, or else the nearest integer in the interval, or
 * else the fraction with the least denominator.
 */
final class ValueChoice {
  /** An end with a greater denominator is avoided, so that numbers do not grow along the order. */
  private static final long MAX_DENOMINATOR = 1 << 20;

  private ValueChoice() {}

  /** A value between two endpoints, near the first. A missing endpoint is infinite. */
  static Rational atStart(Endpoint from, @Nullable Endpoint to) {
    Rational end = from.number;
    boolean isShort =
        end.isInteger() || (end.isSmall() && end.smallDenominator() <= MAX_DENOMINATOR);
    return !from.above && isShort ? end : simplest(from, to);
  }

  /** A value between two endpoints, near the second. */
  static Rational atEnd(@Nullable Endpoint from, Endpoint to) {
    return atStart(to.mirrored(), from == null ? null : from.mirrored()).negate();
  }

  /** Follows the continued fractions of the two ends for as long as they agree. */
  private static Rational simplest(Endpoint start, @Nullable Endpoint end) {
    Deque<Rational> wholes = new ArrayDeque<>(0);
    Endpoint from = start;
    Endpoint to = end;
    Rational value = firstIntegerAbove(from);
    while (to != null && to.isBelow(value)) {
      Rational whole = value.subtract(Rational.ONE);
      wholes.push(whole);
      Endpoint inverted = invert(to, whole);
      to = from.number.equals(whole) ? null : invert(from, whole);
      from = inverted;
      value = firstIntegerAbove(from);
    }
    while (!wholes.isEmpty()) {
      value = wholes.pop().add(value.inverse());
    }
    return value;
  }

  private static Rational firstIntegerAbove(Endpoint endpoint) {
    return endpoint.above ? endpoint.number.floor().add(Rational.ONE) : endpoint.number.ceiling();
  }

  private static Endpoint invert(Endpoint endpoint, Rational whole) {
    return new Endpoint(endpoint.number.subtract(whole).inverse(), !endpoint.above);
  }
}
