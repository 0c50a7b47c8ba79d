package dev.entente.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Rational;
import org.junit.jupiter.api.Test;

class ProbeBoundsTest {
  private static Rational simplest(String low, String high) {
    return ProbeBounds.simplestBetween(Rational.parse(low), Rational.parse(high));
  }

  @Test
  void theSimplestFractionLiesStrictlyBetweenTheEnds() {
    assertThat(simplest("0", "1")).isEqualTo(Rational.of(1, 2));
    assertThat(simplest("3.14", "3.143")).isEqualTo(Rational.of(22, 7));
    assertThat(simplest("-0.4", "-0.3")).isEqualTo(Rational.of(-1, 3));
    assertThat(simplest("2.5", "3.5")).isEqualTo(Rational.of(3));
  }
}
