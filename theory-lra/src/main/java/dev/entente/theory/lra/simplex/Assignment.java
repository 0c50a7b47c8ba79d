package dev.entente.theory.lra.simplex;

import dev.entente.api.kit.IntList;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The current values of the simplex's variables. They always satisfy the equations of the {@link
 * Tableau}, but during a search they may violate bounds. Every variable that violates a bound is in
 * the set {@link #possiblyViolated}, so the search need not look at the others.
 *
 * <p>The value of a basic slack is not stored, but computed from its definition when needed.
 *
 * <p>Values that satisfy all bounds are <em>committed</em>. Backtracking only removes bounds, so
 * after a conflict the solver rolls back to the committed values, and has nothing to repair.
 */
public final class Assignment {
  final IdSet possiblyViolated = new IdSet();

  private final Variables variables;
  private final Tableau tableau;
  private final IntList changed = new IntList();
  private final List<DeltaRational> committed = new ArrayList<>();
  private long work;

  Assignment(Variables variables, Tableau tableau) {
    this.variables = variables;
    this.tableau = tableau;
  }

  /** The value of a variable. The caller must not change it, nor keep it while values change. */
  public DeltaRational valueOf(Variable variable) {
    Row definition = variable.definition;
    return definition != null && variable.basic ? evaluate(variable, definition) : variable.value;
  }

  private DeltaRational evaluate(Variable slack, Row definition) {
    DeltaRational sum = slack.value.clear();
    for (int i = 1; i < definition.size(); i++) {
      definition.addProduct(sum, i, variables.get(definition.variable(i)).value);
    }
    work += (long) definition.size() * sum.cost();
    return sum;
  }

  /** Adds an amount to a non-basic variable, and updates the basic variables to match. */
  public void shift(Variable variable, DeltaRational amount) {
    boolean up = amount.signum() > 0;
    saveForRollBack(variable);
    variable.value.add(1, amount).reduce();
    markMoved(variable, up);
    for (int place = 0; place < variable.columnSize; place++) {
      Row row = tableau.rowInColumn(variable, place);
      int entry = tableau.entryInColumn(variable, place);
      Variable basic = variables.get(row.variable(0));
      saveForRollBack(basic);
      row.addCompensation(basic.value, 0, entry, amount);
      work += basic.value.reduce().cost();
      markMoved(basic, up == row.isPositive(entry));
    }
  }

  /** Gives new values to any unknowns, basic or not. The slacks follow. */
  public void set(List<Variable> unknowns, List<DeltaRational> values) {
    IdSet slacks = new IdSet();
    for (int i = 0; i < unknowns.size(); i++) {
      Variable unknown = unknowns.get(i);
      saveForRollBack(unknown);
      unknown.value.set(values.get(i)).reduce();
      possiblyViolated.add(unknown.id);
      for (int j = 0; j < unknown.occurrenceCount; j++) {
        slacks.add(unknown.occurrenceSlack(j));
      }
    }
    for (int id = slacks.next(0); id != IdSet.NONE; id = slacks.next(id + 1)) {
      Variable slack = variables.get(id);
      possiblyViolated.add(id);
      if (!slack.basic) {
        saveForRollBack(slack);
        evaluate(slack, slack.definition()).reduce();
      }
    }
  }

  /** Stores the value of a variable that has just left the basis, and lies on the given bound. */
  void setToBound(Variable variable, Bound bound) {
    saveForRollBack(variable);
    variable.value.set(bound.value);
  }

  /** Marks a moved variable and its slacks as possibly violated, if they moved towards a bound. */
  private void markMoved(Variable variable, boolean up) {
    if (variable.bound(up) != null) {
      possiblyViolated.add(variable.id);
    }
    int[] occurrences = variable.occurrences;
    for (int i = 0; i < variable.occurrenceCount; i++) {
      if (variables.approachesBound(occurrences[i], up)) {
        possiblyViolated.add(occurrences[i] >> 1);
      }
    }
    work += variable.occurrenceCount + 1;
  }

  /** The first variable from an id on that is out of its bounds. Its value is then up to date. */
  @Nullable Variable nextViolated(int from) {
    for (int id = possiblyViolated.next(from);
        id != IdSet.NONE;
        id = possiblyViolated.next(id + 1)) {
      Variable variable = variables.get(id);
      if (!variable.allows(valueOf(variable))) {
        return variable;
      }
      possiblyViolated.remove(id);
    }
    return null;
  }

  /** Commits the values if they satisfy all bounds, and otherwise rolls back and returns false. */
  public boolean commitIfFeasible() {
    boolean feasible = nextViolated(0) == null;
    if (feasible) {
      commit();
    } else {
      rollBack();
    }
    return feasible;
  }

  /** Commits the current values, which must satisfy all bounds. */
  void commit() {
    for (int i = 0; i < changed.size(); i++) {
      variables.get(changed.get(i)).changedSinceCommit = false;
    }
    changed.clear();
  }

  /** Returns to the committed values, and marks no variable as possibly violated. */
  public void rollBack() {
    for (int i = 0; i < changed.size(); i++) {
      variables.get(changed.get(i)).value.set(committed.get(i));
    }
    for (int i = 0; i < changed.size(); i++) {
      Variable variable = variables.get(changed.get(i));
      if (variable.definition != null && !variable.basic) {
        evaluate(variable, variable.definition).reduce();
      }
    }
    commit();
    possiblyViolated.clear();
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private void saveForRollBack(Variable variable) {
    if (!variable.changedSinceCommit) {
      variable.changedSinceCommit = true;
      if (changed.size() == committed.size()) {
        committed.add(new DeltaRational());
      }
      committed.get(changed.size()).set(variable.value);
      changed.add(variable.id);
    }
  }
}
