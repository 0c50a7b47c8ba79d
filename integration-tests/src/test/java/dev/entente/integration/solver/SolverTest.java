package dev.entente.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.engine.SearchListener;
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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Solver solver =
      FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true));
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final Term z = Terms.constant("z", Sort.INT);
  private final FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);

  @Test
  void definitionsThatFormACycleAreNotAllEliminated() {
    solver
        .add(Terms.eq(x, Terms.apply(f, y)))
        .add(Terms.eq(y, Terms.apply(f, z)))
        .add(Terms.eq(z, Terms.apply(f, x)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics()).containsEntry("solver.eliminated", 2L);
    assertThat(solver.check(Terms.eq(x, y), Terms.lt(y, z))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void anAssertionBeyondDifferenceLogicMovesTheSolverUp() {
    assertThat(solver.add(Terms.lt(x, y)).add(Terms.lt(y, z)).check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics()).doesNotContainKey("lra.pivots");
    assertThat(solver.add(Terms.gt(Terms.add(x, y), Terms.add(z, z))).check())
        .isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).containsKey("lra.pivots");
  }

  @Test
  void aRefusedAssertionNamesTheTheoryAndChangesNothing() {
    Solver narrow = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.THEORIES, "euf,dl"));
    Term sum = Terms.and(Terms.lt(x, x), Terms.lt(Terms.add(x, y), z));
    assertThatThrownBy(() -> narrow.add(sum.argument(1)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("needs the theory lia");
    assertThat(narrow.assertions()).isEmpty();
    assertThat(narrow.check(Terms.lt(x, y))).isEqualTo(Answer.SAT);
  }

  @Test
  void deadScopesAreSweptAwayAndTheLiveOnesStay() {
    solver.add(Terms.ge(x, Terms.integer(0)));
    for (int i = 0; i < 600; i++) {
      Term fresh = Terms.constant("fresh" + i, Sort.INT);
      solver.push().add(Terms.lt(x, fresh)).add(Terms.lt(fresh, Terms.integer(i % 3)));
      assertThat(solver.check()).isEqualTo(i % 3 == 2 ? Answer.SAT : Answer.UNSAT);
      solver.pop();
    }
    assertThat(solver.statistics().get("solver.builds")).isBetween(2L, 100L);
  }

  @Test
  void aContextThatEveryScopeAssertsAgainIsNotRebuiltEachTime() {
    Term[] context = new Term[200];
    Arrays.setAll(context, i -> Terms.lt(Terms.constant("c" + i, Sort.INT), x));
    for (int round = 0; round < 40; round++) {
      solver.push().add(Terms.and(context)).add(Terms.lt(x, Terms.integer(round)));
      assertThat(solver.check()).isEqualTo(Answer.SAT);
      solver.pop();
    }
    assertThat(solver.statistics().get("solver.builds")).isLessThan(10);
  }

  @Test
  void theAtomsOfAPoppedScopeAreNotDecidedUntilTheyComeBack() {
    Term choice = Terms.or(Terms.lt(x, y), Terms.lt(y, z), Terms.lt(z, x));
    assertThat(solver.add(Terms.le(x, Terms.integer(9))).push().add(choice).check())
        .isEqualTo(Answer.SAT);
    long decisions = solver.statistics().get("dpll.decisions");
    assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics()).containsEntry("dpll.decisions", decisions);
    assertThat(solver.add(choice).check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics().get("dpll.decisions")).isGreaterThan(decisions);
  }

  @Test
  void aMinimisedCoreHasNoMemberToSpare() {
    solver
        .add("x<y", Terms.lt(x, y))
        .add("y<z", Terms.lt(y, z))
        .add("z<x", Terms.lt(z, x))
        .add("y<x", Terms.lt(y, x));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.minimiseCore()).isTrue();
    assertThat(solver.unsatCore()).isIn(List.of("x<y", "y<x"), List.of("x<y", "y<z", "z<x"));
  }

  @Test
  void nestingCostsNoStack() {
    Term formula = Terms.lt(x, y);
    for (int i = 0; i < 30_000; i++) {
      Term p = Terms.constant("p" + i, Sort.BOOL);
      formula =
          i % 3 == 0
              ? Terms.and(p, formula)
              : i % 3 == 1 ? Terms.eq(p, formula) : Terms.ite(p, formula, Terms.lt(y, x));
    }
    assertThat(solver.add(formula).check()).isEqualTo(Answer.SAT);
  }

  @Test
  void aCheckThatStopsBeforeItsSearchLeavesTheSolverUsable() {
    for (int i = 0; i < 3000; i++) {
      solver.add(
          Terms.lt(
              Terms.constant("link" + i, Sort.INT),
              Terms.constant("link" + (i + 1) % 3000, Sort.INT)));
    }
    Thread.currentThread().interrupt();
    assertThat(solver.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
    assertThat(solver.statistics()).doesNotContainKey("dpll.decisions");
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aWorkLimitEndsEveryRunAtTheSamePoint() {
    Supplier<Map<String, Long>> run =
        () -> {
          Solver limited =
              FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.WORK_LIMIT, 50_000L));
          List<Term> pigeons =
              IntStream.range(0, 14).mapToObj(i -> Terms.constant("pigeon" + i, Sort.INT)).toList();
          pigeons.forEach(
              pigeon ->
                  limited.add(
                      Terms.apply(Arithmetic.LT, Terms.integer(0), pigeon, Terms.integer(14))));
          assertThat(limited.add(Terms.apply(Core.DISTINCT, pigeons)).check())
              .isEqualTo(Answer.UNKNOWN);
          assertThat(limited.reasonUnknown()).isEqualTo(UnknownReason.WORK_LIMIT);
          return limited.statistics();
        };
    assertThat(run.get()).isEqualTo(run.get());
  }

  @Test
  void afterAHookThrowsTheNextCheckIsRight() {
    solver
        .add(Terms.or(Terms.lt(x, y), Terms.lt(y, z)))
        .attach(
            new SearchListener() {
              boolean thrown;

              @Override
              public void decided(int literal) {
                if (!thrown) {
                  thrown = true;
                  throw new IllegalStateException("out of order");
                }
              }
            });
    assertThatThrownBy(solver::check)
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("out of order");
    assertThat(solver.check(Terms.eq(x, y))).isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.eq(x, y), Terms.eq(y, z))).isEqualTo(Answer.UNSAT);
  }
}
