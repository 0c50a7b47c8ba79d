package dev.entente.theory.lia;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.theory.lra.simplex.DeltaRational;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change of variables that brings constraints to Hermite normal form, one at a time.
 *
 * <p>The unknowns are replaced by as many <em>parameters</em>, in such a way that the integer
 * parameters are all integral exactly when the integer unknowns are. At first each unknown is its
 * own parameter, and a parameter keeps that id. To {@link #pin} a variable is to run Euclid's
 * algorithm on its coefficients until one free parameter is left in it. The values of the pinned
 * variables then determine that parameter, while the free ones range over all the solutions.
 *
 * <p>A real parameter absorbs the whole rest of a constraint in one step (Christ and Hoenicke,
 * "Cutting the Mix").
 */
final class Lattice {
  static final int NONE = -1;

  private static final long WORK_PER_FOLLOWED_ENTRY = 4;

  private final Relaxation relaxation;
  private final Schedule schedule;

  /** By variable: the variable as a sum of parameters, if it is followed. */
  private final @Nullable SparseVector[] rows;

  /** By parameter: the parameter as a sum of unknowns, unless it is still its own unknown. */
  private final @Nullable SparseVector[] forms;

  /** By parameter: the variables whose rows may hold it. */
  private final @Nullable IntList[] columns;

  /** By parameter: its place in the order of determination plus 1, or 0 while it is free. */
  private final int[] ranks;

  private final IntList determined = new IntList();
  private final List<Variable> pinned = new ArrayList<>();

  Lattice(Relaxation relaxation, Schedule schedule) {
    this.relaxation = relaxation;
    this.schedule = schedule;
    int size = relaxation.simplex().variables().size();
    rows = new SparseVector[size];
    forms = new SparseVector[size];
    columns = new IntList[size];
    ranks = new int[size];
    schedule.spend(size);
  }

  /** Keeps a variable written in parameters. All must be named before the first is pinned. */
  void follow(Variable variable) {
    SparseVector row = SparseVector.of(variable);
    rows[variable.id()] = row;
    for (int i = 0; i < row.size(); i++) {
      column(row.index(i)).add(variable.id());
    }
    schedule.spend(WORK_PER_FOLLOWED_ENTRY * row.size());
  }

  /** A followed variable as a sum of parameters. */
  SparseVector row(Variable variable) {
    return Objects.requireNonNull(rows[variable.id()]);
  }

  /** A parameter as a sum of terms. */
  LinearForm asSum(int parameter) {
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

  boolean isFree(int parameter) {
    return ranks[parameter] == 0;
  }

  boolean isInteger(int parameter) {
    return relaxation.variable(parameter).isInteger();
  }

  /** The value of a parameter in the present solution. */
  DeltaRational valueOf(int parameter) {
    SparseVector form = form(parameter);
    DeltaRational sum = new DeltaRational();
    for (int i = 0; i < form.size(); i++) {
      sum.add(form.value(i), relaxation.valueOf(relaxation.variable(form.index(i))));
    }
    return sum.reduce();
  }

  boolean isFractional(int parameter) {
    return parameter != NONE && isInteger(parameter) && !valueOf(parameter).isInteger();
  }

  /**
   * Pins a followed variable, and answers the parameter that it determines: {@link #NONE} if it
   * depends on those already pinned.
   *
   * <p>The parameter is made to grow as the variable moves in the given direction, and as far as
   * possible with the earlier parameters too. Pinned inequalities then bound it from below.
   */
  int pin(Variable variable, boolean upwards) {
    int pivot = choosePivot(row(variable));
    while (pivot != NONE && freeCount(row(variable)) > 1 && !schedule.isOverrun()) {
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
    pinned.add(variable);
    ranks[pivot] = determined.size();
    return pivot;
  }

  private int freeCount(SparseVector row) {
    int count = 0;
    for (int i = 0; i < row.size(); i++) {
      count += isFree(row.index(i)) ? 1 : 0;
    }
    return count;
  }

  /** A free real parameter, or else the free one of least coefficient; then the rarest. */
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

  /** Lets the pivot absorb what it can of the row's free parameters, or of its determined ones. */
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
        schedule.spend(form.weight());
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
      schedule.spend(changed.weight());
    }
    column.truncate(kept);
  }

  /**
   * Writes a sum of determined parameters as a sum of pinned variables, by back-substitution.
   *
   * @return the multiple of each variable that is needed, latest first
   */
  Map<Variable, Rational> inPinnedVariables(SparseVector sum) {
    Map<Variable, Rational> multiples = new LinkedHashMap<>();
    while (sum.size() > 0) {
      int rank = 0;
      for (int i = 0; i < sum.size(); i++) {
        rank = Math.max(rank, ranks[sum.index(i)]);
      }
      int parameter = determined.get(rank - 1);
      Variable variable = pinned.get(rank - 1);
      Rational multiple = sum.at(parameter).divide(row(variable).at(parameter));
      multiples.put(variable, multiple);
      sum = sum.plus(multiple.negate(), row(variable));
      schedule.spend(sum.weight());
    }
    return multiples;
  }

  private IntList column(int parameter) {
    IntList column = columns[parameter];
    if (column == null) {
      column = new IntList();
      columns[parameter] = column;
    }
    return column;
  }

  /** Follows the given variables and every unknown, as {@link #roundTheSolution} needs. */
  void followWithUnknowns(List<Variable> variables) {
    for (Variable variable : variables) {
      if (!variable.isUnknown()) {
        follow(variable);
      }
    }
    for (Variable unknown : relaxation.simplex().variables().unknowns()) {
      follow(unknown);
    }
  }

  /** Moves the solution to the nearest integer parameters, unless that breaks a bound. */
  void roundTheSolution() {
    Simplex simplex = relaxation.simplex();
    List<Variable> unknowns = simplex.variables().unknowns();
    DeltaRational[] parameters = new DeltaRational[simplex.variables().size()];
    for (Variable unknown : unknowns) {
      DeltaRational value = valueOf(unknown.id());
      parameters[unknown.id()] =
          unknown.isInteger() ? DeltaRational.of(Relaxation.nearest(value), 0) : value;
    }
    List<DeltaRational> values = new ArrayList<>();
    for (Variable unknown : unknowns) {
      SparseVector row = row(unknown);
      DeltaRational value = new DeltaRational();
      for (int i = 0; i < row.size(); i++) {
        value.add(row.value(i), parameters[row.index(i)]);
      }
      values.add(value);
    }
    simplex.assignment().set(unknowns, values);
    simplex.assignment().commitIfFeasible();
  }
}
