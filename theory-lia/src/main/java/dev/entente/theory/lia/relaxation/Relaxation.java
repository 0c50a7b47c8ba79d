package dev.entente.theory.lia.relaxation;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The integer techniques' access to the simplex. The simplex solves the <em>rational
 * relaxation</em> of the problem: the same constraints, but integer variables may take any rational
 * value.
 *
 * <p>Through this class a technique reads that solution: which unknowns are fractional, which
 * bounds are <em>tight</em> (the value lies on the bound), and which variables are <em>fixed</em>
 * (their bounds leave one value). The class also changes the solution, by {@link #roundNonBasics
 * rounding the non-basic variables} and solving again, and passes a technique's {@link #lemma
 * lemmas} to the engine.
 */
public final class Relaxation {
  private final TheoryContext context;
  private final Simplex simplex;
  private final List<Variable> fractional = new ArrayList<>();

  /** A view of the given simplex. */
  public Relaxation(TheoryContext context, Simplex simplex) {
    this.context = context;
    this.simplex = simplex;
  }

  /** The simplex that holds the solution. */
  public Simplex simplex() {
    return simplex;
  }

  /** The variable with the given id. */
  public Variable variable(int id) {
    return simplex.variables().get(id);
  }

  /** The value of a variable in the solution. */
  public DeltaRational valueOf(Variable variable) {
    return simplex.assignment().valueOf(variable);
  }

  /** Whether every integer unknown has an integer value. */
  public boolean isIntegral() {
    fractional.clear();
    List<Variable> unknowns = simplex.variables().unknowns();
    for (int i = 0; i < unknowns.size(); i++) {
      if (isFractional(unknowns.get(i))) {
        fractional.add(unknowns.get(i));
      }
    }
    context.spend(unknowns.size());
    return fractional.isEmpty();
  }

  /** Whether the variable is an integer and its value is not. */
  public boolean isFractional(Variable variable) {
    return variable.isInteger() && !valueOf(variable).isInteger();
  }

  /** The integer unknowns that had fractional values in the last call of {@link #isIntegral}. */
  public List<Variable> fractional() {
    return fractional;
  }

  /**
   * Gives integer values to the non-basic integer variables, and solves again. Such a variable is
   * fractional only if backtracking has restored a value from a time when the variable was basic.
   *
   * @param toVertex whether to move every bounded non-basic variable onto a bound
   */
  public Verdict roundNonBasics(boolean toVertex) {
    for (int id = 0; id < simplex.variables().size(); id++) {
      Variable variable = variable(id);
      if (variable.isBasic()) {
        continue;
      }
      Bound lower = variable.bound(false);
      Bound bound = lower != null ? lower : variable.bound(true);
      if (toVertex && bound != null && tightBound(variable) == null) {
        simplex.moveTo(variable, bound.value());
      } else if (isFractional(variable)) {
        simplex.moveTo(variable, DeltaRational.of(nearest(valueOf(variable).real()), 0));
      }
    }
    Verdict verdict = simplex.solve();
    assert verdict != Verdict.CONFLICT : "these bounds have just had a solution";
    return verdict;
  }

  /** The bound that a variable's value lies on, if any. */
  public @Nullable Bound tightBound(Variable variable) {
    Bound lower = variable.bound(false);
    Bound upper = variable.bound(true);
    if (lower != null && valueOf(variable).compareTo(lower.value()) == 0) {
      return lower;
    }
    return upper != null && valueOf(variable).compareTo(upper.value()) == 0 ? upper : null;
  }

  /** The variables that have a bound. */
  public List<Variable> bounded() {
    List<Variable> bounded = new ArrayList<>();
    for (int id = 0; id < simplex.variables().size(); id++) {
      if (variable(id).isBounded()) {
        bounded.add(variable(id));
      }
    }
    context.spend(simplex.variables().size());
    return bounded;
  }

  /** The variables whose bounds leave one value: the unknowns, and then the slacks. */
  public List<Variable> fixed() {
    List<Variable> unknowns = new ArrayList<>();
    List<Variable> slacks = new ArrayList<>();
    for (Variable variable : bounded()) {
      if (variable.isFixed()) {
        (variable.isUnknown() ? unknowns : slacks).add(variable);
      }
    }
    unknowns.addAll(slacks);
    return unknowns;
  }

  /** Queues the lemma that some assumed literals imply a consequence. */
  public void lemma(IntList reasons, int consequence) {
    int[] clause = new int[reasons.size() + 1];
    for (int i = 0; i < reasons.size(); i++) {
      clause[i] = Literals.negate(reasons.get(i));
    }
    clause[reasons.size()] = consequence;
    context.lemma(clause);
  }

  /** Gives the literals of both bounds of a variable that has both. */
  public static void explainBothBounds(Variable variable, LiteralSink literals) {
    literals.add(Objects.requireNonNull(variable.bound(false)).literal());
    literals.add(Objects.requireNonNull(variable.bound(true)).literal());
  }

  /** An integer that is at most one half away. */
  public static Rational nearest(Rational value) {
    return value.isInteger() ? value : value.add(Rational.of(1, 2)).floor();
  }
}
