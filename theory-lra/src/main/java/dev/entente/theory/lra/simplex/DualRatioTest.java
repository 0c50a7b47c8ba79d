package dev.entente.theory.lra.simplex;

import java.util.SplittableRandom;

/**
 * Chooses the non-basic variable that a pivot makes basic, the <em>entering</em> variable, once the
 * simplex has taken many steps. It uses the ratio test of the dual simplex method (Lemke).
 *
 * <p>The simplex of an SMT solver only seeks a feasible point, so no objective tells it whether a
 * pivot is progress, and the search can wander. This class therefore invents a random objective
 * that the current values minimise, and chooses the pivot that repairs a row with the least rise of
 * that objective. The objective rises with each such pivot, so no basis comes twice.
 *
 * <p>The <em>reduced cost</em> of a non-basic variable is its coefficient in the objective. Costs
 * are floating-point numbers. They only choose among legal steps, so rounding cannot make an answer
 * wrong.
 */
final class DualRatioTest {
  private final Variables variables;
  private final SplittableRandom random;
  private long objective;

  DualRatioTest(Variables variables, SplittableRandom random) {
    this.variables = variables;
    this.random = random;
  }

  /** Starts a new objective. Each variable gets its cost when the search first meets it. */
  void reset() {
    objective++;
  }

  /** The entry that repairs a row at the least cost, or {@link PivotRule#NO_ENTRY}. */
  int chooseEntering(Row row, boolean raise) {
    int best = PivotRule.NO_ENTRY;
    double least = 0;
    for (int i = 1; i < row.size(); i++) {
      double ratio = ratio(row, i, raise);
      if ((best == PivotRule.NO_ENTRY || ratio < least)
          && variables.get(row.variable(i)).hasRoom(raise == row.isPositive(i))) {
        best = i;
        least = ratio;
      }
    }
    if (best != PivotRule.NO_ENTRY) {
      enter(row, best, raise);
    }
    return best;
  }

  /** What it costs to raise, or lower, the row's basic variable by moving that of an entry. */
  double ratio(Row row, int entry, boolean raise) {
    double reducedCost = reducedCostOf(variables.get(row.variable(entry)));
    return Math.max(0, raise == row.isPositive(entry) ? reducedCost : -reducedCost)
        / row.approximateSize(entry);
  }

  /** Updates the costs for a pivot. The {@link #ratio} of every entry must have been asked for. */
  void enter(Row row, int entry, boolean raise) {
    double ratio = ratio(row, entry, raise);
    if (ratio > 0) {
      updateCosts(row, raise ? ratio : -ratio);
    } else {
      // A cost of 0 would make later steps degenerate too, so the leaving variable gets a new cost.
      variables.get(row.variable(0)).costObjective = 0;
    }
  }

  /** Moving a variable away from the bound that it lies on has a positive cost. Others cost 0. */
  private double reducedCostOf(Variable variable) {
    if (variable.costObjective != objective) {
      variable.costObjective = objective;
      boolean up = variable.hasRoom(true);
      boolean onOneBound = up != variable.hasRoom(false);
      double size = 1 + random.nextDouble();
      variable.reducedCost = onOneBound ? (up ? size : -size) : 0;
    }
    return variable.reducedCost;
  }

  /** Subtracts the multiple of the row that takes the entering variable out of the objective. */
  private void updateCosts(Row row, double multiple) {
    for (int i = 0; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      double coefficient = row.isPositive(i) ? row.approximateSize(i) : -row.approximateSize(i);
      variable.reducedCost = (i == 0 ? 0 : variable.reducedCost) - multiple * coefficient;
      variable.costObjective = objective;
    }
  }
}
