package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SolverLogTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final StringBuilder log = new StringBuilder();
  private final Term x = Terms.constant("x", Sort.INT);

  private List<String> replay(String more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(FACTORY, Options.DEFAULTS)
        .run(new ByteArrayInputStream((log + more).getBytes(StandardCharsets.UTF_8)), out, out);
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void aLogThatStartsLateReplaysOptionsScopesAssumptionsAndCores() {
    Options options = Options.DEFAULTS.with(SolverOptions.COMBINATION, "no").with(Options.SEED, 7L);
    Term y = Terms.constant("y", Sort.INT);
    Solver solver = FACTORY.newSolver(options).add("low", Terms.gt(x, Terms.integer(0)));
    solver.push(2).add(Terms.lt(y, Terms.integer(0))).push().logTo(log);
    List<Answer> answers = new ArrayList<>(List.of(solver.check(), solver.check(Terms.eq(x, y))));
    answers.add(solver.pop(2).check(Terms.eq(x, y)));
    answers.add(solver.add("high", Terms.lt(x, Terms.integer(1))).check());
    assertThat(answers).containsExactly(Answer.SAT, Answer.UNSAT, Answer.SAT, Answer.UNSAT);
    assertThat(replay("(get-unsat-core)(get-option :seed)"))
        .containsExactly("sat", "unsat", "sat", "unsat", "(low high)", "7");
    assertThat(log).contains("(set-option :combination \"no\")").endsWith("(check-sat)\n; unsat\n");
  }

  @Test
  void namesThatAScriptCannotHaveAreKeptApart() {
    Solver solver = FACTORY.newSolver().logTo(log);
    Sort fake = Sort.declare("Int");
    Term[] awkward =
        Stream.of("and", "a|b", "a_b", "", "let", "select", "x")
            .map(name -> Terms.constant(name, fake))
            .toArray(Term[]::new);
    Term filled = Terms.apply(new ConstantArray(Sort.array(Sort.INT, fake)), awkward[0]);
    solver.add("x", Terms.apply(Core.DISTINCT, awkward)).add("x", Terms.constant("x", Sort.BOOL));
    assertThat(solver.check(Terms.gt(x, Terms.integer(0)))).isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.eq(Terms.select(filled, x), awkward[1]))).isEqualTo(Answer.UNSAT);
    assertThat(replay("")).containsExactly("sat", "unsat");
  }

  /** The sample is never changed: every later release must run it. */
  @Test
  void aLogOfVersion1GivesTheAnswersThatItRecords() {
    log.append(
        """
        ; Entente solver log, format version 1
        (set-option :global-declarations true)
        (set-option :produce-models true)
        (set-option :produce-unsat-cores true)
        (set-option :produce-unsat-assumptions true)
        (set-option :combination "no")
        (set-logic ALL)
        (push 1)
        (declare-fun x () Int)
        (assert (! (< x 0) :named negative))
        (assert (> x 0))
        (check-sat)
        ; unsat
        (pop 1)
        (assert (> x 0))
        (check-sat)
        ; sat
        """);
    assertThat(replay("")).containsExactly("unsat", "sat");
  }

  @Test
  void aRefusedAssertionIsNotLogged() {
    Solver solver = FACTORY.newSolver().logTo(log);
    assertThatThrownBy(() -> solver.add(Terms.lt(Terms.multiply(x, x), x)))
        .isInstanceOf(UnsupportedFeatureException.class);
    solver.check();
    assertThat(replay("")).containsExactly("sat");
  }

  @Test
  void aCallThatCannotBeLoggedHasNoEffectAndTheLogCanBeDetached() throws IOException {
    Writer closed = new BufferedWriter(new StringWriter());
    Solver solver = FACTORY.newSolver().push().logTo(closed);
    closed.close();
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(() -> solver.add(Terms.FALSE), solver::push, solver::pop)) {
      assertThatThrownBy(call).isInstanceOf(UncheckedIOException.class);
    }
    assertThat(solver.scopes()).isEqualTo(1);
    assertThat(solver.assertions()).isEmpty();
    assertThat(solver.stopLogging().check()).isEqualTo(Answer.SAT);
  }
}
