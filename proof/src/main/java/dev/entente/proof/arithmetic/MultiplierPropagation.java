package dev.entente.proof.arithmetic;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses Farkas multipliers in linear time. Every variable must cancel. So once all but one of the
 * constraints that hold a variable have multipliers, the last one's is known too. Starting from the
 * longest constraint, this finds the multipliers of a cycle of differences, or of a row and its
 * bounds.
 */
final class MultiplierPropagation {
  private final List<Inequality> constraints;
  private final int[][] occurrences;
  private final @Nullable Rational[] multipliers;

  /** By variable: its coefficient in the sum so far. */
  private final Rational[] sums;

  /** By variable: how many of its constraints have no multiplier, and the sum of their indices. */
  private final int[] openCounts;

  private final int[] openIndexSums;
  private final IntList determined = new IntList();

  MultiplierPropagation(List<Inequality> constraints, int[][] occurrences, int variableCount) {
    this.constraints = constraints;
    this.occurrences = occurrences;
    multipliers = new Rational[constraints.size()];
    sums = new Rational[variableCount];
    Arrays.fill(sums, Rational.ZERO);
    openCounts = new int[variableCount];
    openIndexSums = new int[variableCount];
  }

  /** The multipliers, or null if the guess fails. */
  Rational @Nullable [] run() {
    int longest = -1;
    for (int i = 0; i < occurrences.length; i++) {
      for (int variable : occurrences[i]) {
        openCounts[variable]++;
        openIndexSums[variable] += i;
      }
      if (longest < 0 || occurrences[i].length > occurrences[longest].length) {
        longest = i;
      }
    }
    if (longest < 0) {
      return null;
    }
    set(longest, Rational.ONE);
    while (!determined.isEmpty()) {
      int variable = determined.pop();
      if (openCounts[variable] == 1) {
        int last = openIndexSums[variable];
        int position = 0;
        while (occurrences[last][position] != variable) {
          position++;
        }
        set(
            last,
            sums[variable].divide(constraints.get(last).form().coefficient(position)).negate());
      }
    }
    for (Rational sum : sums) {
      if (!sum.isZero()) {
        return null;
      }
    }
    Rational[] refuting = scaledIfRefuting(Rational.ONE);
    return refuting != null ? refuting : scaledIfRefuting(Rational.MINUS_ONE);
  }

  private void set(int constraint, Rational multiplier) {
    multipliers[constraint] = multiplier;
    LinearForm form = constraints.get(constraint).form();
    for (int i = 0; i < form.size(); i++) {
      int variable = occurrences[constraint][i];
      sums[variable] = sums[variable].add(multiplier.multiply(form.coefficient(i)));
      openIndexSums[variable] -= constraint;
      if (--openCounts[variable] == 1) {
        determined.add(variable);
      }
    }
  }

  private Rational @Nullable [] scaledIfRefuting(Rational sign) {
    Rational[] scaled = new Rational[multipliers.length];
    Rational total = Rational.ZERO;
    boolean strict = false;
    for (int i = 0; i < scaled.length; i++) {
      Rational multiplier = multipliers[i];
      Inequality constraint = constraints.get(i);
      scaled[i] = multiplier == null ? Rational.ZERO : multiplier.multiply(sign);
      if (scaled[i].signum() < 0 && constraint.relation() != Inequality.Relation.EQUAL) {
        return null;
      }
      strict |= scaled[i].signum() > 0 && constraint.relation() == Inequality.Relation.BELOW;
      total = total.add(scaled[i].multiply(constraint.form().constant()));
    }
    return total.signum() > 0 || (total.isZero() && strict) ? scaled : null;
  }
}
