package dev.entente.proof.arithmetic;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a few linear constraints over the rationals. By Farkas' lemma they have either a
 * solution, or <em>multipliers</em> with which they add up to a contradiction between numbers.
 *
 * <p>The constraints of a theory's lemma are mostly minimal and sparse, so that one multiplier
 * determines the next. That is tried first. Otherwise this is the simplex of Dutertre and de Moura,
 * with one slack variable for each constraint, and Bland's rule once it has pivoted for long.
 */
public final class FarkasSimplex {
  /** A number plus a multiple of an infinitesimal. */
  public static final class Value implements Comparable<Value> {
    static final Value ZERO = new Value(Rational.ZERO, Rational.ZERO);

    final Rational standard;
    final Rational infinitesimal;

    Value(Rational standard, Rational infinitesimal) {
      this.standard = standard;
      this.infinitesimal = infinitesimal;
    }

    Value plus(Rational factor, Value other) {
      return new Value(
          standard.add(factor.multiply(other.standard)),
          infinitesimal.add(factor.multiply(other.infinitesimal)));
    }

    public boolean isInteger() {
      return standard.isInteger() && infinitesimal.isZero();
    }

    /** The number without its infinitesimal part. */
    public Rational standard() {
      return standard;
    }

    public Rational floor() {
      boolean justBelow = standard.isInteger() && infinitesimal.signum() < 0;
      return justBelow ? standard.subtract(Rational.ONE) : standard.floor();
    }

    @Override
    public int compareTo(Value other) {
      int order = standard.compareTo(other.standard);
      return order != 0 ? order : infinitesimal.compareTo(other.infinitesimal);
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Value other && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * standard.hashCode() + infinitesimal.hashCode();
    }
  }

  /** Keeps the values of unconstrained variables apart, from each other and from small numbers. */
  private static final long SPACING = 1_000_003;

  private final List<Inequality> constraints;
  private final TermIndex variables = new TermIndex();

  /** For each constraint, the numbers of its form's variables. */
  private final int[][] occurrences;

  /** The variables of the forms come first, and then the slack variable of each constraint. */
  private Value[] values = {};

  private int[] basic = {};
  private int[] nonBasic = {};

  /** For each basic variable, its coefficient on each non-basic variable. */
  private Rational[][] rows = {};

  private final int variableCount;

  public FarkasSimplex(List<Inequality> constraints) {
    this.constraints = constraints;
    occurrences = new int[constraints.size()][];
    for (int i = 0; i < occurrences.length; i++) {
      LinearForm form = constraints.get(i).form();
      occurrences[i] = new int[form.size()];
      for (int j = 0; j < form.size(); j++) {
        occurrences[i][j] = variables.add(form.variable(j));
      }
    }
    variableCount = variables.size();
  }

  /**
   * For each constraint its multiplier, or null if there is a solution. Only an equation's
   * multiplier can be negative. The multiples of the forms add up to a positive number, or to zero
   * with a strict constraint among them.
   */
  public Rational @Nullable [] refute() {
    Rational[] multipliers =
        new MultiplierPropagation(constraints, occurrences, variableCount).run();
    return multipliers != null ? multipliers : pivotUntilDecided();
  }

  /** After no refutation was found: the value of a form in the solution. */
  public Value valueOf(LinearForm form) {
    Value sum = new Value(form.constant(), Rational.ZERO);
    for (int i = 0; i < form.size(); i++) {
      int variable = variables.add(form.variable(i));
      long spaced = SPACING * (variable + 1L) * (variable + 1L);
      Value value =
          variable < variableCount
              ? values[variable]
              : new Value(Rational.of(spaced), Rational.ZERO);
      sum = sum.plus(form.coefficient(i), value);
    }
    return sum;
  }

  /** The variables of the constraints. */
  public List<Term> variables() {
    return List.copyOf(variables.asList().subList(0, variableCount));
  }

  private Rational @Nullable [] pivotUntilDecided() {
    buildTableau();
    for (int pivots = 0; ; pivots++) {
      int row = violatedRow();
      if (row < 0) {
        return null;
      }
      int direction = -values[basic[row]].compareTo(bound(basic[row]));
      int column = enteringColumn(row, direction, pivots > 2 * values.length);
      if (column < 0) {
        return multipliersOf(row, Rational.of(-Integer.signum(direction)));
      }
      pivot(row, column);
      Watchdog.poll();
    }
  }

  private void buildTableau() {
    values = new Value[variableCount + constraints.size()];
    Arrays.fill(values, Value.ZERO);
    nonBasic = new int[variableCount];
    for (int variable = 0; variable < variableCount; variable++) {
      nonBasic[variable] = variable;
    }
    basic = new int[constraints.size()];
    rows = new Rational[basic.length][variableCount];
    for (int i = 0; i < basic.length; i++) {
      LinearForm form = constraints.get(i).form();
      basic[i] = variableCount + i;
      values[variableCount + i] = new Value(form.constant(), Rational.ZERO);
      Arrays.fill(rows[i], Rational.ZERO);
      for (int j = 0; j < form.size(); j++) {
        rows[i][occurrences[i][j]] = form.coefficient(j);
      }
    }
  }

  private Inequality.Relation relation(int slack) {
    return constraints.get(slack - variableCount).relation();
  }

  private Value bound(int slack) {
    return relation(slack) == Inequality.Relation.BELOW
        ? new Value(Rational.ZERO, Rational.MINUS_ONE)
        : Value.ZERO;
  }

  private int violatedRow() {
    int best = -1;
    for (int row = 0; row < basic.length; row++) {
      if (basic[row] >= variableCount && (best < 0 || basic[row] < basic[best])) {
        int order = values[basic[row]].compareTo(bound(basic[row]));
        if (order > 0 || (order < 0 && relation(basic[row]) == Inequality.Relation.EQUAL)) {
          best = row;
        }
      }
    }
    return best;
  }

  /**
   * A non-basic slack variable is at its bound, so it can only fall, and not even that if fixed.
   */
  private int enteringColumn(int row, int direction, boolean blandsRule) {
    int best = -1;
    int bestCost = 0;
    for (int column = 0; column < variableCount; column++) {
      int variable = nonBasic[column];
      int move = rows[row][column].signum() * Integer.signum(direction);
      if (move != 0
          && (variable < variableCount
              || (move < 0 && relation(variable) != Inequality.Relation.EQUAL))) {
        int cost =
            blandsRule
                ? variable
                : rowsWith(column) + (variable < variableCount ? 0 : basic.length);
        if (best < 0 || cost < bestCost) {
          best = column;
          bestCost = cost;
        }
      }
    }
    return best;
  }

  private int rowsWith(int column) {
    int found = 0;
    for (Rational[] row : rows) {
      found += row[column].isZero() ? 0 : 1;
    }
    return found;
  }

  private Rational[] multipliersOf(int row, Rational sign) {
    Rational[] multipliers = new Rational[constraints.size()];
    Arrays.fill(multipliers, Rational.ZERO);
    multipliers[basic[row] - variableCount] = sign;
    for (int column = 0; column < variableCount; column++) {
      if (!rows[row][column].isZero()) {
        multipliers[nonBasic[column] - variableCount] = rows[row][column].multiply(sign).negate();
      }
    }
    return multipliers;
  }

  private void pivot(int row, int column) {
    int leaving = basic[row];
    int entering = nonBasic[column];
    Rational[] solved = rows[row];
    Rational inverse = solved[column].inverse();
    Value change =
        Value.ZERO.plus(inverse, bound(leaving).plus(Rational.MINUS_ONE, values[leaving]));
    values[entering] = values[entering].plus(Rational.ONE, change);
    values[leaving] = bound(leaving);
    IntList support = new IntList();
    solved[column] = Rational.MINUS_ONE;
    for (int j = 0; j < variableCount; j++) {
      if (!solved[j].isZero()) {
        solved[j] = solved[j].multiply(inverse).negate();
        support.add(j);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      Rational factor = rows[i][column];
      if (i != row && !factor.isZero()) {
        values[basic[i]] = values[basic[i]].plus(factor, change);
        rows[i][column] = Rational.ZERO;
        for (int k = 0; k < support.size(); k++) {
          int j = support.get(k);
          rows[i][j] = rows[i][j].add(factor.multiply(solved[j]));
        }
      }
    }
    basic[row] = entering;
    nonBasic[column] = leaving;
  }
}
