package dev.entente.theory.lia.search;

import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rational solutions of a few linear constraints, held in a simplex of their own. {@link
 * LatticeSearch} uses it to add a bound, solve, and take the bound back, without making atoms or
 * involving the engine.
 *
 * <p>The variables of the constraints are called <em>coordinates</em>. Whatever can be bounded has
 * a number, its <em>row</em>: first the constraints' sums, and then the coordinates themselves.
 * These are not the rows of the tableau. In the place of a literal each bound has a <em>tag</em>,
 * which names its row and side, and a conflict is a set of tags.
 */
final class Polyhedron {
  private final List<Constraint> constraints;
  private final WorkBudget budget;
  private final Simplex simplex;

  /** Each row is its variable times its scale. */
  private final List<Variable> variables = new ArrayList<>();

  private final List<Rational> scales = new ArrayList<>();

  /**
   * Starts with no bound assumed.
   *
   * @param coordinates a distinct term of the right sort for each index of the constraints' sums
   */
  Polyhedron(
      Environment environment,
      WorkBudget budget,
      List<Term> coordinates,
      List<Constraint> constraints) {
    this.constraints = constraints;
    this.budget = budget;
    this.simplex = new Simplex(environment);
    for (Constraint constraint : constraints) {
      SparseVector sum = constraint.sum();
      Map<Term, Rational> multiples = new LinkedHashMap<>();
      for (int i = 0; i < sum.size(); i++) {
        multiples.put(coordinates.get(sum.index(i)), sum.value(i));
      }
      addRow(LinearForm.of(multiples, Rational.ZERO));
      budget.spend(sum.cost());
    }
    for (Term coordinate : coordinates) {
      addRow(LinearForm.of(coordinate));
    }
  }

  private void addRow(LinearForm form) {
    Rational content = form.content();
    variables.add(simplex.variables().of(form, content));
    scales.add(content);
  }

  List<Constraint> constraints() {
    return constraints;
  }

  int dimension() {
    return variables.size() - constraints.size();
  }

  int rowOfCoordinate(int coordinate) {
    return constraints.size() + coordinate;
  }

  /** The tag of a row's upper or lower bound. */
  static int tag(int row, boolean isUpper) {
    return 2 * row + (isUpper ? 1 : 0);
  }

  /** Assumes the bounds of the constraints, and solves. */
  Verdict assumeConstraints() {
    for (int row = 0; row < constraints.size(); row++) {
      Constraint constraint = constraints.get(row);
      if (!assume(row, false, constraint.lower()) || !assume(row, true, constraint.upper())) {
        return Verdict.CONFLICT;
      }
    }
    return solve();
  }

  /** Assumes a bound, if there is one. Returns false if it contradicts the opposite bound. */
  boolean assume(int row, boolean isUpper, @Nullable DeltaRational bound) {
    if (bound == null) {
      return true;
    }
    Rational scale = scales.get(row);
    DeltaRational value = new DeltaRational().add(scale.inverse(), bound).reduce();
    return simplex.assume(
        new Bound(variables.get(row), isUpper == scale.signum() > 0, value, tag(row, isUpper)));
  }

  /** Assumes a bound, and solves. */
  Verdict restrict(int row, boolean isUpper, Rational bound) {
    return assume(row, isUpper, DeltaRational.of(bound, 0)) ? solve() : Verdict.CONFLICT;
  }

  /** Looks for a rational point within the bounds, and gives up if the budget is exhausted. */
  Verdict solve() {
    return budget.isExhausted() ? Verdict.GAVE_UP : simplex.solve(budget.remaining());
  }

  /** The tags of the last conflict. */
  BitSet conflict() {
    IntList tags = new IntList();
    simplex.explainConflict(tags);
    BitSet set = new BitSet();
    for (int i = 0; i < tags.size(); i++) {
      set.set(tags.get(i));
    }
    return set;
  }

  /** A mark to {@link #retractTo return to}. The present bounds must have been solved. */
  int mark() {
    return simplex.bounds().size();
  }

  /** Drops the bounds since a mark. The point is then the last solution that was found. */
  void retractTo(int mark) {
    simplex.retractTo(mark);
  }

  DeltaRational valueOf(int row) {
    DeltaRational value = simplex.assignment().valueOf(variables.get(row));
    return new DeltaRational().add(scales.get(row), value).reduce();
  }

  /** The values of the coordinates. */
  DeltaRational[] point() {
    DeltaRational[] point = new DeltaRational[dimension()];
    for (int i = 0; i < point.length; i++) {
      point[i] = valueOf(rowOfCoordinate(i));
    }
    return point;
  }
}
