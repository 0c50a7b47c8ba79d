package dev.entente.gdpll.search;

import org.jspecify.annotations.Nullable;

/**
 * The part of a literal that depends on variables: the linear form {@code x - y} in {@code x - y <=
 * 3}, or the proposition {@code p} in {@code not p}. Literals share their expressions, so that the
 * search evaluates {@code x - y} once for all the bounds on it. An expression caches its value
 * until the value of one of its variables changes.
 *
 * <p>Invariant: each variable has a list of <em>dependants</em>, the expressions to invalidate when
 * it changes. An expression with a cached value is listed once among the dependants of each of its
 * variables.
 */
public abstract class Expression {
  private final Variable[] variables;
  private final boolean[] listed;
  private final int id;
  private boolean evaluated;

  /** The index of the greatest variable. */
  private int dominant;

  /** Sorts expressions by their greatest variables, and then by their ids. */
  long key;

  /** The first of the clauses whose witness is a literal of this expression. */
  @Nullable Clause watchers;

  /**
   * An expression over distinct variables, at least one.
   *
   * @param id distinguishes it from other expressions of the same calculus
   */
  protected Expression(int id, Variable[] variables) {
    this.id = id;
    this.variables = variables;
    listed = new boolean[variables.length];
    followOrder();
  }

  /** Computes and caches the value under the variables' current values. */
  protected abstract void evaluate();

  /** Brings the cached value up to date. */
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

  /** Called when a variable has changed, and is about to clear its list of dependants. */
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
