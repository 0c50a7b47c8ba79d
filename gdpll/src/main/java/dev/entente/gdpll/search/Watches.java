package dev.entente.gdpll.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next clause that the {@link Search} must repair: the false clause whose greatest, or
 * <em>dominant</em>, variable is least. It avoids evaluating the clauses that no change of a value
 * has affected, as watched literals do in a SAT solver.
 *
 * <p>Invariant: each clause is in exactly one linked list. A clause that is known to be true has a
 * true literal, its <em>witness</em>, and is in the list of that literal's {@link Expression}. Any
 * other clause is in the <em>unchecked</em> list of its dominant variable. When a variable changes,
 * the clauses of its expressions only move from the first kind of list to the second. They are
 * evaluated once all clauses of lesser variables are true.
 */
final class Watches {
  private final List<Clause> open = new ArrayList<>();

  /** The ranks of the variables with unchecked clauses. None is below {@link #cursor}. */
  private final BitSet ranksToCheck = new BitSet();

  private List<Variable> order = List.of();
  private int cursor;
  private long work;

  /** Starts without clauses. */
  void reset(List<Variable> variables) {
    order = variables;
    for (Variable variable : order) {
      for (Expression expression : variable.dependants) {
        expression.invalidate(variable);
        expression.watchers = null;
      }
      variable.dependants.clear();
      variable.unchecked = null;
      variable.dominated.clear();
    }
    ranksToCheck.clear();
  }

  /** Takes a sorted clause that is not empty. */
  void add(Clause clause) {
    clause.dominant().dominated.add(clause);
    markUnchecked(clause);
  }

  private void markUnchecked(Clause clause) {
    Variable variable = clause.dominant();
    clause.next = variable.unchecked;
    variable.unchecked = clause;
    if (clause.next == null) {
      ranksToCheck.set(variable.rank);
      cursor = Math.min(cursor, variable.rank);
    }
  }

  void mutated(Variable variable) {
    List<Expression> dependants = variable.dependants;
    for (int i = 0; i < dependants.size(); i++) {
      Expression expression = dependants.get(i);
      expression.invalidate(variable);
      while (expression.watchers != null) {
        Clause clause = expression.watchers;
        expression.watchers = clause.next;
        markUnchecked(clause);
        work++;
      }
      work += expression.size();
    }
    dependants.clear();
  }

  /** The false clause with the least dominant variable, or null if all clauses are true. */
  @Nullable Clause leastFalseClause() {
    for (int rank = ranksToCheck.nextSetBit(cursor);
        rank >= 0;
        rank = ranksToCheck.nextSetBit(rank)) {
      cursor = rank;
      Variable variable = order.get(rank);
      while (variable.unchecked != null) {
        Clause clause = variable.unchecked;
        int witness = trueLiteral(clause, clause.size());
        if (witness < 0) {
          return clause;
        }
        variable.unchecked = clause.next;
        Expression expression = clause.literals[witness].expression;
        clause.witness = witness;
        clause.next = expression.watchers;
        expression.watchers = clause;
      }
      ranksToCheck.clear(rank);
    }
    return null;
  }

  /**
   * The clauses that a variable dominates and that no side satisfies. Valid until the next call.
   */
  List<Clause> openClauses(Variable variable) {
    open.clear();
    for (int i = 0; i < variable.dominated.size(); i++) {
      Clause clause = variable.dominated.get(i);
      if (trueLiteral(clause, clause.sides) < 0) {
        open.add(clause);
      }
    }
    return open;
  }

  /**
   * The index of a true literal among the first few, or -1. The last witness is tried first. Then
   * the lowest true literal is taken, as low variables are mutated least often.
   */
  private int trueLiteral(Clause clause, int count) {
    Literal[] literals = clause.literals;
    work++;
    if (clause.witness < clause.sides && literals[clause.witness].holds()) {
      return clause.witness;
    }
    for (int i = clause.frozenSides; i < count; i++) {
      work++;
      if (literals[i].holds()) {
        return i;
      }
    }
    return -1;
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
