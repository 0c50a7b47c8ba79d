package dev.entente.lab.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An axis of a plot, which maps values to the interval from 0 to 1.
 *
 * @param title what the values are
 * @param ticks the marked values, in order; the first and the last are the ends
 * @param logarithmic whether equal ratios take equal room
 */
record Axis(String title, List<BigDecimal> ticks, boolean logarithmic) {
  private static final int MOST_TICKS = 8;

  /** Whole powers of ten around the values, which are positive. */
  static Axis logarithmic(String title, double least, double greatest) {
    int from = (int) Math.floor(Math.log10(least));
    int to = Math.max(from + 1, (int) Math.ceil(Math.log10(greatest)));
    return new Axis(
        title,
        IntStream.rangeClosed(from, to).mapToObj(BigDecimal.ONE::scaleByPowerOfTen).toList(),
        true);
  }

  /** Round steps from 0 to a count or beyond. */
  static Axis counting(String title, long greatest) {
    long step = 1;
    for (int i = 0; step * MOST_TICKS < greatest; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    List<BigDecimal> ticks = new ArrayList<>();
    for (long value = 0; value < Math.max(1, greatest) + step; value += step) {
      ticks.add(BigDecimal.valueOf(value));
    }
    return new Axis(title, ticks, false);
  }

  Axis titled(String other) {
    return new Axis(other, ticks, logarithmic);
  }

  /** A value's position from 0 to 1. A value outside the axis is put at the nearer end. */
  double fraction(double value) {
    double low = ticks.get(0).doubleValue();
    double high = ticks.get(ticks.size() - 1).doubleValue();
    double inside = Math.max(low, Math.min(high, value));
    return logarithmic ? Math.log(inside / low) / Math.log(high / low) : inside / high;
  }
}
