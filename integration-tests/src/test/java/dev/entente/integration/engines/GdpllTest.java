package dev.entente.integration.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.gdpll.search.DeductionListener;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ScriptReader;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GdpllTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Options GDPLL =
      Options.DEFAULTS.with(SolverOptions.ENGINE, "gdpll").with(SolverOptions.CHECK_MODEL, true);

  private final Solver solver = FACTORY.newSolver(GDPLL);

  @Test
  void oneDiamondIsRefutedByTheThreeClausesOfFigure3() throws IOException {
    List<String> deduced = new ArrayList<>();
    solver.attach((DeductionListener) clause -> deduced.add(clause.toString()));
    Path file = Path.of("../cli/src/test/resources/cases/papers/one-diamond.smt2");
    try (InputStream input = Files.newInputStream(file)) {
      ScriptReader reader = new ScriptReader(input, List.of());
      for (Optional<Command> next = reader.next(); next.isPresent(); next = reader.next()) {
        if (next.get() instanceof Command.Assert assertion) {
          solver.add(assertion.formula());
        }
      }
    }

    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    // The figure writes the last two as "b < a or a < a" and "a < a".
    assertThat(deduced).containsExactly("b < a or c < a", "b < a", "false");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100, 1000})
  void eachDiamondTakesThreeStepsWhateverTheNamesAndTheOrder(int size) {
    for (int seed = 0; seed < 4; seed++) {
      Solver fresh = FACTORY.newSolver(GDPLL);
      Diamonds.cycle(size, seed % 2 == 0 ? Sort.REAL : Sort.INT, seed).forEach(fresh::add);

      assertThat(fresh.check()).isEqualTo(Answer.UNSAT);
      assertThat(fresh.statistics()).containsEntry("gdpll.shadow_steps", 3L * size);
      assertThat(fresh.statistics().get("gdpll.mutations")).isLessThanOrEqualTo(3L * size);
      assertThat(fresh.statistics().get("work")).isLessThan(250L * size);
    }
  }

  @Test
  void aCoreNamesTheCycleAndNothingElse() {
    List<Term> cycle = Diamonds.cycle(30, Sort.REAL, 1);
    solver.add("beside", Terms.lt(Terms.constant("w", Sort.REAL), Terms.constant("v1", Sort.REAL)));
    solver.push();
    for (int i = 0; i < cycle.size(); i++) {
      solver.add("fact" + i, cycle.get(i));
    }

    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatCore()).hasSize(cycle.size()).doesNotContain("beside");
    assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
  }

  @Test
  void aProblemOutsideItsLogicIsRefusedWithTheReasonUntilItIsPopped() {
    Term x = Terms.constant("x", Sort.INT);
    Term y = Terms.constant("y", Sort.INT);
    Term array = Terms.constant("m", Sort.array(Sort.INT, Sort.INT));
    Map<Term, String> reasons =
        Map.of(
            Terms.lt(Terms.add(x, y), Terms.integer(3)), "it is no difference constraint",
            Terms.lt(x, Terms.constant("r", Sort.REAL)), "it mixes Int and Real variables",
            Terms.lt(Terms.select(array, x), y), "(select m x) is not arithmetic");
    solver.add(Terms.lt(x, y));
    reasons.forEach(
        (formula, reason) -> {
          solver.push().add(formula);
          assertThatThrownBy(solver::check)
              .isInstanceOf(UnsupportedFeatureException.class)
              .hasMessageContainingAll("gdpll", reason);
          assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
        });
  }

  @Test
  void denseConstraintsAreSeparatedRatherThanMultiplied() {
    Random random = new Random(1);
    Solver reference = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.ENGINE, "dpll"));
    for (int i = 0; i < 45; i++) {
      Term clause = Terms.or(constraint(random), constraint(random));
      assertThat(solver.add(clause).check()).isEqualTo(reference.add(clause).check());
    }
    assertThat(solver.statistics()).containsEntry("gdpll.separations", 1L);
  }

  private static Term constraint(Random random) {
    Term[] summands = new Term[5];
    for (int i = 0; i < summands.length; i++) {
      Term variable = Terms.constant("x" + random.nextInt(7), Sort.REAL);
      summands[i] = Terms.multiply(Terms.integer(random.nextInt(9) - 4), variable);
    }
    return Terms.lt(Terms.add(summands), Terms.integer(random.nextInt(9) - 5));
  }

  @Test
  void aCheckThatRanOutOfWorkIsResumedByTheNext() {
    Solver limited = FACTORY.newSolver(GDPLL.with(SolverOptions.WORK_LIMIT, 5000L));
    Diamonds.cycle(100, Sort.REAL, 1).forEach(limited::add);

    assertThat(limited.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(limited.reasonUnknown()).isEqualTo(UnknownReason.WORK_LIMIT);
    assertThat(List.of(limited.check(), limited.check(), limited.check(), limited.check()))
        .endsWith(Answer.UNSAT);
    assertThat(limited.statistics()).containsEntry("gdpll.shadow_steps", 300L);
  }

  @Test
  void anInterruptEndsTheSearchAtItsNextStep() {
    solver.attach((DeductionListener) clause -> solver.interrupt());
    Diamonds.cycle(10, Sort.REAL, 0).forEach(solver::add);

    assertThat(solver.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
    assertThat(solver.statistics()).containsEntry("gdpll.shadow_steps", 1L);
  }
}
