package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Core;
import dev.entente.api.term.Divisible;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.theory.bv.BitVectors;
import dev.entente.theory.datatypes.Datatype;
import dev.entente.theory.datatypes.DatatypeBuilder;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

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
    assertThat(log).contains("combination=no").endsWith("(check-sat)\n; unsat\n");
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

  @Test
  void requestsForValuesAndCoresAreReplayed() {
    Solver solver = FACTORY.newSolver().add("one", Terms.eq(x, Terms.integer(1)));
    solver.check();
    Model unlogged = solver.logTo(log).model();
    unlogged.evaluate(x);
    solver.check();
    Model model = solver.model();
    model.evaluate(Terms.add(x, Terms.constant("y", Sort.INT)));
    solver.check(Terms.lt(x, Terms.integer(0)));
    model.evaluate(x);
    solver.unsatCore();
    solver.unsatAssumptions();
    assertThat(String.join(" ", replay("")))
        .matches("sat .*define-fun x.* \\Q(((+ x y) 1)) unsat (one) ((< x 0))\\E");
    assertThat(log).contains("(get-value ((+ x y)))\n; (1)\n", "(get-unsat-core)\n; (one)\n");
  }

  @Test
  void aConstantKeepsItsNameThoughAnAssertionHadItFirst() {
    Term y = Terms.constant("y", Sort.INT);
    Solver solver = FACTORY.newSolver().logTo(log).push().add("y", Terms.eq(x, Terms.integer(1)));
    solver.add("z", Terms.eq(y, x)).check(Terms.eq(Terms.constant("z", Sort.INT), y));
    assertThat(replay("(get-value (y z))(pop)(check-sat-assuming ((< x 0)))"))
        .containsExactly("sat", "((y 1) (z 1))", "sat");
    assertThat(log).containsOnlyOnce("(reset)");
  }

  @Test
  void theLimitOfOneCheckIsReplayed() {
    Solver solver = FACTORY.newSolver().logTo(log).add(HardProblems.pigeons(5));
    solver.check(Limit.ofWork(100));
    solver.check();
    assertThat(replay("")).containsExactly("unknown", "unsat");
  }

  @Test
  void aModelWritesNothingOnceTheLogIsDetachedAndIsReadableOnceItIsClosed() throws IOException {
    Solver solver = FACTORY.newSolver().logTo(log).add(Terms.eq(x, Terms.integer(1)));
    solver.check();
    Model model = solver.model();
    Writer closed = new BufferedWriter(new StringWriter());
    solver.logTo(closed).check();
    closed.close();
    assertThat(model.evaluate(x)).isEqualTo(solver.model().evaluate(x));
    assertThat(log).endsWith("(get-model)\n");
  }

  /** Each peer is found on the path, where CI puts it in a step of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5 --incremental"})
  void otherSolversReplayALogWithoutAnError(String peer, @TempDir Path folder) throws Exception {
    Options options = Options.DEFAULTS.with(Options.SEED, 7L).with(SolverOptions.ENGINE, "dpll");
    Solver solver = FACTORY.newSolver(options).logTo(log).push();
    Sort set = Sort.declare("Set");
    Term[] awkward =
        Stream.of("exp", "as", "@a", "set.card", "const", "a|b", "-1")
            .map(name -> Terms.constant(name, set))
            .toArray(Term[]::new);
    Datatype colour = Datatype.of(Sort.of(new DatatypeBuilder("par").constructor("sin").build()));
    Term word = Terms.constant("y", BitVectors.sort(4));
    solver.add("y", Terms.xor(Terms.distinct(awkward)));
    solver.add(Terms.apply(new Divisible(BigInteger.TWO), Terms.add(x)));
    solver.add("small", Terms.eq(BitVectors.unsignedToInteger(word), x));
    solver.add(Terms.apply(colour.constructor("sin").tester(), Terms.constant("c", colour.sort())));
    solver.check(Limit.ofWork(Long.MAX_VALUE), Terms.eq(BitVectors.fromInteger(x, 4), word));
    solver.model().evaluate(solver.model().evaluate(awkward[0]));
    solver.check(Terms.lt(x, Terms.real(-1, 2)));
    solver.unsatCore();
    solver.unsatAssumptions();
    solver.pop().check();
    List<String> command = new ArrayList<>(List.of(peer.split(" ", -1)));
    command.add(Files.writeString(folder.resolve("log.smt2"), log).toString());
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException absent) {
      throw new TestAbortedException(peer + " is not installed", absent);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    for (String responses : List.of(output, String.join("\n", replay("")))) {
      assertThat(responses).doesNotContain("error", "unsupported");
      assertThat(responses.lines().filter(line -> line.endsWith("sat")))
          .containsExactly("sat", "unsat", "sat");
    }
  }
}
