package dev.entente.theory.lra.simplex;

import static dev.entente.theory.lra.number.Integers.SAFE_BITS;
import static dev.entente.theory.lra.number.Integers.bits;

import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.number.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of the simplex's {@link Tableau}, with the arithmetic that a pivot does on it. It is a
 * linear equation {@code a0 x0 + a1 x1 + ... = 0} with coprime integer coefficients. Entry 0 holds
 * the variable that the row is solved for. Its coefficient {@code a0} is negative, so {@code x0}
 * grows with each variable whose coefficient is positive. The other entries are in no order.
 *
 * <p>The coefficients are longs. When a coefficient could overflow, this row alone switches to
 * {@link BigInteger}s, and it switches back as soon as all coefficients fit again.
 */
public final class Row {
  private static final int INITIAL_CAPACITY = 4;

  /** A big entry costs one more unit of work for so many bits. */
  private static final int BITS_PER_WORK = 16;

  private int size;
  private int[] variables;
  private long[] small;
  private BigInteger @Nullable [] big;

  /** While the row is small: no coefficient has more bits than this number. */
  private long magnitude;

  Row(int capacity) {
    variables = new int[Math.max(INITIAL_CAPACITY, capacity)];
    small = new long[variables.length];
  }

  /** The number of entries, including entry 0. */
  public int size() {
    return size;
  }

  /** The id of the variable in an entry. */
  public int variable(int entry) {
    return variables[entry];
  }

  /** Whether the coefficient of an entry is positive. */
  public boolean isPositive(int entry) {
    return big == null ? small[entry] > 0 : big[entry].signum() > 0;
  }

  boolean isZero(int entry) {
    return big == null ? small[entry] == 0 : big[entry].signum() == 0;
  }

  /** The coefficient of an entry. */
  public Rational coefficient(int entry) {
    return big == null ? Rational.of(small[entry]) : Rational.of(big[entry]);
  }

  /** The magnitude of a coefficient, roughly. */
  double approximateSize(int entry) {
    return Math.abs(big == null ? (double) small[entry] : big[entry].doubleValue());
  }

  /** By how much the variable solved for grows when that of an entry grows by 1. */
  public Rational rate(int entry) {
    return big == null
        ? Rational.of(small[entry], -small[0])
        : Rational.of(big[entry], big[0].negate());
  }

  /** Adds {@code amount} times the coefficient of an entry to a sum. */
  void addProduct(DeltaRational sum, int entry, DeltaRational amount) {
    if (big == null) {
      sum.add(small[entry], amount);
    } else {
      sum.add(big[entry], BigInteger.ONE, amount);
    }
  }

  /**
   * Adds to {@code sum} the amount by which the variable of entry {@code to} must change to keep
   * the equation true, when that of entry {@code from} changes as given.
   */
  void addCompensation(DeltaRational sum, int to, int from, DeltaRational change) {
    if (big != null) {
      sum.add(big[to].signum() < 0 ? big[from] : big[from].negate(), big[to].abs(), change);
    } else if (Math.abs(small[to]) == 1) {
      sum.add(-small[to] * small[from], change);
    } else {
      sum.add(small[to] < 0 ? small[from] : -small[from], Math.abs(small[to]), change);
    }
  }

  /** Subtracts from {@code sum} the amount divided by the coefficient of an entry. */
  void subtractQuotient(DeltaRational sum, int entry, DeltaRational amount) {
    if (big != null) {
      sum.add(BigInteger.valueOf(-big[entry].signum()), big[entry].abs(), amount);
    } else if (Math.abs(small[entry]) == 1) {
      sum.add(-small[entry], amount);
    } else {
      sum.add(-Long.signum(small[entry]), Math.abs(small[entry]), amount);
    }
  }

  /** The work of one pass over this row, which is 1 for each entry that is a long. */
  int cost() {
    return big == null ? size : size * (Integers.BIG_COST + big[0].bitLength() / BITS_PER_WORK);
  }

  /** Appends an entry with an integer coefficient. */
  void append(int variable, Rational coefficient) {
    reserve(size + 1);
    if (big == null && coefficient.isSmall() && bits(coefficient.smallNumerator()) <= SAFE_BITS) {
      small[size] = coefficient.smallNumerator();
      magnitude |= Math.abs(small[size]);
    } else {
      switchToBig()[size] = coefficient.numerator();
    }
    variables[size++] = variable;
  }

  /** Becomes equal to another row. */
  void copy(Row other) {
    big = null;
    reserve(other.size);
    size = other.size;
    magnitude = other.magnitude;
    System.arraycopy(other.variables, 0, variables, 0, size);
    System.arraycopy(other.small, 0, small, 0, size);
    big = other.big == null ? null : Arrays.copyOf(other.big, variables.length);
  }

  /** Solves the row for the variable of an entry, which moves to entry 0. */
  void solveFor(int entry) {
    int variable = variables[entry];
    variables[entry] = variables[0];
    variables[0] = variable;
    if (big == null) {
      long coefficient = small[entry];
      small[entry] = small[0];
      small[0] = coefficient;
      for (int i = 0; coefficient > 0 && i < size; i++) {
        small[i] = -small[i];
      }
    } else {
      BigInteger coefficient = big[entry];
      big[entry] = big[0];
      big[0] = coefficient;
      for (int i = 0; coefficient.signum() > 0 && i < size; i++) {
        big[i] = big[i].negate();
      }
    }
  }

  /** Notes in {@code entries} where each variable stands, for {@link #substitute}. */
  void index(int[] entries) {
    for (int i = 0; i < size; i++) {
      entries[variables[i]] = i;
    }
  }

  /**
   * Adds the multiple of {@code source} that cancels an entry, whose variable {@code source} is
   * solved for. New variables are appended; entries that become zero stay, for the caller to
   * remove.
   *
   * @param entries where each variable of this row stands; what it says of others is ignored
   */
  void substitute(int entry, Row source, int[] entries) {
    reserve(size + source.size);
    if (big == null && source.big == null) {
      long scale = -source.small[0];
      long factor = small[entry];
      long common = Integers.gcd(scale, factor);
      if (common != 1) {
        scale /= common;
        factor /= common;
      }
      if (bits(magnitude) + bits(scale) < SAFE_BITS
          && bits(source.magnitude) + bits(factor) < SAFE_BITS) {
        if (scale != 1) {
          scale(scale);
        }
        addSmall(factor, source, entries);
        return;
      }
    }
    substituteBig(entry, source, entries);
  }

  private void scale(long scale) {
    long largest = 0;
    for (int i = 0; i < size; i++) {
      small[i] *= scale;
      largest |= Math.abs(small[i]);
    }
    magnitude = largest;
  }

  private void addSmall(long factor, Row source, int[] entries) {
    long largest = magnitude;
    for (int i = 0; i < source.size; i++) {
      int variable = source.variables[i];
      int at = entries[variable];
      long sum = factor * source.small[i];
      if (at < size && variables[at] == variable) {
        sum += small[at];
      } else {
        at = size++;
        entries[variable] = at;
        variables[at] = variable;
      }
      small[at] = sum;
      largest |= Math.abs(sum);
    }
    magnitude = largest;
  }

  private void substituteBig(int entry, Row source, int[] entries) {
    BigInteger[] own = switchToBig();
    BigInteger common = Integers.gcd(source.asBigInteger(0), own[entry]);
    BigInteger scale = Integers.divide(source.asBigInteger(0).negate(), common);
    BigInteger factor = Integers.divide(own[entry], common);
    for (int i = 0; !scale.equals(BigInteger.ONE) && i < size; i++) {
      own[i] = own[i].multiply(scale);
    }
    for (int i = 0; i < source.size; i++) {
      int variable = source.variables[i];
      int at = entries[variable];
      BigInteger product = Integers.times(factor, source.asBigInteger(i));
      if (at < size && variables[at] == variable) {
        own[at] = own[at].add(product);
      } else {
        entries[variable] = size;
        variables[size] = variable;
        own[size++] = product;
      }
    }
  }

  /** Removes an entry by moving the last one into its place. */
  void remove(int entry) {
    size--;
    variables[entry] = variables[size];
    small[entry] = small[size];
    if (big != null) {
      big[entry] = big[size];
    }
  }

  /** Divides by the greatest common divisor, and returns to longs if all fit. */
  void normalize() {
    if (big != null) {
      normalizeBig(big);
      return;
    }
    long common = -small[0];
    for (int i = 1; common != 1 && i < size; i++) {
      common = Integers.gcd(common, small[i]);
    }
    if (common != 1 || bits(magnitude) > SAFE_BITS / 2) {
      long largest = 0;
      for (int i = 0; i < size; i++) {
        small[i] /= common;
        largest |= Math.abs(small[i]);
      }
      magnitude = largest;
    }
  }

  /**
   * Guesses the divisor from two entries, so that most rows need one division for each entry. If an
   * entry shows that the guess was too large, the earlier entries are multiplied back.
   */
  private void normalizeBig(BigInteger[] own) {
    BigInteger common = size > 1 ? Integers.gcd(own[0], own[size - 1]) : own[0].negate();
    for (int i = 0; !common.equals(BigInteger.ONE) && i < size; i++) {
      BigInteger[] division = own[i].divideAndRemainder(common);
      if (division[1].signum() == 0) {
        own[i] = division[0];
        continue;
      }
      BigInteger smaller = Integers.gcd(common, division[1]);
      BigInteger excess = common.divide(smaller);
      for (int j = 0; j < i; j++) {
        own[j] = own[j].multiply(excess);
      }
      common = smaller;
      own[i] = Integers.divide(own[i], common);
    }
    magnitude = 0;
    for (int i = 0; i < size; i++) {
      if (!Integers.fits(own[i])) {
        return;
      }
      small[i] = own[i].longValue();
      magnitude |= Math.abs(small[i]);
    }
    big = null;
  }

  private BigInteger asBigInteger(int entry) {
    return big == null ? BigInteger.valueOf(small[entry]) : big[entry];
  }

  private BigInteger[] switchToBig() {
    if (big == null) {
      big = new BigInteger[variables.length];
      for (int i = 0; i < size; i++) {
        big[i] = BigInteger.valueOf(small[i]);
      }
    }
    return big;
  }

  private void reserve(int capacity) {
    if (capacity > variables.length) {
      int larger = capacity + capacity / 2;
      variables = Arrays.copyOf(variables, larger);
      small = Arrays.copyOf(small, larger);
      big = big == null ? null : Arrays.copyOf(big, larger);
    }
  }
}
