package dev.entente.theory.lra.simplex;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two variables of each step of the simplex: the basic variable that is out of bounds
 * and <em>leaves</em> the basis, and the non-basic variable that <em>enters</em> in its place. The
 * rule changes as a search for a solution gets longer:
 *
 * <ol>
 *   <li>Most searches take a pivot or two. The violated variable with the least id leaves. The
 *       variable that occurs in the fewest rows enters, which keeps the tableau sparse.
 *   <li>After a few pivots, the variable that is farthest from its bound leaves, and a long row
 *       counts against it. That approximates the dual steepest edge rule (Forrest and Goldfarb).
 *   <li>If the rows are dense by then, there is no sparsity left to keep, and the {@link
 *       DualRatioTest} chooses the entering variable.
 *   <li>A very long search switches to Bland's rule, least id first, which is slow but cannot
 *       cycle.
 * </ol>
 *
 * <p>Distances are floating-point numbers. They only choose among legal steps, so rounding cannot
 * make an answer wrong.
 */
final class PivotRule {
  static final int NO_ENTRY = 0;

  /** Most searches end within this many pivots. */
  private static final int QUICK_PIVOTS = 4;

  /** Bland's rule takes over after this many pivots, and a few more for each variable. */
  private static final int PIVOTS_BEFORE_BLAND = 1000;

  private static final int PIVOTS_PER_VARIABLE = 10;

  /** A row is dense if its size, times this, exceeds the number of unknowns. */
  private static final int DENSE = 2;

  /** With more unknowns than this, sparsity is worth keeping even if some rows are dense. */
  private static final int MAX_DENSE_UNKNOWNS = 200;

  /** The farthest variable is sought among this many. */
  private static final int MAX_COMPARED = 64;

  /**
   * If the average unknown occurs in more slacks than this, a pivot moves so many slacks that their
   * values cost more than the pivot, and they are not compared.
   */
  private static final int MANY_SLACKS = 16;

  /** Stands for the distance of a variable that violates only the strictness of its bound. */
  private static final double INFINITESIMAL = 1e-6;

  /** To rewrite a stored row costs about as much as to look at this many slacks. */
  private static final int ROW_COST = 4;

  private final Variables variables;
  private final Tableau tableau;
  private final Assignment assignment;
  private final SplittableRandom random;
  private final DualRatioTest ratioTest;
  private final BoundFlipping flipping;
  private boolean usesRatioTest;
  private long search;
  private long pivots;

  PivotRule(Variables variables, Tableau tableau, Assignment assignment, SplittableRandom random) {
    this.tableau = tableau;
    this.variables = variables;
    this.assignment = assignment;
    this.random = random;
    this.ratioTest = new DualRatioTest(variables, random);
    this.flipping = new BoundFlipping(variables, assignment, ratioTest);
  }

  void startSearch() {
    search++;
    ratioTest.reset();
    flipping.startSearch();
    usesRatioTest = false;
    pivots = 0;
  }

  void countPivot() {
    pivots++;
  }

  /**
   * Whether a variable that has room for the whole repair may just move, without a pivot. Each
   * variable may do so once in a search, so that such moves cannot go on for ever.
   */
  boolean allowsMoveWithoutPivot(Variable entering) {
    boolean allowed = pivots <= QUICK_PIVOTS && entering.lastMoveWithoutPivot != search;
    entering.lastMoveWithoutPivot = search;
    return allowed;
  }

  private boolean isBland() {
    return pivots > PIVOTS_BEFORE_BLAND + (long) PIVOTS_PER_VARIABLE * variables.size();
  }

  /** A variable that is out of its bounds, if there is one. */
  @Nullable Variable chooseLeaving() {
    Variable best = assignment.nextViolated(0);
    if (!comparesViolations()) {
      return best;
    }
    double farthest = 0;
    Variable next = best;
    for (int i = 0; next != null && i < MAX_COMPARED; i++) {
      if (!next.basic) {
        return next; // It is repaired without a pivot.
      }
      double distance = distanceFromBound(next);
      if (distance > farthest) {
        farthest = distance;
        best = next;
      }
      next = assignment.nextViolated(next.id + 1);
    }
    return best;
  }

  private boolean comparesViolations() {
    boolean hasManySlacks =
        variables.occurrences() > (long) MANY_SLACKS * variables.unknowns().size();
    return pivots > QUICK_PIVOTS && !isBland() && (usesRatioTest || !hasManySlacks);
  }

  private double distanceFromBound(Variable violated) {
    double gap = violated.value.approximate() - violated.violatedBound().value.approximate();
    double distance = Math.abs(gap) / violated.norm;
    return usesRatioTest
        ? distance
        : (distance + INFINITESIMAL) / Math.sqrt(tableau.estimateRowSize(violated));
  }

  /**
   * An entry whose variable has room to raise, or lower, the row's basic variable; or {@link
   * #NO_ENTRY}. Ties are broken at random.
   */
  int chooseEntering(Row row, boolean raise) {
    boolean bland = isBland();
    usesRatioTest |= pivots > QUICK_PIVOTS && isDense(row);
    if (usesRatioTest && !bland) {
      return ratioTest.chooseEntering(row, raise);
    }
    int best = NO_ENTRY;
    int bestCost = Integer.MAX_VALUE;
    int ties = 0;
    for (int i = 1; i < row.size(); i++) {
      Variable candidate = variables.get(row.variable(i));
      int cost = bland ? candidate.id : pivotCost(candidate);
      if (cost > bestCost || !candidate.hasRoom(raise == row.isPositive(i))) {
        continue;
      }
      ties = cost < bestCost ? 1 : ties + 1;
      if (ties == 1 || random.nextInt(ties) == 0) {
        best = i;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Where {@link BoundFlipping} pays, flips variables and gives another entry than the chosen. */
  int lengthenStep(Row row, int chosen, Bound violated) {
    return flipping.pays(row, chosen, violated) && !isBland()
        ? flipping.flip(row, violated)
        : chosen;
  }

  private boolean isDense(Row row) {
    int unknowns = variables.unknowns().size();
    return unknowns <= MAX_DENSE_UNKNOWNS && DENSE * row.size() > unknowns;
  }

  /** Estimates the work of moving a variable and pivoting on it. */
  private static int pivotCost(Variable candidate) {
    return ROW_COST * (candidate.columnSize + (candidate.isBounded() ? 1 : 0))
        + candidate.occurrenceCount;
  }
}
