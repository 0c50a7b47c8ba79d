package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;

/**
 * An end of one of the {@link ForbiddenIntervals}: the place on the number line just below or just
 * above a number. The values with {@code x < 3} end just below 3, and those with {@code x <= 3}
 * just above it. With such ends, open and closed intervals need no separate cases.
 */
final class Endpoint {
  final Rational number;
  final boolean above;

  Endpoint(Rational number, boolean above) {
    this.number = number;
    this.above = above;
  }

  int compare(Endpoint other) {
    int order = number.compareTo(other.number);
    return order != 0 ? order : Boolean.compare(above, other.above);
  }

  boolean isBelow(Rational value) {
    int order = number.compareTo(value);
    return order == 0 ? !above : order < 0;
  }

  /** The mirror image at 0. */
  Endpoint mirrored() {
    return new Endpoint(number.negate(), !above);
  }
}
