package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;

/**
 * A place on the number line just below or just above a number. Intervals that run from cut to cut
 * need no cases for open and closed ends.
 */
final class Cut {
  final Rational number;
  final boolean above;

  Cut(Rational number, boolean above) {
    this.number = number;
    this.above = above;
  }

  int compare(Cut other) {
    int order = number.compareTo(other.number);
    return order != 0 ? order : Boolean.compare(above, other.above);
  }

  boolean isBelow(Rational value) {
    int order = number.compareTo(value);
    return order == 0 ? !above : order < 0;
  }

  /** The cut that this one is when the line is mirrored at 0. */
  Cut mirrored() {
    return new Cut(number.negate(), !above);
  }
}
