package dev.entente.api.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GcdTest {
  private final Random random = new Random(1);

  /** Numbers with long runs of equal bits find the faults in carries. */
  private BigInteger number(int maxBits) {
    int bits = 1 + random.nextInt(maxBits);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    return switch (random.nextInt(4)) {
      case 0 -> power.subtract(new BigInteger(random.nextInt(bits), random));
      case 1 -> power.add(new BigInteger(random.nextInt(bits), random));
      default -> new BigInteger(bits, random);
    };
  }

  @Test
  void theDivisorIsTheOneThatTheLibraryFinds() {
    for (int round = 0; round < 50_000; round++) {
      BigInteger common = number(round % 3 == 0 ? 200 : 8);
      BigInteger one = number(300).multiply(common);
      BigInteger other =
          (round % 5 == 0 ? one.add(number(70)) : number(300).multiply(common)).negate();
      assertThat(Gcd.of(one, other)).isEqualTo(one.gcd(other));
    }
  }

  @Test
  void neighbouringFibonacciNumbersTakeTheMostStepsAndShareNothing() {
    BigInteger smaller = BigInteger.ONE;
    BigInteger larger = BigInteger.TWO;
    for (int i = 0; i < 1000; i++) {
      larger = larger.add(smaller);
      smaller = larger.subtract(smaller);
      assertThat(Gcd.of(larger, smaller)).isOne();
    }
  }
}
