package dev.entente.gdpll.search;

import org.jspecify.annotations.Nullable;

/**
 * What literals speak of: a proposition, or a linear form. It is evaluated once for all its
 * literals, and keeps the result until one of its variables is mutated.
 *
 * <p>Invariant: an evaluated subject is among the dependants of each of its variables, once.
 */
public abstract class Subject {
  private final Variable[] variables;
  private final boolean[] listed;
  private final int id;
  private boolean evaluated;

  /** The index of the greatest variable. */
  private int dominant;

  /** Sorts subjects by their greatest variables, and then by their ids. */
  long key;

  /** The first of the clauses whose witness is a literal of this subject. */
  @Nullable Clause watchers;

  /**
   * A subject over distinct variables, at least one.
   *
   * @param id tells it from other subjects of the same calculus
   */
  protected Subject(int id, Variable[] variables) {
    this.id = id;
    this.variables = variables;
    listed = new boolean[variables.length];
    followOrder();
  }

  /** Computes and keeps the value in the structure. */
  protected abstract void evaluate();

  /** Brings the kept value up to date. */
  protected final void refresh() {
    if (!evaluated) {
      evaluated = true;
      evaluate();
      for (int i = 0; i < variables.length; i++) {
        if (!listed[i]) {
          listed[i] = true;
          variables[i].dependants.add(this);
        }
      }
    }
  }

  /** Hears that a variable has changed, and is about to clear its list of dependants. */
  final void invalidate(Variable mutated) {
    evaluated = false;
    for (int i = 0; i < variables.length; i++) {
      listed[i] &= variables[i] != mutated;
    }
  }

  /** Finds the greatest variable anew, as the order may have changed. */
  public final void followOrder() {
    for (int i = 0; i < variables.length; i++) {
      if (variables[i].rank > variables[dominant].rank) {
        dominant = i;
      }
    }
    key = (long) variables[dominant].rank << Integer.SIZE | Integer.toUnsignedLong(id);
  }

  /** The number of variables. */
  public final int size() {
    return variables.length;
  }

  /** The index of the greatest variable. */
  protected final int dominantIndex() {
    return dominant;
  }

  /** The greatest variable. */
  public final Variable dominant() {
    return variables[dominant];
  }
}
