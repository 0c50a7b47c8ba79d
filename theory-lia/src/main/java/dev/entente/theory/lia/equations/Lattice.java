package dev.entente.theory.lia.equations;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The integer solutions of a system of linear equations. For example, the solutions of {@code 2x +
 * 4y = 6} are {@code x = 3 - 2y} for any integer y. Such a regular grid of points is a lattice.
 *
 * <p>The method is a change of variables. With {@code p = x + 2y} in the place of x, the equation
 * reads {@code 2p = 6}. The new variables, here p and y, are called <em>parameters</em>. The
 * equation <em>determines</em> p, and leaves y <em>free</em> to take any value. Had the equation
 * been {@code 2x + 4y = 3}, p would be 3/2: a determined parameter that is fractional shows that
 * there is no integer solution.
 *
 * <p>At first each unknown is its own parameter, under the same id. {@link #addEquation} runs
 * Euclid's algorithm on an equation's coefficients: it adds multiples of one parameter to another,
 * until one free parameter is left in the equation. That brings the system to Hermite normal form.
 * The invariant is that the integer parameters are all integral exactly when the integer unknowns
 * are. A real parameter takes up the rest of an equation in one step (Christ and Hoenicke, "Cutting
 * the Mix").
 *
 * <p>An equation is given as a variable of the simplex, and says that this variable keeps its
 * current value. A variable is <em>tracked</em> if its sum is kept in terms of the parameters.
 */
public final class Lattice {
  /** Stands for no parameter. */
  public static final int NONE = -1;

  private static final long WORK_PER_TRACKED_ENTRY = 4;

  private final Relaxation relaxation;
  private final WorkBudget budget;

  /** By variable: the variable as a sum of parameters, if it is tracked. */
  private final @Nullable SparseVector[] rows;

  /** By parameter: the parameter as a sum of unknowns, unless it is still its own unknown. */
  private final @Nullable SparseVector[] forms;

  /** By parameter: the variables whose rows may hold it. */
  private final @Nullable IntList[] columns;

  /** By parameter: its place in the order of determination plus 1, or 0 while it is free. */
  private final int[] ranks;

  private final IntList determined = new IntList();
  private final List<Variable> equations = new ArrayList<>();

  /** Starts with no equation, and charges its work to the budget. */
  public Lattice(Relaxation relaxation, WorkBudget budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    int size = relaxation.simplex().variables().size();
    rows = new SparseVector[size];
    forms = new SparseVector[size];
    columns = new IntList[size];
    ranks = new int[size];
    budget.spend(size);
  }

  /** Keeps a variable written as a sum of parameters. Call this before adding any equation. */
  public void track(Variable variable) {
    SparseVector row = SparseVector.of(variable);
    rows[variable.id()] = row;
    for (int i = 0; i < row.size(); i++) {
      column(row.index(i)).add(variable.id());
    }
    budget.spend(WORK_PER_TRACKED_ENTRY * row.size());
  }

  /** A tracked variable as a sum of parameters. */
  public SparseVector row(Variable variable) {
    return Objects.requireNonNull(rows[variable.id()]);
  }

  /** The summands of a tracked variable whose parameters are free, or else the other summands. */
  public SparseVector part(Variable variable, boolean free) {
    SparseVector row = row(variable);
    int[] parameters = new int[row.size()];
    Rational[] values = new Rational[row.size()];
    int count = 0;
    for (int i = 0; i < row.size(); i++) {
      if (isFree(row.index(i)) == free) {
        parameters[count] = row.index(i);
        values[count++] = row.value(i);
      }
    }
    return new SparseVector(parameters, values, count);
  }

  /** A number above the ids of all parameters. */
  public int idLimit() {
    return ranks.length;
  }

  /** A parameter as a sum of terms. */
  public LinearForm asSum(int parameter) {
    SparseVector form = form(parameter);
    Map<Term, Rational> multiples = new LinkedHashMap<>();
    for (int i = 0; i < form.size(); i++) {
      multiples.put(relaxation.variable(form.index(i)).form().variable(0), form.value(i));
    }
    return LinearForm.of(multiples, Rational.ZERO);
  }

  private SparseVector form(int parameter) {
    SparseVector form = forms[parameter];
    return form == null ? SparseVector.unit(parameter) : form;
  }

  /** Whether the equations leave the value of a parameter open. */
  public boolean isFree(int parameter) {
    return ranks[parameter] == 0;
  }

  /** Whether a parameter must be an integer. */
  public boolean isInteger(int parameter) {
    return relaxation.variable(parameter).isInteger();
  }

  /** The value of a parameter in the present solution. */
  public DeltaRational valueOf(int parameter) {
    SparseVector form = form(parameter);
    DeltaRational sum = new DeltaRational();
    for (int i = 0; i < form.size(); i++) {
      sum.add(form.value(i), relaxation.valueOf(relaxation.variable(form.index(i))));
    }
    return sum.reduce();
  }

  /** The value of a sum of parameters in the present solution. */
  public DeltaRational valueOf(SparseVector parameters) {
    DeltaRational sum = new DeltaRational();
    for (int i = 0; i < parameters.size(); i++) {
      sum.add(parameters.value(i), valueOf(parameters.index(i)));
      budget.spend(form(parameters.index(i)).size());
    }
    return sum.reduce();
  }

  /** Whether an integer parameter has a fractional value; false for {@link #NONE}. */
  public boolean isFractional(int parameter) {
    return parameter != NONE && isInteger(parameter) && !valueOf(parameter).isInteger();
  }

  /**
   * Adds the equation that a tracked variable keeps its value. Returns the parameter that this
   * determines, or {@link #NONE} if the equation follows from the earlier equations or the budget
   * ran out.
   *
   * <p>The parameter is made to grow as the variable moves in the given direction, and as far as
   * possible with the earlier parameters too. If the equations come from tight inequalities, those
   * inequalities then bound the parameter from below.
   */
  public int addEquation(Variable variable, boolean upwards) {
    int pivot = choosePivot(row(variable));
    while (pivot != NONE && freeCount(row(variable)) > 1 && !budget.isExhausted()) {
      reduce(row(variable), pivot, false);
      pivot = choosePivot(row(variable));
    }
    if (pivot == NONE || freeCount(row(variable)) > 1) {
      return NONE;
    }
    if (row(variable).at(pivot).signum() > 0 != upwards) {
      negate(pivot);
    }
    reduce(row(variable), pivot, true);
    determined.add(pivot);
    equations.add(variable);
    ranks[pivot] = determined.size();
    return pivot;
  }

  /** Adds equations. Returns false if they have no integer solution, or the budget runs out. */
  public boolean addSolvableEquations(List<Variable> variables) {
    for (Variable variable : variables) {
      if (isFractional(addEquation(variable, true)) || budget.isExhausted()) {
        return false;
      }
    }
    return true;
  }

  private int freeCount(SparseVector row) {
    int count = 0;
    for (int i = 0; i < row.size(); i++) {
      count += isFree(row.index(i)) ? 1 : 0;
    }
    return count;
  }

  /**
   * A free real parameter, or else the free parameter with the least coefficient. Ties go to the
   * rarest.
   */
  private int choosePivot(SparseVector row) {
    int best = NONE;
    Rational least = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      int parameter = row.index(i);
      if (isFree(parameter)) {
        Rational size = isInteger(parameter) ? row.value(i).abs() : Rational.ZERO;
        int order = best == NONE ? -1 : size.compareTo(least);
        if (order < 0 || (order == 0 && column(parameter).size() < column(best).size())) {
          best = parameter;
          least = size;
        }
      }
    }
    return best;
  }

  /**
   * One step of Euclid's algorithm: reduces the coefficients of the row's other free parameters (or
   * else of its determined parameters) modulo the pivot's coefficient, by redefining the pivot.
   */
  private void reduce(SparseVector row, int pivot, boolean ofDetermined) {
    Rational divisor = row.at(pivot);
    int[] parameters = new int[row.size()];
    Rational[] quotients = new Rational[row.size()];
    int count = 0;
    SparseVector form = form(pivot);
    for (int i = 0; i < row.size(); i++) {
      int parameter = row.index(i);
      if (parameter == pivot
          || isFree(parameter) == ofDetermined
          || (isInteger(pivot) && !isInteger(parameter))) {
        continue;
      }
      Rational quotient = row.value(i).divide(divisor);
      if (isInteger(pivot)) {
        quotient = ofDetermined ? quotient.ceiling() : Relaxation.nearest(quotient);
      }
      if (!quotient.isZero()) {
        parameters[count] = parameter;
        quotients[count++] = quotient;
        form = form.plus(quotient, form(parameter));
        budget.spend(form.cost());
      }
    }
    if (count > 0) {
      forms[pivot] = form;
      subtractInColumn(pivot, new SparseVector(parameters, quotients, count));
    }
  }

  private void negate(int parameter) {
    Rational two = Rational.of(2);
    forms[parameter] = form(parameter).plus(two.negate(), form(parameter));
    subtractInColumn(parameter, new SparseVector(new int[] {parameter}, new Rational[] {two}, 1));
  }

  /** Replaces a parameter by itself minus a sum, in every row. */
  private void subtractInColumn(int parameter, SparseVector sum) {
    IntList column = column(parameter);
    column.sort();
    int kept = 0;
    for (int place = 0, size = column.size(); place < size; place++) {
      int id = column.get(place);
      SparseVector row = Objects.requireNonNull(rows[id]);
      Rational factor = row.at(parameter);
      if (factor.isZero() || (kept > 0 && column.get(kept - 1) == id)) {
        continue;
      }
      column.set(kept++, id);
      for (int i = 0; i < sum.size(); i++) {
        if (isFree(sum.index(i)) && row.at(sum.index(i)).isZero()) {
          column(sum.index(i)).add(id);
        }
      }
      SparseVector changed = row.plus(factor.negate(), sum);
      rows[id] = changed;
      budget.spend(changed.cost());
    }
    column.truncate(kept);
  }

  /**
   * Writes a sum of determined parameters as a sum of the equations' variables, by
   * back-substitution.
   *
   * @return the multiple of each variable that is needed, latest first
   */
  public Map<Variable, Rational> inTermsOfEquations(SparseVector sum) {
    Map<Variable, Rational> multiples = new LinkedHashMap<>();
    while (sum.size() > 0) {
      int rank = 0;
      for (int i = 0; i < sum.size(); i++) {
        rank = Math.max(rank, ranks[sum.index(i)]);
      }
      int parameter = determined.get(rank - 1);
      Variable variable = equations.get(rank - 1);
      Rational multiple = sum.at(parameter).divide(row(variable).at(parameter));
      multiples.put(variable, multiple);
      sum = sum.plus(multiple.negate(), row(variable));
      budget.spend(sum.cost());
    }
    return multiples;
  }

  /** Gives the literals of the equations that fix the value of a sum of determined parameters. */
  public void explain(SparseVector sum, LiteralSink reasons) {
    for (Variable equation : inTermsOfEquations(sum).keySet()) {
      Relaxation.explainBothBounds(equation, reasons);
    }
  }

  private IntList column(int parameter) {
    IntList column = columns[parameter];
    if (column == null) {
      column = new IntList();
      columns[parameter] = column;
    }
    return column;
  }

  /** Tracks the given variables and every unknown, as {@link #roundTheSolution} needs. */
  public void trackWithUnknowns(List<Variable> variables) {
    for (Variable variable : variables) {
      if (!variable.isUnknown()) {
        track(variable);
      }
    }
    for (Variable unknown : relaxation.simplex().variables().unknowns()) {
      track(unknown);
    }
  }

  /** Moves the solution to the nearest integer parameters, unless that breaks a bound. */
  public void roundTheSolution() {
    moveTo(roundedParameters());
  }

  /** By parameter: its present value, which is rounded if the parameter is an integer. */
  public DeltaRational[] roundedParameters() {
    DeltaRational[] parameters = new DeltaRational[idLimit()];
    for (Variable unknown : relaxation.simplex().variables().unknowns()) {
      DeltaRational value = valueOf(unknown.id());
      parameters[unknown.id()] =
          unknown.isInteger() ? DeltaRational.of(Relaxation.nearest(value.real()), 0) : value;
    }
    return parameters;
  }

  /** Moves the solution to the given values of the parameters, unless that breaks a bound. */
  public void moveTo(DeltaRational[] parameters) {
    Simplex simplex = relaxation.simplex();
    List<Variable> unknowns = simplex.variables().unknowns();
    List<DeltaRational> values = new ArrayList<>();
    for (Variable unknown : unknowns) {
      values.add(row(unknown).times(parameters));
    }
    simplex.assignment().set(unknowns, values);
    simplex.assignment().commitIfFeasible();
  }
}
