package dev.entente.dpll.inprocessing;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseArena;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.UnitPropagation;
import java.util.Arrays;

/**
 * Shortens the learned clauses that are worth keeping (Piette, Hamadi and Saïs; Luo et al.). It
 * makes the literals of a clause false, one decision after another, and propagates. Sooner or later
 * there is a conflict, or a literal of the clause becomes true. If only some of the decisions led
 * there, the other literals are dropped.
 *
 * <p>The most frequent literals are decided first, and clauses that begin alike are taken together,
 * so that they share decisions. Neither the theory nor the variable order is told of these
 * decisions.
 */
final class Vivification {
  /** Clauses of a higher glue are likely to be forgotten soon. */
  private static final int MAX_GLUE = 6;

  private final Trail trail;
  private final ClauseArena arena;
  private final UnitPropagation propagation;
  private final Conflict conflict;
  private final Counter droppedLiterals;

  /** For each literal, the number of this round's clauses that hold it. */
  private int[] frequencies = {};

  /** The literals of the clause at hand, the most frequent first. */
  private final IntList literals = new IntList();

  private final IntList shortened = new IntList();
  private final IntList visited = new IntList();
  private boolean[] isVisited = {};

  Vivification(
      Trail trail,
      ClauseDatabase database,
      UnitPropagation propagation,
      Conflict conflict,
      Environment environment) {
    this.trail = trail;
    this.arena = database.arena();
    this.propagation = propagation;
    this.conflict = conflict;
    droppedLiterals = environment.counter("dpll.vivified_literals");
  }

  /**
   * Starts and ends at level 0. Discards each clause that it can shorten.
   *
   * @return the clauses to learn in their place, each as {@code [glue][size][literal]...}
   */
  IntList run(Budget budget) {
    IntList replacements = new IntList();
    IntList clauses = candidates();
    long[] schedule = schedule(clauses);
    for (int i = 0; i < schedule.length && !budget.isSpent(); i++) {
      int clause = clauses.get((int) schedule[i]);
      budget.spend(arena.size(clause));
      arena.markVivified(clause);
      if (shortens(clause)) {
        droppedLiterals.add(arena.size(clause) - shortened.size());
        replacements.add(arena.glue(clause));
        replacements.add(shortened.size());
        replacements.addAll(shortened);
        arena.discard(clause);
      }
    }
    backtrackTo(0);
    return replacements;
  }

  private IntList candidates() {
    IntList clauses = new IntList();
    frequencies = new int[2 * trail.variableCount()];
    isVisited = new boolean[trail.variableCount()];
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      if (arena.isLearned(clause)
          && !arena.isGarbage(clause)
          && !arena.isVivified(clause)
          && arena.glue(clause) <= MAX_GLUE) {
        clauses.add(clause);
        for (int i = 0; i < arena.size(clause); i++) {
          frequencies[arena.literal(clause, i)]++;
        }
      }
    }
    return clauses;
  }

  /** The index of each clause, packed below the ranks of its first two literals, and sorted. */
  private long[] schedule(IntList clauses) {
    long[] schedule = new long[clauses.size()];
    for (int i = 0; i < schedule.length; i++) {
      load(clauses.get(i));
      moveMostFrequentTo(0);
      moveMostFrequentTo(1);
      long beginning = ((long) literals.get(0) << Short.SIZE) | (char) literals.get(1);
      schedule[i] = (beginning << Integer.SIZE) | i;
    }
    Arrays.sort(schedule);
    return schedule;
  }

  private void load(int clause) {
    literals.clear();
    for (int i = 0; i < arena.size(clause); i++) {
      literals.add(arena.literal(clause, i));
    }
  }

  /** One step of a selection sort, which is seldom needed to its end. */
  private void moveMostFrequentTo(int index) {
    for (int i = index + 1; i < literals.size(); i++) {
      int lead = frequencies[literals.get(i)] - frequencies[literals.get(index)];
      if (lead > 0 || (lead == 0 && literals.get(i) < literals.get(index))) {
        literals.swap(index, i);
      }
    }
  }

  /** Whether a part of the clause follows by unit propagation; it is then in {@link #shortened}. */
  private boolean shortens(int clause) {
    load(clause);
    shortened.clear();
    // The levels above this one are left from the previous clause.
    int level = 0;
    for (int i = 0; i < literals.size(); i++) {
      moveMostFrequentTo(i);
      int literal = literals.get(i);
      if (trail.isFalse(literal) && trail.levelOf(literal) <= level) {
        continue;
      }
      if (level < trail.level() && trail.literal(trail.endOf(level)) == Literals.negate(literal)) {
        level++;
        continue;
      }
      backtrackTo(level);
      if (trail.isTrue(literal)) {
        shortened.add(literal);
        visit(literal);
        addDecisionsBehindVisited();
        return shortened.size() < literals.size() && !trail.isFact(literal);
      }
      trail.openLevel();
      trail.assign(Literals.negate(literal), Trail.DECISION);
      if (!propagation.run(Integer.MAX_VALUE)) {
        for (int j = 0; j < conflict.clause().size(); j++) {
          visit(conflict.clause().get(j));
        }
        addDecisionsBehindVisited();
        backtrackTo(level);
        return shortened.size() < literals.size();
      }
      level++;
    }
    return false;
  }

  /** Follows reasons back from the visited literals, and adds the negation of each decision. */
  private void addDecisionsBehindVisited() {
    for (int i = 0; i < visited.size(); i++) {
      int literal = visited.get(i);
      int reason = trail.reasonOf(literal);
      if (reason == Trail.DECISION) {
        shortened.add(literal);
      } else if (Trail.isBinary(reason)) {
        visit(Trail.otherLiteral(reason));
      } else {
        for (int j = 1; j < arena.size(reason); j++) {
          visit(arena.literal(reason, j));
        }
      }
    }
    while (!visited.isEmpty()) {
      isVisited[Literals.variable(visited.pop())] = false;
    }
  }

  private void visit(int literal) {
    if (trail.levelOf(literal) > 0 && !isVisited[Literals.variable(literal)]) {
      isVisited[Literals.variable(literal)] = true;
      visited.add(literal);
    }
  }

  private void backtrackTo(int level) {
    if (level < trail.level()) {
      trail.backtrackTo(level);
      propagation.backtrack();
    }
  }
}
