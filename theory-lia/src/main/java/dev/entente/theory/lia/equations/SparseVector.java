package dev.entente.theory.lia.equations;

import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Row;
import dev.entente.theory.lra.simplex.Variable;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable vector of rationals that stores only its non-zero entries, in ascending order of
 * index. {@link Lattice} writes its sums with it.
 */
public final class SparseVector {
  // The work for an entry that fits in longs, and for a larger entry, which grows with its bits.
  private static final int SMALL_COST = 2;
  private static final int BIG_COST = 20;
  private static final int BITS_PER_WORK = 4;

  /** The vector without entries. */
  public static final SparseVector ZERO = new SparseVector(new int[0], new Rational[0], 0);

  private final int[] indices;
  private final Rational[] values;
  private final int size;

  /** Takes over the first entries of two arrays. */
  public SparseVector(int[] indices, Rational[] values, int size) {
    this.indices = indices;
    this.values = values;
    this.size = size;
  }

  /** The vector whose only entry is 1, at the given index. */
  public static SparseVector unit(int index) {
    return new SparseVector(new int[] {index}, new Rational[] {Rational.ONE}, 1);
  }

  /** A variable as a sum of unknowns, indexed by their ids. */
  public static SparseVector of(Variable variable) {
    if (variable.isUnknown()) {
      return unit(variable.id());
    }
    Row definition = variable.definition();
    int size = definition.size() - 1;
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      order[i] = ((long) definition.variable(i + 1) << Integer.SIZE) | (i + 1);
    }
    Arrays.sort(order);
    int[] indices = new int[size];
    Rational[] values = new Rational[size];
    for (int i = 0; i < size; i++) {
      indices[i] = definition.variable((int) order[i]);
      values[i] = definition.coefficient((int) order[i]);
    }
    return new SparseVector(indices, values, size);
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** The index of an entry. */
  public int index(int entry) {
    return indices[entry];
  }

  /** The value of an entry. */
  public Rational value(int entry) {
    return values[entry];
  }

  /** The value at an index, which is 0 if there is no entry. */
  public Rational at(int index) {
    int entry = Arrays.binarySearch(indices, 0, size, index);
    return entry < 0 ? Rational.ZERO : values[entry];
  }

  /** {@code this + factor * other}, for a factor that is not 0. */
  public SparseVector plus(Rational factor, SparseVector other) {
    int[] sumIndices = new int[size + other.size];
    Rational[] sumValues = new Rational[sumIndices.length];
    int count = 0;
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      int own = i < size ? indices[i] : Integer.MAX_VALUE;
      int theirs = j < other.size ? other.indices[j] : Integer.MAX_VALUE;
      Rational sum = own <= theirs ? values[i++] : Rational.ZERO;
      if (theirs <= own) {
        sum = sum.add(factor.multiply(other.values[j++]));
      }
      if (!sum.isZero()) {
        sumIndices[count] = Math.min(own, theirs);
        sumValues[count++] = sum;
      }
    }
    return new SparseVector(sumIndices, sumValues, count);
  }

  /** The value of this sum at a point, which has a value for each index. */
  public DeltaRational times(DeltaRational[] point) {
    DeltaRational sum = new DeltaRational();
    for (int i = 0; i < size; i++) {
      sum.add(values[i], point[indices[i]]);
    }
    return sum.reduce();
  }

  /** The vector that has, at each place of the list, this vector's value at the index there. */
  public SparseVector select(List<Integer> selected) {
    int[] places = new int[size];
    Rational[] found = new Rational[size];
    int count = 0;
    for (int place = 0; place < selected.size(); place++) {
      Rational value = at(selected.get(place));
      if (!value.isZero()) {
        places[count] = place;
        found[count++] = value;
      }
    }
    return new SparseVector(places, found, count);
  }

  /** The greatest absolute value. */
  public Rational largest() {
    Rational largest = Rational.ZERO;
    for (int i = 0; i < size; i++) {
      largest = values[i].abs().compareTo(largest) > 0 ? values[i].abs() : largest;
    }
    return largest;
  }

  /** The work of one pass over this vector. */
  public int cost() {
    int cost = 0;
    for (int i = 0; i < size; i++) {
      cost +=
          values[i].isSmall()
              ? SMALL_COST
              : BIG_COST + values[i].numerator().bitLength() / BITS_PER_WORK;
    }
    return cost;
  }
}
