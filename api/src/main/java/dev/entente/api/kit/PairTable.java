package dev.entente.api.kit;

/**
 * A map from unordered pairs of natural numbers to natural numbers, by open addressing. Entries can
 * be removed only in the reverse order of their arrival, which is what backtracking needs.
 */
public final class PairTable {
  /** The value of a pair that has none. */
  public static final int ABSENT = -1;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int SLOTS_PER_ENTRY = 4;

  private long[] keys = new long[64];
  private int[] values = new int[64];
  private int[] filledSlots = new int[64 / SLOTS_PER_ENTRY];
  private int size;

  /** Starts empty. */
  public PairTable() {}

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** The value of a pair, or {@link #ABSENT}. */
  public int get(int one, int other) {
    int slot = slotOf(key(one, other));
    return keys[slot] == 0 ? ABSENT : values[slot];
  }

  /** The value of a pair, or {@link #ABSENT} if it had none and now has the given one. */
  public int putIfAbsent(int one, int other, int value) {
    long key = key(one, other);
    int slot = slotOf(key);
    if (keys[slot] != 0) {
      return values[slot];
    }
    fill(slot, key, value);
    if (size == filledSlots.length) {
      grow();
    }
    return ABSENT;
  }

  /** Adds 1 to the value of a pair, which starts at 0, and returns the sum. */
  public int increment(int one, int other) {
    return putIfAbsent(one, other, 1) == ABSENT ? 1 : ++values[slotOf(key(one, other))];
  }

  /** Keeps only the oldest entries. */
  public void truncate(int newSize) {
    while (size > newSize) {
      keys[filledSlots[--size]] = 0;
    }
  }

  /** Never 0, which marks an empty slot. */
  private static long key(int one, int other) {
    return ((long) Math.min(one, other) << Integer.SIZE) | (Math.max(one, other) + 1L);
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void fill(int slot, long key, int value) {
    keys[slot] = key;
    values[slot] = value;
    filledSlots[size++] = slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    int[] oldSlots = filledSlots;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    filledSlots = new int[keys.length / SLOTS_PER_ENTRY];
    size = 0;
    for (int slot : oldSlots) {
      fill(slotOf(oldKeys[slot]), oldKeys[slot], oldValues[slot]);
    }
  }
}
