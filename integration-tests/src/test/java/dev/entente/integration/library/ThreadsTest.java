package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final int THREADS = 8;
  private static final FunctionSymbol F = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

  @AfterEach
  void stopThePool() {
    pool.shutdownNow();
  }

  private static Term term(Random random, int depth) {
    Term array = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 1 -> Terms.apply(F, term(random, depth - 1));
      case 2 -> Terms.add(term(random, depth - 1), Terms.integer(random.nextInt(3)));
      case 3 ->
          Terms.select(
              Terms.store(array, term(random, 0), term(random, 0)), term(random, depth - 1));
      default -> Terms.constant("x" + random.nextInt(3), Sort.INT);
    };
  }

  /** The answers, models and statistics of a fixed series of problems. */
  private static List<String> transcript() {
    Random random = new Random(0);
    List<String> lines = new ArrayList<>();
    for (int problem = 0; problem < 16; problem++) {
      Solver solver = FACTORY.newSolver();
      for (int i = 0; i < 3 + problem / 2; i++) {
        Term less = Terms.lt(term(random, 2), term(random, 1));
        solver.add(i % 2 == 0 ? less : Terms.or(less, Terms.eq(term(random, 1), term(random, 1))));
      }
      Answer answer = solver.check();
      lines.add(answer.toString());
      lines.add((answer == Answer.SAT ? solver.model() : "") + " " + solver.statistics());
    }
    return lines;
  }

  @Test
  void eightThreadsGiveTheAnswersModelsAndStatisticsOfOne() throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<String>> task =
        () -> {
          start.await();
          return transcript();
        };
    List<Future<List<String>>> results = pool.invokeAll(Collections.nCopies(THREADS, task));
    List<String> alone = transcript();
    assertThat(alone).contains("sat", "unsat");
    for (Future<List<String>> result : results) {
      assertThat(result.get()).isEqualTo(alone);
    }
  }

  /** Thirty pigeons do not fit in 29 holes, which no search here will find out. */
  private static Term pigeonholes() {
    Term[] pigeons = new Term[30];
    List<Term> bounds = new ArrayList<>();
    for (int i = 0; i < pigeons.length; i++) {
      pigeons[i] = Terms.apply(F, Terms.constant("p" + i, Sort.INT));
      bounds.add(
          Terms.apply(Arithmetic.LT, Terms.integer(0), pigeons[i], Terms.integer(pigeons.length)));
    }
    bounds.add(Terms.apply(Core.DISTINCT, pigeons));
    return Terms.apply(Core.AND, bounds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-strategy1", "dtc"})
  void aSolverStaysUsableAfterAnyNumberOfInterrupts(String combination) throws Exception {
    Solver solver =
        FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.COMBINATION, combination));
    Term p = Terms.constant("p0", Sort.INT);
    solver.add(Terms.eq(Terms.apply(F, p), Terms.integer(3))).push().add(pigeonholes());
    for (int round = 0; round < 10; round++) {
      Future<Answer> check = pool.submit(() -> solver.check());
      while (!isDoneWithin(check, 1 + 5 * round)) {
        solver.interrupt();
      }
      assertThat(check.get()).isEqualTo(Answer.UNKNOWN);
      assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
    }
    solver.pop().interrupt();
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(Terms.apply(F, p))).isEqualTo(Terms.integer(3));
    assertThat(
            solver.check(
                Terms.eq(p, Terms.integer(1)), Terms.lt(Terms.apply(F, Terms.integer(1)), p)))
        .isEqualTo(Answer.UNSAT);
  }

  private static boolean isDoneWithin(Future<Answer> check, long milliseconds) throws Exception {
    try {
      check.get(milliseconds, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }
}
