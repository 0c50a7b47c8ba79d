package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * Remembers the theory's verdicts, to spare it the checks whose outcome is known: an assignment
 * that extends a conflict set is inconsistent, and one that is part of a consistent one is
 * consistent. Unlike a learned clause, a remembered conflict set propagates nothing.
 *
 * <p>Each conflict set watches one of its literals that is not true, or is not scanned yet. Each of
 * the last 64 consistent assignments has a bit, which is set in the masks of its literals.
 */
final class Memo {
  /** When the conflict sets fill this many words, they are all forgotten. */
  private static final int MAX_WORDS = 1 << 22;

  private static final int LITERALS_PER_WORK = 8;

  private final Trail trail;
  private final TheoryLink theory;
  private final Environment environment;
  private final Counter hits;

  /** Each conflict set, as its clause: {@code [size][next with the same watch][literal]...}. */
  private final IntList words = new IntList();

  private final IntList firstWatcher = new IntList();
  private int scanned;

  private final IntList[] consistent = new IntList[Long.SIZE];
  private int nextSlot;
  private long[] masks = {};

  /** The length of the start of the trail that is known to be consistent, but has no bit yet. */
  private int unsaved;

  /** The bits of the assignments that hold all atoms on the trail before {@link #matched}. */
  private long supersets;

  private int matched;

  Memo(Trail trail, TheoryLink theory, Environment environment) {
    this.trail = trail;
    this.theory = theory;
    this.environment = environment;
    hits = environment.counter("dpll.memo_hits");
    for (int slot = 0; slot < consistent.length; slot++) {
      consistent[slot] = new IntList();
    }
  }

  /** Remembers a conflict set, given as a false clause with its latest literal first. */
  void noteConflict(IntList clause) {
    if (clause.isEmpty()) {
      return;
    }
    if (words.size() > MAX_WORDS) {
      words.clear();
      firstWatcher.clear();
    }
    int set = words.size();
    words.add(clause.size());
    words.add(Literals.NONE);
    words.addAll(clause);
    watch(set, clause.get(0));
    int level = trail.levelOf(clause.get(0));
    scanned = Math.min(scanned, level == 0 ? 0 : trail.endOf(level - 1));
  }

  private void watch(int set, int literal) {
    firstWatcher.growTo(2 * trail.variables(), Literals.NONE);
    words.set(set + 1, firstWatcher.get(literal));
    firstWatcher.set(literal, set);
  }

  /** Whether the trail holds a known conflict set; if so, writes its clause. */
  boolean refutes(IntList clause) {
    firstWatcher.growTo(2 * trail.variables(), Literals.NONE);
    for (; scanned < trail.size(); scanned++) {
      int falsified = Literals.negate(trail.literal(scanned));
      while (firstWatcher.get(falsified) != Literals.NONE) {
        int set = firstWatcher.get(falsified);
        int open = unfalsified(set);
        if (open == Literals.NONE) {
          hits.increment();
          clause.clear();
          for (int i = 0; i < words.get(set); i++) {
            clause.add(words.get(set + 2 + i));
          }
          return true;
        }
        firstWatcher.set(falsified, words.get(set + 1));
        watch(set, open);
      }
    }
    return false;
  }

  private int unfalsified(int set) {
    environment.spend(1);
    for (int i = 0; i < words.get(set); i++) {
      if (!trail.isFalse(words.get(set + 2 + i))) {
        return words.get(set + 2 + i);
      }
    }
    return Literals.NONE;
  }

  /** Remembers that the theory found no conflict in the trail before a position. */
  void noteConsistent(int end) {
    unsaved = end;
  }

  /** Whether the atoms before a position are part of an assignment that was consistent. */
  boolean admits(int end) {
    for (; matched < end && supersets != 0; matched++) {
      int literal = trail.literal(matched);
      if (theory.isAtom(literal)) {
        supersets &= literal < masks.length ? masks[literal] : 0;
      }
    }
    hits.add(supersets != 0 ? 1 : 0);
    return supersets != 0;
  }

  /** Hears that the trail is about to be cut back to a length. */
  void beforeBacktrack(int length) {
    if (unsaved > length) {
      save();
    }
    unsaved = 0;
    scanned = Math.min(scanned, length);
    matched = 0;
    supersets = masks.length == 0 ? 0 : -1L;
  }

  private void save() {
    if (masks.length < 2 * trail.variables()) {
      masks = Arrays.copyOf(masks, 4 * trail.variables());
    }
    long bit = 1L << nextSlot;
    IntList literals = consistent[nextSlot];
    nextSlot = (nextSlot + 1) % consistent.length;
    while (!literals.isEmpty()) {
      masks[literals.pop()] &= ~bit;
    }
    for (int position = 0; position < unsaved; position++) {
      if (theory.isAtom(trail.literal(position))) {
        literals.add(trail.literal(position));
        masks[literals.last()] |= bit;
      }
    }
    environment.spend(unsaved / LITERALS_PER_WORK);
  }
}
