package dev.entente.gdpll.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ValueChoiceTest {
  private static Endpoint above(String number) {
    return new Endpoint(Rational.parse(number), true);
  }

  private static Endpoint below(String number) {
    return new Endpoint(Rational.parse(number), false);
  }

  @Test
  void aShortEndThatIsFeasibleIsTaken() {
    assertThat(ValueChoice.atStart(below("7/4"), null)).hasToString("7/4");
    assertThat(ValueChoice.atEnd(null, above("-7/4"))).hasToString("-7/4");
  }

  @Test
  void anOpenEndGivesWayToTheNearestInteger() {
    assertThat(ValueChoice.atStart(above("2"), below("9"))).hasToString("3");
    assertThat(ValueChoice.atEnd(above("2"), below("9"))).hasToString("8");
  }

  @Test
  void aLongEndIsTakenOnlyIfNothingElseIsFeasible() {
    String end = "1000000007/3000000000";
    assertThat(ValueChoice.atStart(below(end), below("2/3"))).hasToString("1/2");
    assertThat(ValueChoice.atStart(below(end), above(end))).isEqualTo(Rational.parse(end));
  }

  @Test
  void noFractionInAnOpenIntervalHasALesserDenominator() {
    Random random = new Random(0);
    for (int round = 0; round < 2000; round++) {
      Rational low = Rational.of(random.nextInt(200) - 100, 1 + random.nextInt(30));
      Rational high = low.add(Rational.of(1, 1 + random.nextInt(60)));
      Rational value = ValueChoice.atStart(new Endpoint(low, true), new Endpoint(high, false));

      assertThat(value).isStrictlyBetween(low, high);
      for (int denominator = 1; denominator < value.smallDenominator(); denominator++) {
        Rational scale = Rational.of(denominator);
        Rational next = low.multiply(scale).floor().add(Rational.ONE).divide(scale);
        assertThat(next).isGreaterThanOrEqualTo(high);
      }
    }
  }
}
