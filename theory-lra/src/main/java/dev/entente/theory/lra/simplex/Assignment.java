package dev.entente.theory.lra.simplex;

import dev.entente.api.kit.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of the variables, which always satisfy the equations but not always the bounds.
 *
 * <p>Invariant: a variable that is out of its bounds is a {@link #suspects suspect}. The last
 * values that satisfied all bounds are remembered. They satisfy any fewer bounds too, so after a
 * conflict the search returns to them and has nothing to repair.
 */
public final class Assignment {
  final IdSet suspects = new IdSet();

  private final Variables variables;
  private final Tableau tableau;
  private final IntList changed = new IntList();
  private final List<DeltaRational> committed = new ArrayList<>();
  private long work;

  Assignment(Variables variables, Tableau tableau) {
    this.variables = variables;
    this.tableau = tableau;
  }

  /** The value of a variable. The caller must not change it, nor keep it over a change. */
  public DeltaRational valueOf(Variable variable) {
    Row definition = variable.definition;
    return definition != null && variable.basic ? evaluate(variable, definition) : variable.value;
  }

  private DeltaRational evaluate(Variable slack, Row definition) {
    DeltaRational sum = slack.value.clear();
    for (int i = 1; i < definition.size(); i++) {
      definition.addProduct(sum, i, variables.get(definition.variable(i)).value);
    }
    work += (long) definition.size() * sum.weight();
    return sum;
  }

  /** Adds an amount to a non-basic variable, and moves the basic ones along. */
  public void shift(Variable variable, DeltaRational amount) {
    boolean up = amount.signum() > 0;
    remember(variable);
    variable.value.add(1, amount).reduce();
    suspect(variable, up);
    for (int place = 0; place < variable.columnSize; place++) {
      Row row = tableau.rowInColumn(variable, place);
      int entry = tableau.entryInColumn(variable, place);
      Variable basic = variables.get(row.variable(0));
      remember(basic);
      row.addBalance(basic.value, 0, entry, amount);
      work += basic.value.reduce().weight();
      suspect(basic, up == row.isPositive(entry));
    }
  }

  /** Gives new values to any unknowns, basic or not. The slacks follow. */
  public void set(List<Variable> unknowns, List<DeltaRational> values) {
    IdSet slacks = new IdSet();
    for (int i = 0; i < unknowns.size(); i++) {
      Variable unknown = unknowns.get(i);
      remember(unknown);
      unknown.value.set(values.get(i)).reduce();
      suspects.add(unknown.id);
      for (int j = 0; j < unknown.occurrenceCount; j++) {
        slacks.add(unknown.occurrences[j] >> 1);
      }
    }
    for (int id = slacks.next(0); id != IdSet.NONE; id = slacks.next(id + 1)) {
      Variable slack = variables.get(id);
      suspects.add(id);
      if (!slack.basic) {
        remember(slack);
        evaluate(slack, slack.definition()).reduce();
      }
    }
  }

  /** Starts to keep the value of a variable that has just left the basis at a bound. */
  void settle(Variable variable, Bound bound) {
    remember(variable);
    variable.value.set(bound.value);
  }

  /** Suspects a variable that has moved, and the slacks that it has moved towards a bound. */
  private void suspect(Variable variable, boolean up) {
    if (variable.bound(up) != null) {
      suspects.add(variable.id);
    }
    int[] occurrences = variable.occurrences;
    for (int i = 0; i < variable.occurrenceCount; i++) {
      Variable slack = variables.get(occurrences[i] >> 1);
      if (slack.basic && slack.bound(up == ((occurrences[i] & 1) == 0)) != null) {
        suspects.add(slack.id);
      }
    }
    work += variable.occurrenceCount + 1;
  }

  /** The first variable from an id on that is out of its bounds. Its value is then up to date. */
  @Nullable Variable nextViolated(int from) {
    for (int id = suspects.next(from); id != IdSet.NONE; id = suspects.next(id + 1)) {
      Variable variable = variables.get(id);
      if (!variable.admits(valueOf(variable))) {
        return variable;
      }
      suspects.remove(id);
    }
    return null;
  }

  /** Commits the values if they satisfy all bounds, and otherwise rolls back; tells which. */
  public boolean commitIfFeasible() {
    boolean feasible = nextViolated(0) == null;
    if (feasible) {
      commit();
    } else {
      rollBack();
    }
    return feasible;
  }

  /** Makes the present values, which satisfy all bounds, the ones to return to. */
  void commit() {
    for (int i = 0; i < changed.size(); i++) {
      variables.get(changed.get(i)).changed = false;
    }
    changed.clear();
  }

  /** Returns to the committed values. The bounds assumed since the commit must be gone. */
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
    suspects.clear();
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private void remember(Variable variable) {
    if (!variable.changed) {
      variable.changed = true;
      if (changed.size() == committed.size()) {
        committed.add(new DeltaRational());
      }
      committed.get(changed.size()).set(variable.value);
      changed.add(variable.id);
    }
  }
}
