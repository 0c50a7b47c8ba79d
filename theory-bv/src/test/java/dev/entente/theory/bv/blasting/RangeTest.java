package dev.entente.theory.bv.blasting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RangeTest {
  private static final int WIDTH = 3;
  private static final int VALUES = 1 << WIDTH;

  private static List<Range> allRanges() {
    List<Range> ranges = new ArrayList<>();
    for (int low = 0; low < VALUES; low++) {
      for (int high = low; high < low + VALUES; high++) {
        ranges.add(Range.of(BigInteger.valueOf(low), BigInteger.valueOf(high), WIDTH));
      }
    }
    return ranges;
  }

  private static int[] values(Range range) {
    return IntStream.rangeClosed(range.low.intValue(), range.high.intValue())
        .map(value -> value % VALUES)
        .toArray();
  }

  private static boolean has(Range range, int value, int modulus) {
    return range.low.intValue() + Math.floorMod(value - range.low.intValue(), modulus)
        <= range.high.intValue();
  }

  @Test
  void eachOperationOnEachPairOfRangesIncludesEveryResult() {
    for (Range left : allRanges()) {
      for (Range right : allRanges()) {
        Range sum = left.plus(right);
        Range product = left.times(right);
        Range union = left.union(right);
        Range joined = left.followedBy(right);
        boolean meet = false;
        for (int x : values(left)) {
          for (int y : values(right)) {
            assertTrue(has(sum, x + y, VALUES));
            assertTrue(has(product, x * y, VALUES));
            assertTrue(has(union, x, VALUES) && has(union, y, VALUES));
            assertTrue(has(joined, x * VALUES + y, VALUES * VALUES));
            meet |= x == y;
          }
        }
        assertEquals(!meet, left.isDisjointFrom(right));
      }
    }
  }

  @Test
  void theBoundsAreTheLeastAndTheGreatestValue() {
    for (Range range : allRanges()) {
      for (boolean signed : new boolean[] {false, true}) {
        var values =
            Arrays.stream(values(range))
                .map(value -> signed && value >= VALUES / 2 ? value - VALUES : value)
                .summaryStatistics();
        assertEquals(values.getMin(), range.least(signed).intValue());
        assertEquals(values.getMax(), range.greatest(signed).intValue());
      }
    }
  }

  @Test
  void narrowingKeepsEveryValueOfTheRange() {
    for (Range range : allRanges()) {
      for (int value : values(range)) {
        int[] word = Circuits.constant(BigInteger.valueOf(value), WIDTH);
        assertTrue(Arrays.equals(word, range.narrowed(word)));
      }
    }
  }
}
