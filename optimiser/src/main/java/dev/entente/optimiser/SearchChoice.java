package dev.entente.optimiser;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.optimiser.Objective.SoftConstraint;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the search for an objective by what it means, however it is written. Cores suit soft
 * constraints, and costs that are {@link WeightedConditions}. Bounds suit every other cost. In a
 * <em>knapsack</em> the assertions weigh the same conditions as the cost does. If it is tight it
 * has very many cores, and bounds do better; if it is loose, cores do. So there the two take turns.
 * They do too for a sum of {@link SmallIntegers}, which may be bounded by a linear program or by a
 * Boolean structure.
 */
final class SearchChoice {
  private SearchChoice() {}

  static ObjectiveSearch of(
      Objective objective, Searches searches, Progress progress, List<Term> held) {
    List<Term> formulas = new ArrayList<>(searches.formulas());
    Term cost = progress.cost.number();
    List<SoftConstraint> soft =
        objective.isGroup() ? objective.softConstraints : asSoftConstraints(cost, formulas);
    boolean boundsMayWin = soft == null || isKnapsack(soft, formulas);
    if (soft == null && cost != null) {
      soft = SmallIntegers.asSoftConstraints(cost, formulas, searches.environment());
    }
    if (soft == null) {
      return new BoundSearch(searches, progress, held);
    }
    CoreGuidedSearch cores = new CoreGuidedSearch(searches, progress, held, soft);
    return boundsMayWin
        ? new AlternatingSearch(
            searches.environment(), cores, new BoundSearch(searches, progress, held))
        : cores;
  }

  /**
   * Looks through the equations that give a name to a part of the cost, as {@code (= total (+
   * ...))} does, and removes those from the formulas.
   */
  private static @Nullable List<SoftConstraint> asSoftConstraints(
      @Nullable Term cost, List<Term> formulas) {
    if (cost == null) {
      return null;
    }
    Set<Term> parts = new HashSet<>(cost.subterms());
    Map<Term, Term> definitions = new HashMap<>();
    Set<Term> equations = new HashSet<>();
    for (Term formula : formulas) {
      if (formula.is(Core.EQ) && formula.arity() == 2) {
        int side = formula.argument(0).isConstant() ? 0 : 1;
        Term name = formula.argument(side);
        if (name.isConstant()
            && parts.contains(name)
            && name.sort().isNumeric()
            && WeightedConditions.of(formula.argument(1 - side)) != null
            && definitions.putIfAbsent(name, formula.argument(1 - side)) == null) {
          equations.add(formula);
        }
      }
    }
    formulas.removeAll(equations);
    return WeightedConditions.of(cost.substitute(definitions));
  }

  /** Whether most of the soft constraints choose between two numerals in the formulas. */
  private static boolean isKnapsack(List<SoftConstraint> constraints, List<Term> formulas) {
    Set<Term> weighed = new HashSet<>();
    for (Term term : Terms.and(formulas).subterms()) {
      if (WeightedConditions.isChoiceOfNumerals(term)) {
        weighed.add(withoutNegation(term.argument(0)));
      }
    }
    int count = 0;
    for (SoftConstraint soft : constraints) {
      count += weighed.contains(withoutNegation(soft.formula())) ? 1 : 0;
    }
    return 2 * count > constraints.size();
  }

  private static Term withoutNegation(Term formula) {
    return formula.is(Core.NOT) ? formula.argument(0) : formula;
  }
}
