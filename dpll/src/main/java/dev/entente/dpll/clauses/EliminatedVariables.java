package dev.entente.dpll.clauses;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import java.util.BitSet;

/**
 * Remembers the Boolean variables that have been eliminated from the search by resolution, each
 * with the clauses in which it occurred. Those clauses are kept for two purposes.
 *
 * <p>They give the variable its value in a model: true if one of them would otherwise be false (Eén
 * and Biere). And they <em>restore</em> the variable, by returning to the search, when a later
 * clause, an assumption or a theory mentions it (Nadel, Ryvchin and Strichman). So nobody has to
 * say beforehand which variables will be used again.
 *
 * <p>Invariant: an eliminated variable has no value on the trail and is in no clause of the search.
 * Its own clauses hold no variable that was eliminated before it.
 */
public final class EliminatedVariables {
  private static final int ACTIVE = -1;

  private final Trail trail;
  private final VariableOrder order;
  private final ClauseQueue queue;
  private final Counter restorations;
  private final BitSet frozen = new BitSet();

  /** For each variable, where its clauses start in {@link #words}, or {@link #ACTIVE}. */
  private final IntList starts = new IntList();

  /** The clauses of one variable are {@code [size][literal]...[size][literal]...[0]}. */
  private final IntList words = new IntList();

  /** For each variable, its true literal in the model, and the model for which that holds. */
  private final IntList values = new IntList();

  private final IntList models = new IntList();
  private final IntList waiting = new IntList();
  private int model;

  public EliminatedVariables(
      Trail trail, VariableOrder order, ClauseQueue queue, Environment environment) {
    this.trail = trail;
    this.order = order;
    this.queue = queue;
    restorations = environment.counter("dpll.restored_variables");
  }

  /** Whether the variable of a literal is eliminated. */
  public boolean contains(int literal) {
    int variable = Literals.variable(literal);
    return variable < starts.size() && starts.get(variable) != ACTIVE;
  }

  public boolean containsAny(IntList literals) {
    for (int i = 0; i < literals.size() && !starts.isEmpty(); i++) {
      if (contains(literals.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Records an eliminated variable. Each of its clauses is {@code [size][literal]...}. */
  public void add(int variable, IntList clauses) {
    starts.growTo(variable + 1, ACTIVE);
    starts.set(variable, words.size());
    words.addAll(clauses);
    words.add(0);
    order.setEliminated(variable, true);
  }

  public boolean isFrozen(int variable) {
    return frozen.get(variable);
  }

  /** Keeps the variable of a literal in the search for good, and restores it if need be. */
  public void freeze(int literal) {
    frozen.set(Literals.variable(literal));
    if (contains(literal)) {
      restore(Literals.variable(literal));
    }
  }

  /** Restores the eliminated variables of a clause that is about to join the search. */
  public void restoreVariablesOf(IntList clause) {
    for (int i = 0; i < clause.size() && !starts.isEmpty(); i++) {
      if (contains(clause.get(i))) {
        freeze(clause.get(i));
      }
    }
  }

  /** Queues the clauses. Those that hold other eliminated variables will restore them in turn. */
  private void restore(int variable) {
    restorations.increment();
    for (int at = starts.get(variable); words.get(at) > 0; at += words.get(at) + 1) {
      int[] clause = new int[words.get(at)];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = words.get(at + 1 + i);
      }
      queue.add(clause, false);
    }
    starts.set(variable, ACTIVE);
    order.setEliminated(variable, false);
    // Even a variable without clauses must get a value before the theory's verdict is final.
    int literal = Literals.positive(variable);
    queue.add(new int[] {literal, Literals.negate(literal)}, false);
  }

  /** Forgets the values of the last model, and freezes the assumptions of the next search. */
  public void beforeSearch(int[] assumptions) {
    model++;
    for (int assumption : assumptions) {
      freeze(assumption);
    }
  }

  /**
   * Whether a literal of an eliminated variable is true in the model that extends the trail. Only
   * the variables on which the answer depends are evaluated.
   */
  public boolean isTrue(int literal) {
    values.growTo(starts.size(), Literals.NONE);
    models.growTo(starts.size(), model - 1);
    waiting.add(Literals.variable(literal));
    while (!waiting.isEmpty()) {
      int variable = waiting.last();
      if (models.get(variable) == model || !awaitsOthers(variable)) {
        evaluate(waiting.pop());
      }
    }
    return values.get(Literals.variable(literal)) == literal;
  }

  /** Puts the variables that must be evaluated first on the stack, and tells if there are any. */
  private boolean awaitsOthers(int variable) {
    int before = waiting.size();
    for (int at = starts.get(variable); words.get(at) > 0; at += words.get(at) + 1) {
      for (int i = 1; i <= words.get(at); i++) {
        int other = Literals.variable(words.get(at + i));
        if (other != variable && contains(words.get(at + i)) && models.get(other) != model) {
          waiting.add(other);
        }
      }
    }
    return waiting.size() > before;
  }

  /** Makes the variable false, unless that would make one of its clauses false. */
  private void evaluate(int variable) {
    if (models.get(variable) == model) {
      return;
    }
    int positive = Literals.positive(variable);
    models.set(variable, model);
    values.set(variable, Literals.negate(positive));
    for (int at = starts.get(variable); words.get(at) > 0; at += words.get(at) + 1) {
      if (isFalseClause(at)) {
        values.set(variable, positive);
        return;
      }
    }
  }

  private boolean isFalseClause(int at) {
    for (int i = 1; i <= words.get(at); i++) {
      int literal = words.get(at + i);
      boolean isFalse =
          contains(literal)
              ? values.get(Literals.variable(literal)) != literal
              : trail.isFalse(literal);
      if (!isFalse) {
        return false;
      }
    }
    return true;
  }
}
