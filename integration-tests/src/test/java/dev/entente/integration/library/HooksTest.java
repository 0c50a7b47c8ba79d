package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.entente.api.Answer;
import dev.entente.api.engine.InputListener;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class HooksTest {
  /** A method that two hooks share would hear both of them, if one object serves as both. */
  @Test
  void noTwoKindsOfHookShareAMethod() {
    Stream<String> methods =
        Stream.of(
                SearchPolicy.class,
                SearchListener.class,
                InputListener.class,
                CombinationListener.class)
            .flatMap(hook -> Arrays.stream(hook.getMethods()))
            .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()));
    assertThat(methods).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void aHookCannotChangeOrCheckItsSolver() {
    Term p = Terms.constant("p", Sort.BOOL);
    Solver solver = SolverFactory.discover().newSolver().push().add(p);
    List<ThrowingCallable> calls =
        List.of(
            () -> solver.add(Terms.FALSE),
            solver::push,
            solver::pop,
            solver::check,
            () -> solver.check(Limit.ofWork(1)),
            () -> solver.split(2),
            () -> solver.attach(new SearchListener() {}));
    List<Throwable> refusals = new ArrayList<>();
    solver.attach(
        new SearchListener() {
          @Override
          public void finished(Answer answer) {
            calls.forEach(call -> refusals.add(catchThrowable(call)));
          }
        });
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(refusals)
        .hasSameSizeAs(calls)
        .allSatisfy(
            refusal ->
                assertThat(refusal)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("during its own check"));
    assertThat(solver.assertions()).containsExactly(p);
    assertThat(solver.pop().check(Terms.not(p))).isEqualTo(Answer.SAT);
  }
}
