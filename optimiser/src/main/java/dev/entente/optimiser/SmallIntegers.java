package dev.entente.optimiser;

import dev.entente.api.Environment;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.optimiser.Objective.SoftConstraint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restates a cost over integers of small ranges, such as the versions of packages, as {@link
 * WeightedConditions}. An integer x between 0 and 3 is the number of true conditions among {@code x
 * >= 1}, {@code x >= 2} and {@code x >= 3}. This is known as the order encoding.
 */
final class SmallIntegers {
  private static final Rational WIDEST_RANGE = Rational.of(32);

  /** Bounds on a single variable, or on a difference of two, are as good as cores. */
  private static final int FEWEST_VARIABLES = 3;

  private SmallIntegers() {}

  /** Soft constraints whose violated weight equals a cost wherever the formulas hold, or null. */
  static @Nullable List<SoftConstraint> asSoftConstraints(
      Term cost, List<Term> formulas, Environment environment) {
    LinearForm form = DifferenceConstraints.formOf(cost);
    if (form.size() < FEWEST_VARIABLES || !form.hasOnlyIntegerVariables()) {
      return null;
    }
    DifferenceConstraints bounds = new DifferenceConstraints(formulas, environment);
    List<Term> summands = new ArrayList<>(List.of(Terms.numeral(form.constant(), Sort.REAL)));
    for (int i = 0; i < form.size(); i++) {
      Term variable = form.variable(i);
      Term encoding =
          WeightedConditions.isChoiceOfNumerals(variable)
              ? variable
              : orderEncoding(variable, bounds);
      if (encoding == null) {
        return null;
      }
      summands.add(Terms.multiply(Terms.numeral(form.coefficient(i), Sort.REAL), encoding));
    }
    return WeightedConditions.of(Terms.add(summands));
  }

  /** A sum of conditions that equals a variable, or null if its range is too wide. */
  private static @Nullable Term orderEncoding(Term variable, DifferenceConstraints bounds) {
    Rational lower = bounds.lowerBound(variable);
    Rational upper = bounds.upperBound(variable);
    if (lower == null || upper == null || upper.subtract(lower).compareTo(WIDEST_RANGE) > 0) {
      return null;
    }
    Rational least = lower.ceiling();
    List<Term> summands = new ArrayList<>(List.of(Terms.numeral(least, Sort.INT)));
    for (Rational step = upper.floor();
        step.compareTo(least) > 0;
        step = step.subtract(Rational.ONE)) {
      Term reached = Terms.ge(variable, Terms.numeral(step, Sort.INT));
      summands.add(Terms.ite(reached, Terms.integer(1), Terms.integer(0)));
    }
    return Terms.add(summands);
  }
}
