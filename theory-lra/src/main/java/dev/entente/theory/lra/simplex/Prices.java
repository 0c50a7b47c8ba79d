package dev.entente.theory.lra.simplex;

import java.util.SplittableRandom;

/**
 * Gives a long search a direction. Repairing violated bounds is the dual simplex method with no
 * objective, where every step is degenerate and the search can wander. So this makes an objective
 * up, for which the present basis is optimal, and chooses the steps that keep it so: each then
 * raises the objective's value, and no basis comes twice (Lemke's ratio test).
 *
 * <p>A price is the objective's coefficient of a non-basic variable. Prices are floating-point
 * numbers, and only ever choose among legal steps.
 */
final class Prices {
  private final Variables variables;
  private final SplittableRandom random;
  private long objective;

  Prices(Variables variables, SplittableRandom random) {
    this.variables = variables;
    this.random = random;
  }

  /** Drops the objective. The next one is made up variable by variable, as they are met. */
  void reset() {
    objective++;
  }

  /** The entry that repairs a row at the least cost, or {@link PivotRule#NO_ENTRY}. */
  int cheapest(Row row, boolean raise) {
    int best = PivotRule.NO_ENTRY;
    double least = 0;
    for (int i = 1; i < row.size(); i++) {
      Variable candidate = variables.get(row.variable(i));
      boolean up = raise == row.isPositive(i);
      double price = priceOf(candidate);
      if (candidate.hasRoom(up)) {
        double ratio = Math.max(0, up ? price : -price) / row.approximateSize(i);
        if (best == PivotRule.NO_ENTRY || ratio < least) {
          best = i;
          least = ratio;
        }
      }
    }
    if (least > 0) {
      exchange(row, raise ? least : -least);
    } else {
      // A price of 0 would make every later step free too. The variable that leaves gets a new one.
      variables.get(row.variable(0)).pricedFor = 0;
    }
    return best;
  }

  /** A variable at a bound is dear to move away from it; any other moves for free. */
  private double priceOf(Variable variable) {
    if (variable.pricedFor != objective) {
      variable.pricedFor = objective;
      boolean up = variable.hasRoom(true);
      double price = 1 + random.nextDouble();
      variable.price = up == variable.hasRoom(false) ? 0 : up ? price : -price;
    }
    return variable.price;
  }

  /** Subtracts the multiple of the row that takes the entering variable out of the objective. */
  private void exchange(Row row, double multiple) {
    for (int i = 0; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      double coefficient = row.isPositive(i) ? row.approximateSize(i) : -row.approximateSize(i);
      variable.price = (i == 0 ? 0 : variable.price) - multiple * coefficient;
      variable.pricedFor = objective;
    }
  }
}
