package dev.entente.theory.lia.equations;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;
import java.util.List;

/**
 * Solves the assumed equations over the integers (Griggio, "A Practical Approach to Satisfiability
 * Modulo Linear Integer Arithmetic"). Equations with rational solutions may have no integer
 * solution, as {@code x = 2y} and {@code x = 2z + 1} show, which is a conflict.
 *
 * <p>Solvable equations may still confine a variable to every n-th value, and its bounds can then
 * be tightened: with {@code x = 3y}, the bound {@code x >= 1} becomes {@code x >= 3}.
 */
public final class DiophantineEquations {
  private static final int PERCENT_OF_WORK = 15;

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final WorkBudget budget;
  private final Counter conflicts;
  private final Counter tightenings;

  /** Works on the given relaxation. */
  public DiophantineEquations(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.budget = new WorkBudget(context, PERCENT_OF_WORK);
    this.conflicts = context.counter("lia.diophantine_conflicts");
    this.tightenings = context.counter("lia.tightenings");
  }

  /**
   * Reports a conflict, or lemmas that cut off the current solution; {@code CONSISTENT} if neither
   * is found.
   */
  public Verdict refuteOrTighten() {
    if (!budget.tryStart()) {
      return Verdict.CONSISTENT;
    }
    Verdict verdict = solve();
    budget.finish(verdict == Verdict.CONFLICT);
    return verdict;
  }

  private Verdict solve() {
    List<Variable> equations = relaxation.fixed();
    if (equations.isEmpty()) {
      return Verdict.CONSISTENT;
    }
    Lattice lattice = new Lattice(relaxation, budget);
    List<Variable> bounded = relaxation.bounded();
    for (Variable variable : bounded) {
      lattice.track(variable);
    }
    for (Variable equation : equations) {
      int parameter = lattice.addEquation(equation, true);
      if (lattice.isFractional(parameter)) {
        lattice.explain(SparseVector.unit(parameter), context.conflict());
        conflicts.increment();
        return Verdict.CONFLICT;
      }
      if (budget.isExhausted()) {
        return Verdict.CONSISTENT;
      }
    }
    Verdict verdict = Verdict.CONSISTENT;
    for (int i = 0; i < bounded.size() && verdict != Verdict.CONFLICT; i++) {
      Verdict tightening = tighten(lattice, bounded.get(i));
      verdict = tightening == Verdict.CONSISTENT ? verdict : tightening;
    }
    return verdict;
  }

  /**
   * Writes a variable as {@code offset + stride * k} for an integer k, and rounds its bounds to
   * such values.
   */
  private Verdict tighten(Lattice lattice, Variable variable) {
    SparseVector row = lattice.row(variable);
    Rational stride = stride(lattice, row);
    if (stride.isZero() || (variable.isInteger() && stride.equals(Rational.ONE))) {
      return Verdict.CONSISTENT;
    }
    SparseVector residue = SparseVector.ZERO;
    DeltaRational offset = new DeltaRational();
    for (int i = 0; i < row.size(); i++) {
      int parameter = row.index(i);
      if (!lattice.isInteger(parameter) || !row.value(i).divide(stride).isInteger()) {
        residue = residue.plus(row.value(i), SparseVector.unit(parameter));
        offset.add(row.value(i), lattice.valueOf(parameter));
      }
    }
    Bound lower = variable.bound(false);
    Bound upper = variable.bound(true);
    DeltaRational least = lower == null ? null : rounded(lower, offset, stride);
    DeltaRational most = upper == null ? null : rounded(upper, offset, stride);
    if (least != null && most != null && least.compareTo(most) > 0) {
      LiteralSink conflict = context.conflict();
      Relaxation.explainBothBounds(variable, conflict);
      lattice.explain(residue, conflict);
      conflicts.increment();
      return Verdict.CONFLICT;
    }
    DeltaRational value = relaxation.valueOf(variable);
    if (lower != null && least != null && value.compareTo(least) < 0) {
      return cut(
          lattice, residue, lower, Inequalities.atLeast(context, variable.form(), least.real()));
    }
    if (upper != null && most != null && value.compareTo(most) > 0) {
      return cut(
          lattice, residue, upper, Inequalities.atMost(context, variable.form(), most.real()));
    }
    return Verdict.CONSISTENT;
  }

  /** The greatest common divisor of the free parameters' coefficients; 0 if one of them is real. */
  private static Rational stride(Lattice lattice, SparseVector row) {
    Rational stride = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      if (lattice.isFree(row.index(i))) {
        if (!lattice.isInteger(row.index(i))) {
          return Rational.ZERO;
        }
        stride = stride.gcd(row.value(i));
      }
    }
    return stride;
  }

  private static DeltaRational rounded(Bound bound, DeltaRational offset, Rational stride) {
    DeltaRational distance = new DeltaRational().set(bound.value()).add(-1, offset);
    DeltaRational strides = new DeltaRational().add(stride.inverse(), distance);
    Rational whole = bound.isUpper() ? strides.floor() : strides.ceiling();
    return DeltaRational.of(whole.multiply(stride), 0).add(1, offset);
  }

  private Verdict cut(Lattice lattice, SparseVector residue, Bound old, int tighter) {
    IntList reasons = new IntList();
    reasons.add(old.literal());
    lattice.explain(residue, reasons);
    relaxation.lemma(reasons, tighter);
    tightenings.increment();
    return Verdict.LEMMAS;
  }
}
