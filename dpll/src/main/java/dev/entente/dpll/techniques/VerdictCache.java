package dev.entente.dpll.techniques;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.Conflict;
import java.util.Arrays;

/**
 * Memoizing: remembers the theory's verdicts, to skip the checks whose outcome is known. An
 * assignment that includes a conflict set is inconsistent, and a subset of a consistent assignment
 * is consistent. Unlike a learned clause, a remembered conflict set propagates nothing.
 *
 * <p>A conflict set is stored as the clause that negates it. The clause watches one literal, which
 * is not false in the part of the trail that has been scanned.
 *
 * <p>Each of the last 64 consistent assignments has one bit of a {@code long}. A literal's mask has
 * the bits of the assignments that contain it, so the AND of the masks along the trail leaves the
 * assignments that contain the whole trail.
 */
final class VerdictCache {
  /** When the conflict sets fill this many words, they are all forgotten. */
  private static final int MAX_WORDS = 1 << 22;

  private static final int LITERALS_PER_WORK = 8;

  private final Trail trail;
  private final Variables variables;
  private final Environment environment;
  private final Counter hits;

  /** Each conflict set, as its clause: {@code [size][next with the same watch][literal]...}. */
  private final IntList words = new IntList();

  private final IntList firstWatcher = new IntList();

  /** The length of the start of the trail that is known to include no conflict set. */
  private int scanned;

  private final IntList[] consistent = new IntList[Long.SIZE];
  private int nextSlot;
  private long[] masks = {};

  /** The length of the start of the trail that is known to be consistent, but has no bit yet. */
  private int unsaved;

  /** The bits of the assignments that hold all atoms on the trail before {@link #matched}. */
  private long supersets;

  private int matched;

  VerdictCache(Trail trail, Variables variables, Environment environment) {
    this.trail = trail;
    this.variables = variables;
    this.environment = environment;
    hits = environment.counter("dpll.memo_hits");
    for (int slot = 0; slot < consistent.length; slot++) {
      consistent[slot] = new IntList();
    }
  }

  /** Remembers a conflict set, given as a false clause, which this reorders. */
  void noteConflict(IntList clause) {
    if (clause.isEmpty()) {
      return;
    }
    trail.orderForWatching(clause);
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
    firstWatcher.growTo(2 * trail.variableCount(), Literals.NONE);
    words.set(set + 1, firstWatcher.get(literal));
    firstWatcher.set(literal, set);
  }

  /** Whether the trail includes a known conflict set; if so, records it as the conflict. */
  boolean findsConflict(Conflict conflict) {
    firstWatcher.growTo(2 * trail.variableCount(), Literals.NONE);
    for (; scanned < trail.size(); scanned++) {
      int falsified = Literals.negate(trail.literal(scanned));
      while (firstWatcher.get(falsified) != Literals.NONE) {
        int set = firstWatcher.get(falsified);
        int unfalsified = findUnfalsified(set);
        if (unfalsified == Literals.NONE) {
          hits.increment();
          IntList clause = conflict.startTheory(trail.level());
          for (int i = 0; i < words.get(set); i++) {
            clause.add(words.get(set + 2 + i));
          }
          return true;
        }
        firstWatcher.set(falsified, words.get(set + 1));
        watch(set, unfalsified);
      }
    }
    return false;
  }

  private int findUnfalsified(int set) {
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
  boolean knowsConsistent(int end) {
    for (; matched < end && supersets != 0; matched++) {
      int literal = trail.literal(matched);
      if (variables.isAtom(literal)) {
        supersets &= literal < masks.length ? masks[literal] : 0;
      }
    }
    hits.add(supersets != 0 ? 1 : 0);
    return supersets != 0;
  }

  /**
   * Called before the trail is cut back to a length. Saves a consistent assignment that this
   * undoes.
   */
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
    if (masks.length < 2 * trail.variableCount()) {
      masks = Arrays.copyOf(masks, 4 * trail.variableCount());
    }
    long bit = 1L << nextSlot;
    IntList literals = consistent[nextSlot];
    nextSlot = (nextSlot + 1) % consistent.length;
    while (!literals.isEmpty()) {
      masks[literals.pop()] &= ~bit;
    }
    for (int position = 0; position < unsaved; position++) {
      if (variables.isAtom(trail.literal(position))) {
        literals.add(trail.literal(position));
        masks[literals.last()] |= bit;
      }
    }
    environment.spend(unsaved / LITERALS_PER_WORK);
  }
}
