package dev.entente.api.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalTest {
  private static final List<BigInteger> EDGES =
      Stream.of(0, 1, 2, 8, 31, 32, 62, 63, 64, 100)
          .map(BigInteger.ONE::shiftLeft)
          .flatMap(n -> Stream.of(n.subtract(BigInteger.ONE), n, n.multiply(BigInteger.valueOf(3))))
          .flatMap(n -> Stream.of(n, n.negate()))
          .toList();

  private final Random random = new Random(1);

  private BigInteger edge() {
    return EDGES.get(random.nextInt(EDGES.size()));
  }

  private BigInteger denominator() {
    return random.nextBoolean() ? BigInteger.ONE : edge().abs().max(BigInteger.ONE);
  }

  private static void assertIs(Rational actual, BigInteger above, BigInteger below) {
    BigInteger gcd = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
    assertThat(actual.numerator()).isEqualTo(above.divide(gcd));
    assertThat(actual.denominator()).isEqualTo(below.divide(gcd));
    assertThat(actual)
        .isEqualTo(Rational.of(above, below))
        .hasSameHashCodeAs(Rational.of(above, below));
  }

  @Test
  void arithmeticIsExactAroundEveryWordBoundary() {
    for (int i = 0; i < 20_000; i++) {
      BigInteger a = edge();
      BigInteger b = denominator();
      BigInteger c = edge();
      BigInteger d = denominator();
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertIs(x.add(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
      assertIs(x.subtract(y), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
      assertIs(x.multiply(y), a.multiply(c), b.multiply(d));
      assertIs(x.negate(), a.negate(), b);
      assertIs(x.floor(), a.subtract(a.mod(b)), b);
      assertIs(x.gcd(y), a.multiply(d).gcd(c.multiply(b)), b.multiply(d));
      assertThat(Integer.signum(x.compareTo(y))).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
      if (c.signum() != 0) {
        assertIs(x.divide(y), a.multiply(d), b.multiply(c));
      }
    }
  }

  @Test
  void theLeastLongIsNotSmallSinceItsNegationOverflows() {
    assertThat(Rational.of(Long.MIN_VALUE).isSmall()).isFalse();
    assertThat(Rational.of(Long.MIN_VALUE, -2)).isEqualTo(Rational.of(1L << 62));
  }

  @Test
  void decimalsAndFractionsAreReadExactly() {
    assertThat(Rational.parse("-2.050")).isEqualTo(Rational.of(-41, 20)).hasToString("-41/20");
    assertThat(Rational.parse("6/-4").ceiling()).isEqualTo(Rational.MINUS_ONE);
    assertThatThrownBy(() -> Rational.parse("1/0")).isInstanceOf(NumberFormatException.class);
  }
}
