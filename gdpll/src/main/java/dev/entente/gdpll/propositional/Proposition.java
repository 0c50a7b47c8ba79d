package dev.entente.gdpll.propositional;

import dev.entente.gdpll.search.Expression;
import dev.entente.gdpll.search.Literal;
import dev.entente.gdpll.search.Variable;

/** A Boolean variable of the search, with its current value. That value is false at first. */
public final class Proposition extends Variable {
  private final int id;
  private final Literal affirmed;
  private final Literal denied;
  private boolean value;

  Proposition(Resolution calculus, int id) {
    super(calculus);
    this.id = id;
    Truth truth = new Truth();
    affirmed = new Signed(truth, true);
    denied = new Signed(truth, false);
  }

  /** The number of propositions that were made before this one. */
  public int id() {
    return id;
  }

  /** The literal that says that the proposition has a value. */
  public Literal literal(boolean truth) {
    return truth ? affirmed : denied;
  }

  /** Sets the value. Outside a calculus, only before a search starts. */
  public void set(boolean truth) {
    value = truth;
  }

  boolean value() {
    return value;
  }

  private final class Truth extends Expression {
    Truth() {
      super(id, new Variable[] {Proposition.this});
    }

    @Override
    protected void evaluate() {}

    boolean get() {
      refresh();
      return value;
    }
  }

  private final class Signed extends Literal {
    private final Truth truth;

    Signed(Truth truth, boolean positive) {
      super(truth, positive);
      this.truth = truth;
    }

    @Override
    public boolean holds() {
      return truth.get() == isPositive();
    }

    @Override
    public Literal negate() {
      return literal(!isPositive());
    }

    @Override
    public boolean implies(Literal other) {
      return true;
    }

    @Override
    public String toString() {
      return (isPositive() ? "p" : "not p") + id;
    }
  }
}
