package dev.entente.theory.lra.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private final Random random = new Random(1);

  /** Of any size, but often near the end of a long. */
  private BigInteger integer() {
    int[] sizes = {1, 3, 8, 30, 32, 60, 61, 62, 63, 64, 65, 200};
    BigInteger size = new BigInteger(sizes[random.nextInt(sizes.length)], random);
    return random.nextBoolean() ? size : size.negate();
  }

  private Rational fraction() {
    return Rational.of(
        integer(), random.nextBoolean() ? BigInteger.ONE : integer().abs().add(BigInteger.ONE));
  }

  @Test
  void theGreatestCommonDivisorIsThatOfTheLibrary() {
    for (int i = 0; i < 5000; i++) {
      BigInteger common = integer();
      BigInteger one = integer().multiply(common);
      BigInteger other = integer().multiply(common);
      assertThat(Integers.gcd(one, other)).isEqualTo(one.gcd(other));
    }
  }

  @Test
  void sumsAndComparisonsAreExactAcrossTheEndOfALong() {
    for (int i = 0; i < 3000; i++) {
      DeltaRational sum = new DeltaRational();
      Rational real = Rational.ZERO;
      Rational infinitesimal = Rational.ZERO;
      for (int step = 0; step < 4; step++) {
        Rational factor = fraction();
        Rational value = fraction();
        int deltas = random.nextInt(3) - 1;
        DeltaRational term = DeltaRational.of(value, deltas);
        int order =
            real.equals(value)
                ? infinitesimal.compareTo(Rational.of(deltas))
                : real.compareTo(value);
        assertThat(Integer.signum(sum.compareTo(term))).isEqualTo(Integer.signum(order));
        if (factor.isSmall() && factor.isInteger()) {
          sum.add(factor.smallNumerator(), term);
        } else {
          sum.add(factor, term).reduce();
        }
        real = real.add(factor.multiply(value));
        infinitesimal = infinitesimal.add(factor.multiply(Rational.of(deltas)));
        assertThat(List.of(sum.real(), sum.infinitesimal())).containsExactly(real, infinitesimal);
      }
    }
  }

  @Test
  void aNumberThatWasOnceBigHashesLikeTheSmallOne() {
    DeltaRational huge = DeltaRational.of(Rational.parse("1/100000000000000000000003"), 1);
    DeltaRational third = DeltaRational.of(Rational.of(1, 3), 0);
    assertThat(new DeltaRational().set(third).add(1, huge).add(-1, huge).reduce().hash())
        .isEqualTo(third.hash());
  }

  @Test
  void justBelowAnIntegerRoundsDownPastIt() {
    DeltaRational number = DeltaRational.of(Rational.of(3), -1);
    assertThat(number.isInteger()).isFalse();
    assertThat(number.floor()).isEqualTo(Rational.of(2));
    assertThat(number.ceiling()).isEqualTo(Rational.of(3));
  }
}
