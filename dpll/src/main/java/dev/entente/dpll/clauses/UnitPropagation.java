package dev.entente.dpll.clauses;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;

/**
 * Unit propagation: when all literals of a clause but one are false, the last is made true.
 *
 * <p>Each clause <em>watches</em> two of its literals, and is visited only when one of the two
 * becomes false (Moskewicz et al.). The visit looks for another literal to watch, starting where
 * the last visit stopped (Gent). If there is none, the clause is unit or false.
 *
 * <p>Invariant: a clause that is not satisfied watches a false literal only if that literal has not
 * been propagated yet, or was already false when the clause was attached.
 */
public final class UnitPropagation {
  private final Trail trail;
  private final ClauseDatabase database;
  private final ClauseArena arena;
  private final Watches watches;
  private final Conflict conflict;
  private final Environment environment;
  private final Counter propagations;
  private int head;
  private long visits;
  private long visitsAtNextInvariantCheck;

  public UnitPropagation(
      Trail trail, ClauseDatabase database, Conflict conflict, Environment environment) {
    this.trail = trail;
    this.database = database;
    this.arena = database.arena();
    this.watches = database.watches();
    this.conflict = conflict;
    this.environment = environment;
    propagations = environment.counter("dpll.propagations");
  }

  /** The position on the trail of the first literal that has not been propagated. */
  public int head() {
    return head;
  }

  /** Follows the trail, which has just been cut back. */
  public void backtrack() {
    head = Math.min(head, trail.size());
  }

  /** How many watch lists and clauses have been visited. */
  public long visits() {
    return visits;
  }

  /**
   * Propagates the waiting literals and those that they imply, but at most the given number.
   *
   * @return false if a clause is false, and has been recorded as the conflict
   */
  public boolean run(int maxLiterals) {
    int start = head;
    long visitsAtStart = visits;
    boolean consistent = true;
    while (consistent && head < trail.size() && head - start < maxLiterals) {
      consistent = visitWatchers(Literals.negate(trail.literal(head++)));
    }
    propagations.add(head - start);
    environment.spend(visits - visitsAtStart);
    return consistent;
  }

  /**
   * For an {@code assert} at a fixed point of propagation: checks the {@link Invariants}. A check
   * reads every clause, so the next is skipped until propagation has done as much work.
   */
  public boolean invariantsHold() {
    if (visits >= visitsAtNextInvariantCheck) {
      visitsAtNextInvariantCheck = visits + arena.end() + trail.variableCount();
      Invariants.check(trail, database);
    }
    return true;
  }

  /** Visits the clauses that watch a literal that has become false; returns false at a conflict. */
  private boolean visitWatchers(int falsified) {
    byte[] values = trail.values();
    int[] words = arena.words();
    int[] list = watches.of(falsified);
    int end = list[Watches.END];
    int kept = Watches.FIRST;
    int next = Watches.FIRST;
    int read = 1;
    boolean consistent = true;
    while (next < end) {
      int other = list[next];
      int clause = list[next + 1];
      next += 2;
      if (values[other] != Trail.TRUE && clause != Watches.BINARY) {
        read++;
        int first = clause + ClauseArena.HEADER;
        // The falsified literal is one of the two watched literals, so this leaves the other.
        other = words[first] ^ words[first + 1] ^ falsified;
        if (values[other] != Trail.TRUE) {
          int position = findUnfalsified(words, values, clause);
          words[first] = other;
          if (position >= 0) {
            words[first + 1] = words[position];
            words[position] = falsified;
            watches.add(words[first + 1], other, clause);
            continue;
          }
          words[first + 1] = falsified;
        }
      }
      // The clause keeps this watch: it is satisfied, unit or false, as the other literal tells.
      list[kept] = other;
      list[kept + 1] = clause;
      kept += 2;
      if (values[other] == 0) {
        trail.assign(other, clause == Watches.BINARY ? Trail.binaryReason(falsified) : clause);
      } else if (values[other] == Trail.FALSE) {
        recordConflict(clause, other, falsified);
        System.arraycopy(list, next, list, kept, end - next);
        kept += end - next;
        consistent = false;
        break;
      }
    }
    list[Watches.END] = kept;
    visits += read;
    return consistent;
  }

  /** The index in the arena of an unwatched literal that is not false, or -1. */
  private static int findUnfalsified(int[] words, byte[] values, int clause) {
    int first = clause + ClauseArena.HEADER;
    int size = words[clause + ClauseArena.SIZE];
    int start = words[clause + ClauseArena.SEARCH_POSITION];
    int index = start;
    do {
      if (values[words[first + index]] != Trail.FALSE) {
        words[clause + ClauseArena.SEARCH_POSITION] = index;
        return first + index;
      }
      index = index + 1 < size ? index + 1 : 2;
    } while (index != start);
    return -1;
  }

  private void recordConflict(int clause, int other, int falsified) {
    IntList literals = conflict.startBoolean();
    literals.add(other);
    literals.add(falsified);
    if (clause != Watches.BINARY) {
      for (int i = 2; i < arena.size(clause); i++) {
        literals.add(arena.literal(clause, i));
      }
      database.noteUse(clause);
    }
  }
}
