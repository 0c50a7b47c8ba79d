package dev.entente.integration.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Module;
import dev.entente.api.Plugin;
import dev.entente.api.option.Options;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

/** A theory with a sort of its own runs from SMT-LIB text, alone and combined. */
class MirrorPluginTest {
  private static final String SHAPES =
      "(declare-const a Shape) (declare-const b Shape) (declare-const c Shape)";

  private SortedMap<String, Long> statistics;

  private List<String> run(SolverFactory factory, String script) {
    InputStream input = new ByteArrayInputStream((SHAPES + script).getBytes(UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Options options = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true);
    statistics = new ScriptRunner(factory, options).run(input, output, output).statistics();
    return output.toString(UTF_8).lines().toList();
  }

  private static SolverFactory withEveryBuiltInModule() {
    List<Module> plugins = new ArrayList<>(List.of(new MirrorPlugin()));
    ServiceLoader.load(Plugin.class).forEach(plugins::add);
    return SolverFactory.of(plugins.toArray(Module[]::new));
  }

  @Test
  void aloneItKnowsThatThreeShapesCannotAllMirrorEachOther() {
    String script =
        """
        (assert (or (= a (mirror b)) (= b (mirror b))))
        (assert (= (mirror c) (mirror (mirror b))))
        (check-sat)
        (get-value ((= a c)))
        (assert (= (mirror c) (mirror (mirror a))))
        (check-sat)
        """;
    assertThat(run(SolverFactory.of(new DpllPlugin(), new MirrorPlugin()), script))
        .containsExactly("sat", "(((= a c) true))", "unsat");
  }

  @Test
  void functionsLearnWhichShapesAreEqual() {
    String script =
        """
        (declare-fun p (Shape) Bool)
        (assert (and (p a) (not (p (mirror (mirror b))))))
        (check-sat)
        (assert (= (mirror a) (mirror b)))
        (check-sat)
        """;
    assertThat(run(withEveryBuiltInModule(), script)).containsExactly("sat", "unsat");
    assertThat(statistics.get("dtc.interface_equalities")).isPositive();
  }

  @Test
  void anEqualityTravelsFromArithmeticThroughFunctionsToShapes() {
    String script =
        """
        (declare-fun shape (Int) Shape)
        (declare-fun size (Shape) Int)
        (declare-const x Int)
        (declare-const y Int)
        (assert (<= x y (+ x 1)))
        (assert (= (mirror (shape x)) (shape y)))
        (check-sat)
        (get-value ((- y x)))
        (assert (< (size (mirror (shape (+ x 1)))) (size (shape x))))
        (check-sat)
        """;
    assertThat(run(withEveryBuiltInModule(), script))
        .containsExactly("sat", "(((- y x) 1))", "unsat");
  }
}
