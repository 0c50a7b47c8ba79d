package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Asserts the random clauses that fit those before, until a few have not. Each model on the way is
 * checked; what is left to judge is each unsat, and the clauses that the theory gave the engine.
 */
final class Refutation implements SearchListener {
  private static final int REFUSALS = 4;

  private final Map<Integer, Term> atoms = new HashMap<>();
  private final Set<Term> refuted = new LinkedHashSet<>();
  final Map<String, Long> statistics;

  Refutation(SolverFactory factory, String settings, RandomClauses clauses) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.ENGINE, "dpll")
            .with(SolverOptions.PREPROCESS, false)
            .with(SolverOptions.CHECK_MODEL, true)
            .with(SolverOptions.WORK_LIMIT, 5_000_000L);
    for (String setting : settings.split(" ", -1)) {
      options = options.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    Solver solver = factory.newSolver(options).attach(this).add(clauses.ranges());
    for (int refusals = 0; refusals < REFUSALS; ) {
      Term more = Terms.and(clauses.next(), clauses.next());
      Answer answer = solver.check(more);
      assertThat(answer).isNotEqualTo(Answer.UNKNOWN);
      if (answer == Answer.SAT) {
        solver.add(more);
      } else {
        refuted.add(Terms.and(Terms.apply(Core.AND, solver.assertions()), more));
        refusals++;
      }
    }
    statistics = solver.statistics();
  }

  /** Has no model if the solver was right: any input that it refuted, or any clause negated. */
  Term refuted() {
    return Terms.apply(Core.OR, List.copyOf(refuted));
  }

  /** Has the default combination, with no chain, confirm all that was refuted. */
  void confirm() {
    Options plain =
        Options.DEFAULTS
            .with(SolverOptions.AUTO_CHAIN, false)
            .with(SolverOptions.PREPROCESS, false)
            .with(SolverOptions.WORK_LIMIT, 5_000_000L);
    Solver referee = Recording.FACTORY.newSolver(plain).add(refuted());
    assertThat(referee.check()).as("the answer to %s", refuted()).isEqualTo(Answer.UNSAT);
  }

  @Override
  public void atomAdded(int literal, Term atom) {
    atoms.put(literal, atom);
    atoms.put(Literals.negate(literal), Terms.not(atom));
  }

  /** A clause that defines a witness is not valid, so none that mentions one is kept. */
  @Override
  public void lemmaAdded(int[] clause) {
    Term denial =
        Terms.apply(
            Core.AND, Arrays.stream(clause).map(Literals::negate).mapToObj(atoms::get).toList());
    if (denial.subterms().stream()
        .noneMatch(term -> term.symbol() instanceof FunctionSymbol symbol && symbol.isInternal())) {
      refuted.add(denial);
    }
  }

  @Override
  public void theoryConflict(int[] clause) {
    lemmaAdded(clause);
  }

  @Override
  public void theoryPropagated(int literal, int[] clause) {
    lemmaAdded(clause);
  }
}
