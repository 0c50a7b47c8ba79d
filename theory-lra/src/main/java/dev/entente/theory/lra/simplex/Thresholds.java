package dev.entente.theory.lra.simplex;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The atoms of one variable, in ascending order of threshold. New ones are sorted in when needed.
 */
final class Thresholds implements Comparator<Atom> {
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

  /** Notes that so many more of the atoms have an assumed literal, or fewer. */
  void countAssumed(int change) {
    assumed += change;
  }

  /** Whether some atom has no assumed literal. */
  boolean anyOpen() {
    return assumed < size;
  }

  boolean hasEqualities() {
    return hasEqualities;
  }

  int size() {
    return size;
  }

  /** The atom at an index; valid after a search. */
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
  @Nullable Atom denying(DeltaRational value) {
    for (int i = firstAtLeast(value); i < size && atoms[i].threshold.compare(value) == 0; i++) {
      if (atoms[i].denied) {
        return atoms[i];
      }
    }
    return null;
  }

  private int search(DeltaRational value) {
    int low = 0;
    int high = sorted;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (atoms[middle].threshold.compare(value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void sort() {
    if (size - sorted > MAX_INSERTED) {
      Arrays.sort(atoms, 0, size, this);
      sorted = size;
    }
    for (; sorted < size; sorted++) {
      Atom atom = atoms[sorted];
      int at = search(atom.threshold);
      System.arraycopy(atoms, at, atoms, at + 1, sorted - at);
      atoms[at] = atom;
    }
  }

  @Override
  public int compare(Atom one, Atom other) {
    return one.threshold.compare(other.threshold);
  }
}
