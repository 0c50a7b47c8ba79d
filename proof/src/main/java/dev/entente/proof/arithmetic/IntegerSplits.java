package dev.entente.proof.arithmetic;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to split a rational solution that is not integral (Dillig, Dillig and Aiken, "Cuts
 * from Proofs"). A split on one variable may never end, as for {@code 2x - 2y = 1}. So the
 * variables are changed, by steps that keep integers integers, until each constraint that the
 * solution meets exactly fixes one more of the new variables. The first of those to have a
 * fractional value is the sum to split on. Equations are taken first, so a system of equations
 * without an integer solution is refuted by one split. Next come <em>thin strips</em>: sums between
 * two bounds, which the equations leave hardly any value, as they may a remainder.
 */
public final class IntegerSplits {
  private final FarkasSimplex solution;

  /** The integer variables that no constraint has fixed yet, each as a sum of the original ones. */
  private final Map<Term, LinearForm> parameters = new LinkedHashMap<>();

  /** The constraints that have not been taken yet, in the order of preference. */
  private final List<Row> rows = new ArrayList<>();

  /**
   * The sum of a constraint.
   *
   * @param coefficients those of the parameters
   * @param width for a strip, the distance between its bounds; 0 if the solution meets the
   *     constraint exactly
   */
  private record Row(Map<Term, Rational> coefficients, Rational width) {
    Row(LinearForm form, Rational width) {
      this(new LinkedHashMap<>(), width);
      for (int i = 0; i < form.size(); i++) {
        coefficients.put(form.variable(i), form.coefficient(i));
      }
    }

    /** Whether the sum can have at most two values. */
    boolean isThin() {
      Rational step = Rational.ZERO;
      for (Rational coefficient : coefficients.values()) {
        step = step.gcd(coefficient);
      }
      return width.compareTo(step) <= 0;
    }
  }

  private IntegerSplits(FarkasSimplex solution) {
    this.solution = solution;
  }

  /**
   * The atom to split on; null if the solution is integral.
   *
   * @param variation changes which of several tight constraints is taken first
   */
  public static @Nullable Term choose(
      List<Inequality> constraints, FarkasSimplex solution, int variation) {
    IntegerSplits splits = new IntegerSplits(solution);
    boolean fractional = false;
    for (Term variable : solution.variables()) {
      if (variable.sort().isInt()) {
        LinearForm form = LinearForm.of(variable);
        splits.parameters.put(variable, form);
        fractional |= !solution.valueOf(form).isInteger();
      }
    }
    if (!fractional) {
      return null;
    }
    splits.collectRows(constraints, variation);
    LinearForm sum = splits.fractionalSum();
    sum = sum.times(sum.content().inverse());
    return Bounds.atMost(sum, solution.valueOf(sum).floor());
  }

  private void collectRows(List<Inequality> constraints, int variation) {
    Set<LinearForm> tight = new LinkedHashSet<>();
    List<LinearForm> equations = new ArrayList<>();
    for (Inequality constraint : constraints) {
      LinearForm form = constraint.form();
      if (form.size() > 0 && solution.valueOf(form).standard().isZero()) {
        if (constraint.relation() == Inequality.Relation.EQUAL
            || tight.remove(form.times(Rational.MINUS_ONE))) {
          equations.add(form);
        } else {
          tight.add(form);
        }
      }
    }
    List<LinearForm> inequalities = new ArrayList<>(tight);
    Collections.rotate(inequalities, -variation);
    for (LinearForm form : equations) {
      rows.add(new Row(form, Rational.ZERO));
    }
    collectStrips(constraints);
    for (LinearForm form : inequalities) {
      rows.add(new Row(form, Rational.ZERO));
    }
  }

  private void collectStrips(List<Inequality> constraints) {
    Map<LinearForm, Rational> upperBounds = new LinkedHashMap<>();
    for (Inequality constraint : constraints) {
      LinearForm form = constraint.form();
      if (form.size() > 0 && form.hasOnlyIntegerVariables()) {
        Rational bound = form.constant().negate();
        Rational known = upperBounds.get(form.withoutConstant());
        if (known == null || bound.compareTo(known) < 0) {
          upperBounds.put(form.withoutConstant(), bound);
        }
      }
    }
    for (Map.Entry<LinearForm, Rational> upper : upperBounds.entrySet()) {
      LinearForm sum = upper.getKey();
      Rational opposite = upperBounds.get(sum.times(Rational.MINUS_ONE));
      if (opposite != null && sum.coefficient(0).signum() > 0) {
        rows.add(new Row(sum, upper.getValue().add(opposite)));
      }
    }
  }

  private LinearForm fractionalSum() {
    while (!rows.isEmpty()) {
      Row next = rows.remove(0);
      Map<Term, Rational> row = next.coefficients;
      if (row.isEmpty() || !next.isThin() || eliminatesAReal(row)) {
        continue;
      }
      while (row.size() > 1) {
        reduce(row);
        Watchdog.poll();
      }
      Term fixed = row.keySet().iterator().next();
      LinearForm sum = Objects.requireNonNull(parameters.remove(fixed));
      if (!solution.valueOf(sum).isInteger()) {
        return sum;
      }
      for (Row later : rows) {
        later.coefficients.remove(fixed);
      }
    }
    for (LinearForm sum : parameters.values()) {
      if (!solution.valueOf(sum).isInteger()) {
        return sum;
      }
    }
    throw new IllegalStateException("a change of variables has made a solution integral");
  }

  /** A row with a real variable only determines that variable, which then leaves the later rows. */
  private boolean eliminatesAReal(Map<Term, Rational> row) {
    for (Map.Entry<Term, Rational> entry : row.entrySet()) {
      if (entry.getKey().sort().isReal()) {
        for (Row later : rows) {
          Rational coefficient = later.coefficients.get(entry.getKey());
          if (coefficient != null) {
            addMultiple(later.coefficients, coefficient.divide(entry.getValue()).negate(), row);
          }
        }
        return true;
      }
    }
    return false;
  }

  /** One round of Euclid's algorithm: the parameter of the least coefficient absorbs the others. */
  private void reduce(Map<Term, Rational> row) {
    Map.Entry<Term, Rational> least = row.entrySet().iterator().next();
    for (Map.Entry<Term, Rational> entry : row.entrySet()) {
      least = entry.getValue().abs().compareTo(least.getValue().abs()) < 0 ? entry : least;
    }
    Term pivot = least.getKey();
    Rational divisor = least.getValue();
    Map<Term, Rational> quotients = new LinkedHashMap<>();
    LinearForm sum = Objects.requireNonNull(parameters.get(pivot));
    for (Map.Entry<Term, Rational> entry : row.entrySet()) {
      if (!entry.getKey().equals(pivot)) {
        Rational quotient = entry.getValue().divide(divisor).add(Rational.of(1, 2)).floor();
        quotients.put(entry.getKey(), quotient);
        sum = sum.plus(Objects.requireNonNull(parameters.get(entry.getKey())).times(quotient));
      }
    }
    parameters.put(pivot, sum);
    addMultiple(row, divisor.negate(), quotients);
    for (Row later : rows) {
      Rational coefficient = later.coefficients.get(pivot);
      if (coefficient != null) {
        addMultiple(later.coefficients, coefficient.negate(), quotients);
      }
    }
  }

  private static void addMultiple(
      Map<Term, Rational> row, Rational factor, Map<Term, Rational> other) {
    for (Map.Entry<Term, Rational> entry : other.entrySet()) {
      Rational sum =
          row.getOrDefault(entry.getKey(), Rational.ZERO).add(factor.multiply(entry.getValue()));
      if (sum.isZero()) {
        row.remove(entry.getKey());
      } else {
        row.put(entry.getKey(), sum);
      }
    }
  }
}
