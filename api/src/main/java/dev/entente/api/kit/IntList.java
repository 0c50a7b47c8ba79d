package dev.entente.api.kit;

import dev.entente.api.LiteralSink;
import java.util.Arrays;

/** A growable list of ints, which also serves as a stack and as a sink for literals. */
public final class IntList implements LiteralSink {
  private static final int[] EMPTY = {};

  private int[] items = EMPTY;
  private int size;

  /** Starts empty. */
  public IntList() {}

  /** The number of items. */
  public int size() {
    return size;
  }

  /** Whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The item at an index below the size. */
  public int get(int index) {
    assert index < size;
    return items[index];
  }

  /** Replaces the item at an index below the size. */
  public void set(int index, int item) {
    assert index < size;
    items[index] = item;
  }

  @Override
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(4, 2 * size));
    }
    items[size++] = item;
  }

  /** Appends the items of another list. */
  public void addAll(IntList other) {
    for (int i = 0; i < other.size; i++) {
      add(other.items[i]);
    }
  }

  /** The last item. */
  public int last() {
    return items[size - 1];
  }

  /** Removes and returns the last item. */
  public int pop() {
    return items[--size];
  }

  /** Exchanges two items. */
  public void swap(int one, int other) {
    int item = items[one];
    items[one] = items[other];
    items[other] = item;
  }

  /** Keeps only the first items. */
  public void truncate(int newSize) {
    assert newSize <= size;
    size = newSize;
  }

  /** Appends the filler until there are at least so many items. */
  public void growTo(int newSize, int filler) {
    while (size < newSize) {
      add(filler);
    }
  }

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Whether the item occurs, by a linear search. */
  public boolean contains(int item) {
    for (int i = 0; i < size; i++) {
      if (items[i] == item) {
        return true;
      }
    }
    return false;
  }

  /** Sorts the items in ascending order. */
  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /** A copy of the items. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
