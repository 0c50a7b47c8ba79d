package dev.entente.integration.library;

import static dev.entente.integration.library.HardProblems.pigeons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.option.Options;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aStopRequestHoldsForEveryCheckUntilItIsCleared(long threads) {
    Solver solver = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.THREADS, threads));
    solver.requestStop();
    for (int i = 0; i < 2; i++) {
      assertThat(solver.check()).isEqualTo(Answer.UNKNOWN);
      assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
    }
    assertThat(solver.split(4)).containsExactly(List.of());
    solver.clearStopRequest();
    assertThat(solver.check(pigeons(3))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aStopRequestEndsTheRunningCheck() {
    Solver solver = FACTORY.newSolver().add(pigeons(14));
    solver.attach(
        new SearchListener() {
          @Override
          public void restarted() {
            solver.requestStop();
          }
        });
    assertThat(solver.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
  }

  @Test
  void aLimitHoldsForOneCheckOnly() {
    Solver solver = FACTORY.newSolver();
    assertThat(solver.check(Limit.ofWork(100), pigeons(5))).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.WORK_LIMIT);
    assertThat(solver.check(Limit.ofTime(Duration.ofSeconds(-1)), pigeons(14)))
        .isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.TIMEOUT);
    assertThat(solver.check(pigeons(5))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aLimitReplacesOnlyTheOptionOfItsKind() {
    Solver solver = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.WORK_LIMIT, 100L));
    solver.add(pigeons(5));
    assertThat(solver.check(Limit.ofTime(Duration.ofSeconds(Long.MAX_VALUE))))
        .isEqualTo(Answer.UNKNOWN);
    assertThat(solver.check(Limit.ofWork(Long.MAX_VALUE))).isEqualTo(Answer.UNSAT);
  }
}
