package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.LevelStack;
import java.util.Arrays;

/**
 * The hash table with which congruence closure finds applications that must be merged, such as
 * {@code f(a)} and {@code f(b)} once {@code a = b}. Its key is an application's <em>signature</em>,
 * which here means its function and the classes of its arguments.
 *
 * <p>A merge removes nothing, and backtracking makes an outdated entry current again. Entries leave
 * in the reverse order of their arrival, so removing an entry just empties its slot.
 *
 * <p>A match is checked against the present classes, so it is never false. But when hashes collide,
 * the match may be an outdated entry, even the node's own, with a useful entry behind it. So a
 * search goes on past every match that is of no use to its caller.
 */
final class SignatureTable {
  private static final int SLOTS_PER_ENTRY = 4;

  private final Nodes nodes;
  private final LevelStack levels = new LevelStack();

  /** Each slot holds a hash above a node. No application is node 0, so 0 means empty. */
  private long[] slots = new long[64];

  private int[] filledSlots = new int[64 / SLOTS_PER_ENTRY];
  private int size;

  SignatureTable(Nodes nodes) {
    this.nodes = nodes;
  }

  /** An entered application that is congruent to the given one but in another class, or NONE. */
  int findInOtherClass(int node, int[] classes) {
    int hash = nodes.signatureHash(node, classes);
    for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = after(slot)) {
      int other = (int) slots[slot];
      if (hashAt(slot) == hash
          && classes[other] != classes[node]
          && nodes.areCongruent(node, other, classes)) {
        return other;
      }
    }
    return NONE;
  }

  /**
   * Another entered application that is congruent to the given one; failing that, enters the given
   * application and returns it.
   *
   * @param duplicates marks the applications that another application stands for; they are never
   *     returned
   */
  int findOrEnter(int node, int[] classes, boolean[] duplicates) {
    int hash = nodes.signatureHash(node, classes);
    boolean entered = false;
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = after(slot)) {
      if (hashAt(slot) == hash) {
        int other = (int) slots[slot];
        if (other == node) {
          entered = true;
        } else if (!duplicates[other] && nodes.areCongruent(node, other, classes)) {
          return other;
        }
      }
    }
    if (!entered) {
      fill(slot, hash, node);
    }
    return node;
  }

  private void fill(int slot, int hash, int node) {
    slots[slot] = ((long) hash << Integer.SIZE) | node;
    filledSlots[size++] = slot;
    if (size == filledSlots.length) {
      grow();
    }
  }

  void pushLevel() {
    levels.push(size);
  }

  void backtrackTo(int level) {
    for (int kept = levels.popTo(level); size > kept; ) {
      slots[filledSlots[--size]] = 0;
    }
  }

  private int hashAt(int slot) {
    return (int) (slots[slot] >> Integer.SIZE);
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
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
