package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.Dpll;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import dev.entente.theory.dl.DlPlugin;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Options TWO =
      Options.DEFAULTS.with(SolverOptions.THREADS, 2L).with(SolverOptions.CHECK_MODEL, true);

  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);

  /** Difference logic, in which a check does something else first. */
  private static SolverFactory factory(Consumer<TheoryContext> beforeCheck) {
    Theory dl = SolverFactory.of(new DpllPlugin(), new DlPlugin()).theories().get(0);
    Theory meddling =
        new ForwardingTheory(dl) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            TheorySolver solver = dl.newSolver(context);
            InvocationHandler handler =
                (proxy, method, arguments) -> {
                  if (method.getName().equals("check")) {
                    beforeCheck.accept(context);
                    if (context.shouldStop()) {
                      return Verdict.GAVE_UP;
                    }
                  }
                  return method.invoke(solver, arguments);
                };
            return (TheorySolver)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {TheorySolver.class}, handler);
          }
        };
    return SolverFactory.of(
        new DpllPlugin(),
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(meddling);
          }
        });
  }

  private static boolean isLead(TheoryContext context) {
    return context.options().get(Options.SEED) == 0;
  }

  private static void workUntilStopped(TheoryContext context) {
    while (!context.shouldStop()) {
      context.spend(1000);
    }
  }

  private static void stallTheLead(TheoryContext context) {
    if (isLead(context)) {
      workUntilStopped(context);
    }
  }

  private static void assertNoThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("entente-"));
  }

  @Test
  void aRivalsModelsAndCoresAreTheSolversAcrossScopes() {
    Solver solver = factory(RaceTest::stallTheLead).newSolver(TWO).add("less", Terms.lt(x, y));
    solver.push().add("spare", Terms.lt(x, Terms.integer(9))).add("more", Terms.gt(x, y));

    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.minimiseCore()).isTrue();
    assertThat(solver.unsatCore()).containsExactly("less", "more");

    solver.pop().push().add(Terms.gt(x, Terms.integer(20))).add(Terms.lt(y, Terms.integer(23)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(List.of(x, y)))
        .containsExactly(Terms.integer(21), Terms.integer(22));
    assertThat(solver.statistics()).containsEntry("solver.rival_answers", 2L);
    assertNoThreadIsLeft();
  }

  @Test
  void theThreadsDifferInAllThatTheUserHasLeftOpen() {
    Set<Options> seen = ConcurrentHashMap.newKeySet();
    SolverFactory factory =
        factory(
            context -> {
              seen.add(context.options());
              while (seen.size() < 4 && !context.shouldStop()) {
                context.spend(1000);
              }
            });
    factory
        .newSolver(TWO.with(SolverOptions.THREADS, 4L).with(Dpll.THEORY_SIGNS, true))
        .add(Terms.lt(x, y))
        .check();

    assertThat(seen)
        .extracting(options -> options.get(Options.SEED))
        .containsExactlyInAnyOrder(0L, 1L, 2L, 3L);
    assertThat(seen).allMatch(options -> options.get(Dpll.THEORY_SIGNS));
    assertThat(seen)
        .anyMatch(options -> options.get(Dpll.RESTARTS) != Dpll.RESTARTS.defaultValue());
  }

  @Test
  void aQuickCheckStartsNoThread() {
    Solver solver = factory(context -> assertThat(isLead(context)).isTrue()).newSolver(TWO);

    assertThat(solver.add(Terms.lt(x, y)).check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics()).containsEntry("solver.builds", 1L);
  }

  @Test
  void aTimeLimitStopsEveryThread() {
    Solver solver =
        factory(RaceTest::workUntilStopped).newSolver(TWO.with(SolverOptions.TIMEOUT_MS, 50L));

    assertThat(solver.add(Terms.lt(x, y)).check()).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.TIMEOUT);
    assertNoThreadIsLeft();
  }

  @Test
  void theCheckEndsWhenTheFirstThreadGivesUp() {
    SolverFactory factory =
        factory(
            context -> {
              if (isLead(context)) {
                workUntilStopped(context);
              }
              while (!context.shouldStop()) {
                Thread.onSpinWait(); // A rival that reports no work never reaches the limit.
              }
            });
    Solver solver = factory.newSolver(TWO.with(SolverOptions.WORK_LIMIT, 100_000L));
    assertThat(solver.add(Terms.lt(x, y)).check()).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.WORK_LIMIT);
    assertThat(solver.statistics()).containsEntry("solver.builds", 2L);
    assertNoThreadIsLeft();
  }

  @Test
  void aFaultOnAnotherThreadIsThrownToTheCaller() {
    SolverFactory factory =
        factory(
            context -> {
              stallTheLead(context);
              if (!isLead(context)) {
                throw new IllegalStateException("broken");
              }
            });
    Solver solver = factory.newSolver(TWO).add(Terms.lt(x, y));

    assertThatThrownBy(solver::check)
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("broken");
    assertNoThreadIsLeft();
  }

  @Test
  void aHookDropsWhatEveryThreadHasLearned() {
    Solver solver = factory(RaceTest::stallTheLead).newSolver(TWO).add(Terms.lt(x, y));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.theories()).isNotEmpty();
    assertThat(solver.attach(new SearchListener() {}).theories()).isEmpty();
  }
}
