package dev.entente.checker.referee;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.PrivateEngines;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The contract checker's second opinion: it decides whether some formulas can hold together,
 * without asking the solver that is being checked. It tries small random models, and fresh solvers
 * of the same theory, which no earlier call can have corrupted.
 *
 * <p>A model counts only if the formulas evaluate to true in it, with every symbol of every theory
 * taken by its {@link Symbol#evaluate meaning}. So a counterexample from here is a real one.
 */
public final class Referee {
  private final Theory theory;
  private final EngineFactory engines;
  private final Environment outer;
  private final Options options;
  private final RandomModels randomModels;
  private final Set<Set<Term>> searchedInVain;

  /** A referee whose fresh solvers are the theory's, under engines of the given kind. */
  public Referee(Theory theory, EngineFactory engines, Environment outer) {
    this(theory, engines, outer, new HashSet<>());
  }

  /**
   * A referee that saves work by sharing with others of the same theory.
   *
   * @param searchedInVain the conjunctions for which no model was found; this referee adds to them
   */
  public Referee(
      Theory theory, EngineFactory engines, Environment outer, Set<Set<Term>> searchedInVain) {
    this.searchedInVain = searchedInVain;
    this.theory = theory;
    this.engines = engines;
    this.outer = outer;
    this.options = PrivateEngines.optionsFor(outer.options(), engines);
    this.randomModels = new RandomModels(theory);
  }

  /** A model of the formulas, if one is found. Finding none proves nothing. */
  public Optional<Model> findModel(List<Term> formulas) {
    Set<Term> question = Set.copyOf(formulas);
    if (searchedInVain.contains(question)) {
      return Optional.empty();
    }
    Optional<Model> found =
        randomModels
            .candidatesFor(formulas)
            .filter(model -> satisfies(model, formulas))
            .findFirst()
            .or(() -> modelOfFreshSolver(formulas));
    if (found.isEmpty()) {
      searchedInVain.add(question);
    }
    return found;
  }

  /** Whether a fresh solver finds the formulas inconsistent, in a complete search. */
  public boolean refutes(List<Term> formulas) {
    return new FreshSearch(theory, engines, options, outer).solve(formulas) == Answer.UNSAT;
  }

  /** Whether a fresh solver finds the literals inconsistent in one partial check. */
  public boolean refutesInPartialCheck(List<Term> literals) {
    return new FreshPartialCheck(theory, outer).refutes(literals);
  }

  private Optional<Model> modelOfFreshSolver(List<Term> formulas) {
    FreshSearch search = new FreshSearch(theory, engines, options, outer);
    return search.solve(formulas) == Answer.SAT
        ? search.model().filter(model -> satisfies(model, formulas))
        : Optional.empty();
  }

  private static boolean satisfies(Model model, List<Term> formulas) {
    return model.evaluate(formulas).stream().allMatch(Term::isTrue);
  }
}
