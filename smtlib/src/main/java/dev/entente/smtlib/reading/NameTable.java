package dev.entente.smtlib.reading;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Interns symbols: it maps the bytes of a symbol to their unique {@link Name}. It is a hash table
 * with open addressing, and a look-up allocates nothing.
 */
final class NameTable {
  private static final int LEAST_CAPACITY = 1 << 12;

  private @Nullable Name[] slots = new Name[LEAST_CAPACITY];
  private int size;
  private int sweepAt = LEAST_CAPACITY * 16;

  /** The name that is spelled by the given UTF-8 bytes. */
  Name intern(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash ^ bytes[i]) * 0x01000193;
    }
    hash ^= hash >>> 15;
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      Name name = slots[slot];
      if (name == null) {
        return add(slot, new Name(Arrays.copyOfRange(bytes, from, to), hash));
      }
      if (name.hash == hash && spells(name.bytes, bytes, from, to)) {
        return name;
      }
    }
  }

  Name intern(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return intern(bytes, 0, bytes.length);
  }

  private static boolean spells(byte[] spelling, byte[] bytes, int from, int to) {
    if (spelling.length != to - from) {
      return false;
    }
    for (int i = 0; i < spelling.length; i++) {
      if (spelling[i] != bytes[from + i]) {
        return false;
      }
    }
    return true;
  }

  private Name add(int slot, Name name) {
    slots[slot] = name;
    if (2 * ++size > slots.length) {
      rebuild(2 * slots.length, true);
    }
    return name;
  }

  /**
   * Occasionally removes the names that have no binding, so that an endless session needs no
   * endless memory. Call it only between commands.
   */
  void sweep() {
    if (size >= sweepAt) {
      rebuild(slots.length, false);
      sweepAt = Math.max(2 * size, Math.max(sweepAt, slots.length / 4));
    }
  }

  /** Has the next {@link #sweep} run, however few the names are. */
  void sweepSoon() {
    sweepAt = 0;
  }

  private void rebuild(int capacity, boolean keepAll) {
    @Nullable Name[] old = slots;
    slots = new Name[capacity];
    size = 0;
    for (Name name : old) {
      if (name != null && (keepAll || name.function != null || name.sort != null)) {
        int slot = name.hash & (capacity - 1);
        while (slots[slot] != null) {
          slot = (slot + 1) & (capacity - 1);
        }
        slots[slot] = name;
        size++;
      }
    }
  }
}
