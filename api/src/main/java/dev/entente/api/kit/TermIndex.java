package dev.entente.api.kit;

import dev.entente.api.term.Term;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers terms 0, 1, 2, ... in the order of first sight, in an open-addressing table. */
public final class TermIndex {
  /** What {@link #find} gives for a term that has no number. */
  public static final int ABSENT = -1;

  private Term[] terms = new Term[16];
  private int size;

  /** Each slot holds a term's hash above its number plus one, so a probe reads no term. */
  private long[] slots = new long[32];

  /** Starts empty. */
  public TermIndex() {}

  /** How many terms have a number. */
  public int size() {
    return size;
  }

  /** The term with the given number. */
  public Term term(int number) {
    return terms[number];
  }

  /** The number of a term, or {@link #ABSENT}. */
  public int find(Term term) {
    return (int) slots[slotOf(term)] - 1;
  }

  /** Whether the term has a number. */
  public boolean contains(Term term) {
    return find(term) != ABSENT;
  }

  /** The number of a term; a new term gets the next one. */
  public int add(Term term) {
    int slot = slotOf(term);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    if (size == terms.length) {
      grow();
      slot = slotOf(term);
    }
    terms[size++] = term;
    slots[slot] = ((long) term.hashCode() << Integer.SIZE) | size;
    return size - 1;
  }

  /** The terms in the order of their numbers, as a view in which a search takes constant time. */
  public List<Term> asList() {
    return new AbstractList<>() {
      @Override
      public Term get(int number) {
        return terms[Objects.checkIndex(number, size)];
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public int indexOf(@Nullable Object item) {
        return item instanceof Term term ? find(term) : ABSENT;
      }

      @Override
      public boolean contains(@Nullable Object item) {
        return indexOf(item) != ABSENT;
      }
    };
  }

  /** Adds a term, and tells whether it was new. */
  public boolean addIfNew(Term term) {
    int before = size;
    return add(term) == before;
  }

  private int slotOf(Term term) {
    int hash = term.hashCode();
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0
          || ((int) (entry >> Integer.SIZE) == hash && terms[(int) entry - 1].equals(term))) {
        return slot;
      }
    }
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >> Integer.SIZE) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    terms = Arrays.copyOf(terms, 2 * size);
    slots = larger;
  }
}
