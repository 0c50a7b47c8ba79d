package dev.entente.theory.lra.simplex;

import java.util.Arrays;

/**
 * A set of variable ids that can be listed in ascending order. It is a bit set with a summary,
 * which has one bit for each word that is not 0, so that long empty stretches are skipped quickly.
 */
final class IdSet {
  static final int NONE = -1;

  private long[] words = new long[Long.SIZE];
  private long[] summary = new long[1];

  void add(int id) {
    int word = id >> 6;
    if (word >= words.length) {
      summary = Arrays.copyOf(summary, 2 * (word >> 6));
      words = Arrays.copyOf(words, Long.SIZE * summary.length);
    }
    words[word] |= 1L << id;
    summary[word >> 6] |= 1L << word;
  }

  void remove(int id) {
    int word = id >> 6;
    words[word] &= ~(1L << id);
    if (words[word] == 0) {
      summary[word >> 6] &= ~(1L << word);
    }
  }

  /** The least member that is at least {@code from}, or {@link #NONE}. */
  int next(int from) {
    int word = from >> 6;
    if (word >= words.length) {
      return NONE;
    }
    long rest = words[word] & (-1L << from);
    if (rest != 0) {
      return (word << 6) + Long.numberOfTrailingZeros(rest);
    }
    long mask = -2L << word;
    for (int i = word >> 6; i < summary.length; i++) {
      if ((summary[i] & mask) != 0) {
        int found = (i << 6) + Long.numberOfTrailingZeros(summary[i] & mask);
        return (found << 6) + Long.numberOfTrailingZeros(words[found]);
      }
      mask = -1L;
    }
    return NONE;
  }

  void clear() {
    for (int i = 0; i < summary.length; i++) {
      for (; summary[i] != 0; summary[i] &= summary[i] - 1) {
        words[(i << 6) + Long.numberOfTrailingZeros(summary[i])] = 0;
      }
    }
  }
}
