package dev.entente.gdpll.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least incorrect variable, without looking at clauses that no mutation has touched.
 *
 * <p>Invariant: a clause is in exactly one of two linked lists. Either it watches the subject of a
 * true literal, its <em>witness</em>, or it is a <em>suspect</em> of its dominant variable. A
 * mutation makes suspects of those that watch a subject of the variable, and evaluates nothing:
 * they wait until all lesser variables are correct, which in a conflict may be never.
 */
final class Watches {
  private final List<Clause> open = new ArrayList<>();

  /** The ranks of the variables with suspects. None is below {@link #cursor}. */
  private final BitSet suspected = new BitSet();

  private List<Variable> order = List.of();
  private int cursor;
  private long work;

  /** Starts without clauses. */
  void reset(List<Variable> variables) {
    order = variables;
    for (Variable variable : order) {
      for (Subject subject : variable.dependants) {
        subject.invalidate(variable);
        subject.watchers = null;
      }
      variable.dependants.clear();
      variable.suspects = null;
      variable.dominated.clear();
    }
    suspected.clear();
  }

  /** Takes a sorted clause that is not FALSE. */
  void add(Clause clause) {
    clause.dominant().dominated.add(clause);
    suspect(clause);
  }

  private void suspect(Clause clause) {
    Variable variable = clause.dominant();
    clause.next = variable.suspects;
    variable.suspects = clause;
    if (clause.next == null) {
      suspected.set(variable.rank);
      cursor = Math.min(cursor, variable.rank);
    }
  }

  void mutated(Variable variable) {
    List<Subject> dependants = variable.dependants;
    for (int i = 0; i < dependants.size(); i++) {
      Subject subject = dependants.get(i);
      subject.invalidate(variable);
      while (subject.watchers != null) {
        Clause clause = subject.watchers;
        subject.watchers = clause.next;
        suspect(clause);
        work++;
      }
      work += subject.size();
    }
    dependants.clear();
  }

  /** The false clause with the least dominant variable, or null if the structure is a model. */
  @Nullable Clause leastFalseClause() {
    for (int rank = suspected.nextSetBit(cursor); rank >= 0; rank = suspected.nextSetBit(rank)) {
      cursor = rank;
      Variable variable = order.get(rank);
      while (variable.suspects != null) {
        Clause clause = variable.suspects;
        int witness = trueLiteral(clause, clause.size());
        if (witness < 0) {
          return clause;
        }
        variable.suspects = clause.next;
        Subject subject = clause.literals[witness].subject;
        clause.witness = witness;
        clause.next = subject.watchers;
        subject.watchers = clause;
      }
      suspected.clear(rank);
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
   * The index of a true literal among the first few, or -1. The last witness is the likeliest, and
   * a low one the best, as low variables are mutated least often.
   */
  private int trueLiteral(Clause clause, int count) {
    Literal[] literals = clause.literals;
    work++;
    if (clause.witness < clause.sides && literals[clause.witness].holds()) {
      return clause.witness;
    }
    for (int i = clause.settled; i < count; i++) {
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
