package dev.entente.theory.lra.simplex;

import dev.entente.theory.lra.number.DeltaRational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The atoms that compare one variable of the simplex with a number, such as {@code x <= 3} and
 * {@code x = 5}. They are in ascending order of that number, the <em>threshold</em>, so that a
 * binary search finds the atoms that a new bound decides. New atoms are sorted in at the next
 * search.
 */
final class SortedAtoms {
  private static final Atom[] NONE = {};

  /** With more new atoms than this, sorting all is faster than inserting each. */
  private static final int MAX_INSERTED = 16;

  private Atom[] atoms = NONE;
  private int size;
  private int sorted;
  private int assumed;
  private boolean hasEqualities;

  void add(Atom atom) {
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, 2 * size + 2);
    }
    atoms[size++] = atom;
    hasEqualities |= atom.equality;
  }

  /** Changes the count of the atoms that have an assumed literal. */
  void countAssumed(int change) {
    assumed += change;
  }

  /** Whether some atom has no assumed literal. */
  boolean anyUnassumed() {
    return assumed < size;
  }

  boolean hasEqualities() {
    return hasEqualities;
  }

  int size() {
    return size;
  }

  /** The atom at an index. The order is right only after {@link #firstAtLeast}. */
  Atom get(int index) {
    return atoms[index];
  }

  /**
   * The index of the first atom whose threshold is not below the value; the size if there is none.
   */
  int firstAtLeast(DeltaRational value) {
    if (sorted < size) {
      sort();
    }
    return search(value);
  }

  /** The equality with this value whose negation is assumed, if there is one. */
  @Nullable Atom disequalityAt(DeltaRational value) {
    for (int i = firstAtLeast(value); i < size && atoms[i].threshold.compareTo(value) == 0; i++) {
      if (atoms[i].assumedFalse) {
        return atoms[i];
      }
    }
    return null;
  }

  /** Whether there is an inequality with this threshold. */
  boolean hasInequalityAt(DeltaRational value) {
    for (int i = firstAtLeast(value); i < size && atoms[i].threshold.compareTo(value) == 0; i++) {
      if (!atoms[i].equality) {
        return true;
      }
    }
    return false;
  }

  private int search(DeltaRational value) {
    int low = 0;
    int high = sorted;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (atoms[middle].threshold.compareTo(value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void sort() {
    if (size - sorted > MAX_INSERTED) {
      Arrays.sort(atoms, 0, size);
      sorted = size;
    }
    for (; sorted < size; sorted++) {
      Atom atom = atoms[sorted];
      int at = search(atom.threshold);
      System.arraycopy(atoms, at, atoms, at + 1, sorted - at);
      atoms[at] = atom;
    }
  }
}
