package dev.entente.integration.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two engines share no reasoning about arithmetic, so each is a check on the other. */
class DeductionTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(SolverOptions.CHECK_MODEL, true)
          .with(SolverOptions.PREPROCESS, false)
          .with(SolverOptions.WORK_LIMIT, 5_000_000L);
  private static final List<Symbol> RELATIONS =
      List.of(Arithmetic.LE, Arithmetic.LT, Arithmetic.GE, Arithmetic.GT, Core.EQ);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "true, 3"})
  void shadowsRefuteJustTheClausesThatTheSimplexRefutes(boolean real, int greatestCoefficient) {
    Sort sort = real ? Sort.REAL : Sort.INT;
    long steps = 0;
    for (int round = 0; round < 30; round++) {
      Solver gdpll = FACTORY.newSolver(OPTIONS.with(SolverOptions.ENGINE, "gdpll"));
      Solver dpll = FACTORY.newSolver(OPTIONS.with(SolverOptions.ENGINE, "dpll"));
      Answer answer;
      do {
        Term[] clause = new Term[2];
        Arrays.setAll(clause, unused -> constraint(sort, greatestCoefficient));
        answer = gdpll.add(Terms.or(clause)).check();
        dpll.add(Terms.or(clause));
      } while (answer == Answer.SAT);
      assertThat(List.of(answer, dpll.check())).as("round %d", round).containsOnly(Answer.UNSAT);
      steps += gdpll.statistics().getOrDefault("gdpll.shadow_steps", 0L);
    }
    assertThat(steps).isGreaterThan(100);
  }

  private Term constraint(Sort sort, int greatestCoefficient) {
    Term right = Terms.integer(random.nextInt(3) - 1L);
    if (random.nextInt(4) > 0) {
      right = Terms.add(multiple(sort, greatestCoefficient), right);
    }
    Symbol relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
    Term atom = Terms.apply(relation, multiple(sort, greatestCoefficient), right);
    return random.nextInt(4) == 0 ? Terms.not(atom) : atom;
  }

  private Term multiple(Sort sort, int greatest) {
    long size = 1L + random.nextInt(greatest);
    return Terms.multiply(
        Terms.integer(greatest > 1 && random.nextBoolean() ? -size : size),
        Terms.constant("x" + random.nextInt(5), sort));
  }
}
