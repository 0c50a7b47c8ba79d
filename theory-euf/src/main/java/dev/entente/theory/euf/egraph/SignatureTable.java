package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import java.util.Arrays;

/**
 * Finds an application by its signature: its function and the classes of its arguments.
 *
 * <p>A merge removes nothing. An entry under an outdated signature does no harm, as a match is
 * checked against the present classes, and backtracking makes it current again. Entries leave in
 * the reverse order of their arrival, so removing one just empties its slot.
 */
final class SignatureTable {
  private static final int SLOTS_PER_ENTRY = 4;

  private final Nodes nodes;

  /** Each slot holds a hash above a node. No application is node 0, so 0 means empty. */
  private long[] slots = new long[64];

  private int[] filledSlots = new int[64 / SLOTS_PER_ENTRY];
  private int size;

  SignatureTable(Nodes nodes) {
    this.nodes = nodes;
  }

  int size() {
    return size;
  }

  /** An entered application that is congruent to the given one, or {@code NONE}. */
  int find(int node, int[] classes) {
    long entry = slots[slotOf(node, nodes.signatureHash(node, classes), classes)];
    return entry == 0 ? NONE : (int) entry;
  }

  /** An entered application that is congruent to the given one; failing that, enters this one. */
  int findOrEnter(int node, int[] classes) {
    int hash = nodes.signatureHash(node, classes);
    int slot = slotOf(node, hash, classes);
    if (slots[slot] != 0) {
      return (int) slots[slot];
    }
    slots[slot] = ((long) hash << Integer.SIZE) | node;
    filledSlots[size++] = slot;
    if (size == filledSlots.length) {
      grow();
    }
    return node;
  }

  /** Keeps only the oldest entries. */
  void truncate(int newSize) {
    while (size > newSize) {
      slots[filledSlots[--size]] = 0;
    }
  }

  private int slotOf(int node, int hash, int[] classes) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0
          || ((int) (entry >> Integer.SIZE) == hash
              && nodes.areCongruent(node, (int) entry, classes))) {
        return slot;
      }
    }
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (int i = 0; i < size; i++) {
      long entry = slots[filledSlots[i]];
      int slot = (int) (entry >> Integer.SIZE) & mask;
      while (larger[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      larger[slot] = entry;
      filledSlots[i] = slot;
    }
    slots = larger;
    filledSlots = Arrays.copyOf(filledSlots, larger.length / SLOTS_PER_ENTRY);
  }
}
