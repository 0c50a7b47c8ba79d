package dev.entente.proof.refutation;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * Unit propagation over logged clauses, with two watched literals in each. The clauses that the
 * refutation is known to use, its <em>core</em>, propagate before all others, which keeps the core
 * small (Heule, Hunt and Wetzler, "Trimming while Checking Clausal Proofs").
 */
final class Propagation {
  static final int NO_CLAUSE = -1;

  private static final int[] NO_WATCHES = {1};

  final IntList trail = new IntList();

  /** By variable, its position on the trail and the clause that implied it. */
  final int[] positions;

  final int[] reasons;

  private final LoggedClauses clauses;
  private final int[] literals;
  private final boolean[] isTrue;
  private final boolean[] inCore;
  private final boolean[] watched;

  /** By literal: {@code [end]} and then pairs of a clause and another of its literals. */
  private final int[][] coreWatches;

  private final int[][] otherWatches;
  private int coreHead;
  private int otherHead;

  /** The clauses from this number on are ignored, and lose their watches when they are met. */
  private int limit = Integer.MAX_VALUE;

  Propagation(LoggedClauses clauses) {
    this.clauses = clauses;
    literals = clauses.literals;
    int variables = clauses.formulas.size();
    positions = new int[variables];
    reasons = new int[variables];
    isTrue = new boolean[2 * variables];
    inCore = new boolean[clauses.count()];
    watched = new boolean[clauses.count()];
    coreWatches = new int[2 * variables][];
    otherWatches = new int[2 * variables][];
    unwatchAll();
  }

  void unwatchAll() {
    Arrays.fill(coreWatches, NO_WATCHES);
    Arrays.fill(otherWatches, NO_WATCHES);
    Arrays.fill(watched, false);
  }

  void ignoreFrom(int clause) {
    limit = clause;
  }

  boolean isTrue(int literal) {
    return isTrue[literal];
  }

  boolean isFalse(int literal) {
    return isTrue[Literals.negate(literal)];
  }

  boolean isInCore(int clause) {
    return inCore[clause];
  }

  void addToCore(int clause) {
    if (!inCore[clause]) {
      inCore[clause] = true;
      if (watched[clause]) {
        addWatches(clause);
      }
    }
  }

  void assign(int literal, int reason) {
    isTrue[literal] = true;
    positions[Literals.variable(literal)] = trail.size();
    reasons[Literals.variable(literal)] = reason;
    trail.add(literal);
  }

  /** Cuts the trail back to a size at which propagation had finished. */
  void backtrackTo(int size) {
    while (trail.size() > size) {
      isTrue[trail.pop()] = false;
    }
    coreHead = size;
    otherHead = size;
  }

  /**
   * Watches a clause, at the two literals that will be the last to be false, and puts them first.
   */
  void watch(int clause) {
    int start = clauses.start(clause);
    int end = clauses.end(clause);
    if (watched[clause] || end - start < 2) {
      return;
    }
    for (int slot = start; slot < start + 2; slot++) {
      for (int i = slot + 1; i < end && isFalse(literals[slot]); i++) {
        if (!isFalse(literals[i])
            || positions[Literals.variable(literals[i])]
                > positions[Literals.variable(literals[slot])]) {
          swap(slot, i);
        }
      }
    }
    watched[clause] = true;
    addWatches(clause);
  }

  private void addWatches(int clause) {
    int[][] watches = inCore[clause] ? coreWatches : otherWatches;
    int start = clauses.start(clause);
    addWatch(watches, literals[start], clause, literals[start + 1]);
    addWatch(watches, literals[start + 1], clause, literals[start]);
  }

  private static void addWatch(int[][] watches, int literal, int clause, int blocker) {
    int[] list = watches[literal];
    int end = list[0];
    if (end + 2 > list.length) {
      list = Arrays.copyOf(list, 2 * end + 3);
      watches[literal] = list;
    }
    list[end] = clause;
    list[end + 1] = blocker;
    list[0] = end + 2;
  }

  /** Propagates until nothing is left, or until a clause is false, which it returns. */
  int run() {
    int conflict = NO_CLAUSE;
    while (conflict == NO_CLAUSE && otherHead < trail.size()) {
      boolean core = coreHead < trail.size();
      conflict = visit(Literals.negate(trail.get(core ? coreHead++ : otherHead++)), core);
    }
    return conflict;
  }

  private int visit(int falsified, boolean core) {
    int[][] watches = core ? coreWatches : otherWatches;
    int[] list = watches[falsified];
    int end = list[0];
    int kept = 1;
    int conflict = NO_CLAUSE;
    for (int i = 1; i < end; i += 2) {
      int clause = list[i];
      int blocker = list[i + 1];
      if (clause >= limit) {
        continue;
      }
      if (!isTrue[blocker] && conflict == NO_CLAUSE) {
        if (inCore[clause] != core) {
          continue;
        }
        int start = clauses.start(clause);
        if (literals[start] == falsified) {
          swap(start, start + 1);
        }
        blocker = literals[start];
        if (!isTrue[blocker]) {
          if (findsOtherWatch(start, clauses.end(clause))) {
            addWatch(watches, literals[start + 1], clause, blocker);
            continue;
          } else if (isFalse(blocker)) {
            conflict = clause;
          } else {
            assign(blocker, clause);
          }
        }
      }
      list[kept++] = clause;
      list[kept++] = blocker;
    }
    if (kept < end) {
      list[0] = kept;
    }
    return conflict;
  }

  private boolean findsOtherWatch(int start, int end) {
    for (int i = start + 2; i < end; i++) {
      if (!isFalse(literals[i])) {
        swap(start + 1, i);
        return true;
      }
    }
    return false;
  }

  private void swap(int one, int other) {
    int literal = literals[one];
    literals[one] = literals[other];
    literals[other] = literal;
  }
}
