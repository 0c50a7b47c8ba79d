package dev.entente.api.kit;

import com.google.common.math.LongMath;
import java.math.BigInteger;

/**
 * The greatest common divisor of large numbers, far faster than {@link BigInteger#gcd}, by Lehmer's
 * algorithm (Knuth, The Art of Computer Programming, volume 2, section 4.5.2). It runs Euclid's
 * algorithm on the leading bits alone, and applies the collected steps to the whole numbers only
 * once in about thirty bits.
 */
public final class Gcd {
  /** Numbers of more limbs than this take long enough to poll the {@link Watchdog}. */
  private static final int MAX_UNWATCHED_LIMBS = 32;

  /** So many leading bits leave room in a long for a cofactor to be added. */
  private static final int LEADING_BITS = 61;

  /** Cofactors stay below this, so that two of their products with a limb fit a long. */
  private static final long COFACTOR_LIMIT = 1L << 30;

  private static final long LIMB = 0xFFFF_FFFFL;

  /** The numbers in limbs of 32 bits, the lowest first, with two limbs of 0 above. */
  private final int[] larger;

  private final int[] smaller;
  private int limbs;

  /** Takes two positive numbers, the larger first. */
  private Gcd(BigInteger u, BigInteger v) {
    limbs = (u.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
    larger = toLimbs(u);
    smaller = toLimbs(v);
  }

  /** The greatest common divisor of the magnitudes; 0 only if both numbers are 0. */
  public static BigInteger of(BigInteger one, BigInteger other) {
    BigInteger u = one.abs().max(other.abs());
    BigInteger v = one.abs().min(other.abs());
    if (u.bitLength() > MAX_UNWATCHED_LIMBS * Integer.SIZE) {
      Watchdog.poll();
    }
    while (!fitsLong(v)) {
      BigInteger rest = u.remainder(v);
      u = v;
      v = rest;
      if (!fitsLong(v)) {
        Gcd pair = new Gcd(u, v);
        pair.reduce();
        u = pair.toNumber(pair.larger);
        v = pair.toNumber(pair.smaller);
      }
    }
    if (v.signum() == 0 || v.equals(BigInteger.ONE)) {
      return v.signum() == 0 ? u : v;
    }
    long rest = fitsLong(u) ? u.longValue() % v.longValue() : u.remainder(v).longValue();
    return BigInteger.valueOf(LongMath.gcd(v.longValue(), rest));
  }

  private static boolean fitsLong(BigInteger number) {
    return number.bitLength() < Long.SIZE;
  }

  private int[] toLimbs(BigInteger number) {
    byte[] bytes = number.toByteArray();
    int[] result = new int[limbs + 2];
    for (int i = 0; i < bytes.length; i++) {
      result[i / Integer.BYTES] |=
          (bytes[bytes.length - 1 - i] & 0xFF) << (i % Integer.BYTES * Byte.SIZE);
    }
    return result;
  }

  private BigInteger toNumber(int[] number) {
    byte[] bytes = new byte[limbs * Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] =
          (byte) (number[i / Integer.BYTES] >>> (i % Integer.BYTES * Byte.SIZE));
    }
    return new BigInteger(1, bytes);
  }

  /** Takes Euclid's steps until the numbers are small, or the next needs a long division. */
  private void reduce() {
    boolean stepped = true;
    while (stepped) {
      if (limbs > MAX_UNWATCHED_LIMBS) {
        Watchdog.poll();
      }
      int shift =
          limbs * Integer.SIZE - Integer.numberOfLeadingZeros(larger[limbs - 1]) - LEADING_BITS;
      stepped = shift > 0 && step(leading(larger, shift), leading(smaller, shift));
    }
  }

  private static long leading(int[] number, int shift) {
    int limb = shift / Integer.SIZE;
    int bit = shift % Integer.SIZE;
    long above = (number[limb + 1] & LIMB) | ((long) number[limb + 2] << Integer.SIZE);
    return ((number[limb] & LIMB) >>> bit) | (above << (Integer.SIZE - bit));
  }

  /**
   * Takes the steps whose quotients the leading bits determine, and tells whether there were any.
   */
  private boolean step(long x, long y) {
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c > 0 && y + d > 0) {
      long quotient = (x + a) / (y + c);
      if (quotient >= COFACTOR_LIMIT
          || quotient != (x + b) / (y + d)
          || Math.abs(b - quotient * d) >= COFACTOR_LIMIT) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    if (b != 0) {
      combine(a, b, c, d);
    }
    return b != 0;
  }

  private void combine(long a, long b, long c, long d) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < limbs; i++) {
      long u = larger[i] & LIMB;
      long v = smaller[i] & LIMB;
      first = (first >> Integer.SIZE) + a * u + b * v;
      second = (second >> Integer.SIZE) + c * u + d * v;
      larger[i] = (int) first;
      smaller[i] = (int) second;
    }
    while (larger[limbs - 1] == 0) {
      limbs--;
    }
  }
}
