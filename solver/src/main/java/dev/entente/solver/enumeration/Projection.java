package dev.entente.solver.enumeration;

import dev.entente.api.term.Model;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Serves an {@link Enumeration} that lists only the truth values of formulas that the user has
 * chosen, the <em>predicates</em>. This class says which predicates an assignment must mention.
 * Leaving a predicate out claims that both its values are possible.
 *
 * <p>It is not enough that the assertions do not need the predicate: the assertion {@code x > 5}
 * does not mention {@code x < 3}, yet rules it out. So a predicate is left out only if it can be
 * true, can be false, and has no bearing on the other predicates or on the atoms that make the
 * assertions true.
 */
final class Projection {
  private final Solver solver;
  private final Implicants implicants;
  private final Set<Term> predicates;

  /** The dependencies of the predicates that have no bearing on any other. */
  private final Map<Term, Set<Object>> independent = new HashMap<>();

  /** For the literals that have been tried: whether the formulas allow them. */
  private final Map<Term, Boolean> possible = new HashMap<>();

  Projection(Solver solver, Implicants implicants, List<Term> chosen) {
    this.solver = solver;
    this.implicants = implicants;
    predicates = new LinkedHashSet<>(chosen);
    Set<Object> seen = new HashSet<>();
    Set<Object> shared = new HashSet<>();
    for (Term predicate : predicates) {
      if (!predicate.sort().isBool()) {
        throw new SortException(
            "a predicate must have sort Bool, but " + predicate + " has sort " + predicate.sort());
      }
      Set<Object> dependencies = ModelDependencies.of(List.of(predicate));
      independent.put(predicate, dependencies);
      dependencies.stream().filter(choice -> !seen.add(choice)).forEach(shared::add);
    }
    independent.values().removeIf(dependencies -> !Collections.disjoint(shared, dependencies));
  }

  /** The predicates to mention beside the given ones; first those that the formulas need. */
  List<Term> toMention(Model model, Set<Term> given) {
    Set<Term> needed = implicants.in(model, given, predicates);
    Set<Object> dependencies = independent.isEmpty() ? Set.of() : ModelDependencies.of(needed);
    List<Term> mentioned = new ArrayList<>(predicates.stream().filter(needed::contains).toList());
    for (Term predicate : predicates) {
      if (!needed.contains(predicate)
          && !given.contains(predicate)
          && !isFree(predicate, model, dependencies)) {
        mentioned.add(predicate);
      }
    }
    return mentioned;
  }

  private boolean isFree(Term predicate, Model model, Set<Object> dependencies) {
    Set<Object> own = independent.get(predicate);
    if (own == null || !Collections.disjoint(dependencies, own)) {
      return false;
    }
    Term opposite = model.evaluate(predicate).isTrue() ? Terms.not(predicate) : predicate;
    return predicate.isConstant() || possible.computeIfAbsent(opposite, this::isPossible);
  }

  private boolean isPossible(Term literal) {
    return Enumeration.isSatisfiable(solver, List.of(literal));
  }
}
