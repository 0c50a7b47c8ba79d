package dev.entente.integration.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.theory.dl.DlPlugin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes each call to a theory fail in turn, and requires that no answer is ever wrong. */
class ThrowingPluginTest {
  private static final String SCRIPT =
      """
      (declare-const x Int) (declare-const y Int) (declare-const z Int)
      (push) (assert (< x y)) (check-sat)
      (push) (assert (or (< y x) (< y z))) (assert (< z x)) (check-sat) (check-sat) (pop)
      (check-sat-assuming ((< y x))) (check-sat) (pop)
      (assert (< y x)) (check-sat) (assert (< x y)) (check-sat)
      """;
  private static final List<String> ANSWERS =
      List.of("sat", "unsat", "unsat", "unsat", "sat", "sat", "unsat");

  /** Difference logic, which throws at one of the calls that it gets. */
  private static final class Saboteur extends ForwardingTheory {
    private final Throwable fault;
    private int callsLeft;

    Saboteur(Throwable fault) {
      super(SolverFactory.of(new DpllPlugin(), new DlPlugin()).theories().get(0));
      this.fault = fault;
    }

    @SuppressWarnings("unchecked") // As a plugin in a language without checked exceptions could.
    private <T extends Throwable> void call() throws T {
      if (--callsLeft == 0) {
        throw (T) fault;
      }
    }

    @Override
    public boolean covers(Term term) {
      call();
      return super.covers(term);
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      call();
      TheorySolver solver = base().newSolver(context);
      return (TheorySolver)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {TheorySolver.class},
              (proxy, method, arguments) -> {
                Object result = method.invoke(solver, arguments);
                call();
                return result;
              });
    }
  }

  static Stream<Throwable> faults() {
    return Stream.of(
        new IllegalStateException(),
        new IOException(),
        new AssertionError(),
        new NoClassDefFoundError(),
        new StackOverflowError(),
        new OutOfMemoryError());
  }

  private static SolverFactory factoryOf(Theory theory) {
    return SolverFactory.of(
        new DpllPlugin(),
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(theory);
          }
        });
  }

  /** The response to each check. An error counts as unknown. */
  private static List<String> answers(SolverFactory factory) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String marked = SCRIPT.replace("(check-sat", "(echo \"check\")(check-sat");
    new ScriptRunner(factory, Options.DEFAULTS)
        .run(new ByteArrayInputStream(marked.getBytes(StandardCharsets.UTF_8)), out, out);
    return Stream.of(out.toString(StandardCharsets.UTF_8).split("\"check\"\n"))
        .skip(1)
        .map(rest -> rest.startsWith("(error") ? "unknown" : rest.substring(0, rest.indexOf('\n')))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void afterAnyFaultEachCheckIsRightOrRefused(Throwable fault) {
    Saboteur theory = new Saboteur(fault);
    SolverFactory factory = factoryOf(theory);
    assertThat(answers(factory)).isEqualTo(ANSWERS);
    int calls = -theory.callsLeft;
    int recoveries = 0;
    for (int call = 1; call <= calls; call++) {
      theory.callsLeft = call;
      List<String> answers = answers(factory);
      assertThat(answers).hasSameSizeAs(ANSWERS);
      for (int i = 0; i < answers.size(); i++) {
        assertThat(answers.get(i))
            .as("check %d after a fault in call %d", i, call)
            .isIn(ANSWERS.get(i), "unknown");
      }
      recoveries += answers.contains("unknown") && answers.get(6).equals("unsat") ? 1 : 0;
    }
    assertThat(recoveries).isGreaterThan(calls / 2);
  }
}
