package dev.entente.api.support;

/** Stein's binary algorithm for the greatest common divisor, which never divides. */
public final class Stein {
  private Stein() {}

  /** Neither operand may be negative. */
  public static long gcd(long a, long b) {
    if (a == 1 || b == 1) {
      return 1;
    }
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0) {
      b >>= Long.numberOfTrailingZeros(b);
      long smaller = Math.min(a, b);
      b = Math.abs(a - b);
      a = smaller;
    }
    return a << twos;
  }
}
