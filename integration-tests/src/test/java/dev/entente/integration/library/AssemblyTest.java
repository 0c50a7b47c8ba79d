package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Module;
import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverModule;
import dev.entente.theory.dl.DlPlugin;
import dev.entente.theory.euf.EufPlugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An assembly works, or is refused in one sentence, whichever way it is put together. */
class AssemblyTest {
  enum Way {
    NAMED,
    INJECTED,
    DISCOVERED
  }

  private static final Term X = Terms.constant("x", Sort.INT);

  @TempDir Path folder;

  private Solver solver(Way way, Plugin... plugins) throws IOException {
    List<Module> modules = new ArrayList<>(List.of(plugins));
    modules.add(new SolverModule());
    SolverFactory factory =
        switch (way) {
          case NAMED -> SolverFactory.of(plugins);
          case INJECTED -> Guice.createInjector(modules).getInstance(SolverFactory.class);
          case DISCOVERED ->
              discover(Stream.of(plugins).map(plugin -> plugin.getClass().getName()).toList());
        };
    return factory.newSolver();
  }

  /** Discovers through a loader that lists just the given classes. */
  private SolverFactory discover(List<String> classes) throws IOException {
    URL listing = Files.write(folder.resolve("listing"), classes).toUri().toURL();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[0], getClass().getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(List.of(listing));
          }
        }) {
      return SolverFactory.discover(loader);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEngineAndOneTheoryAreEnough(Way way) throws IOException {
    Solver solver =
        solver(way, new DpllPlugin(), new DlPlugin()).add(Terms.lt(X, Terms.integer(1)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.gt(X, Terms.integer(0)))).isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @EnumSource
  void anEngineIsNeeded(Way way) {
    assertThatThrownBy(() -> solver(way, new EufPlugin()))
        .isInstanceOf(EntenteException.class)
        .hasMessage("no engine is installed: add one, such as DpllPlugin");
  }

  @ParameterizedTest
  @EnumSource
  void twoTheoriesNeedACombination(Way way) {
    assertThatThrownBy(() -> solver(way, new DpllPlugin(), new EufPlugin(), new DlPlugin()))
        .isInstanceOf(EntenteException.class)
        .hasMessageMatching(
            "the theories \\w+ and \\w+ need a combination, but none is installed: .*");
  }

  @ParameterizedTest
  @EnumSource
  void aSignatureThatNothingCoversIsNamed(Way way) throws IOException {
    Solver solver = solver(way, new DpllPlugin(), new EufPlugin());
    assertThatThrownBy(() -> solver.add(Terms.lt(X, Terms.integer(1))))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageMatching(
            ".* needs a theory of arithmetic that covers it, and none is installed");
    assertThat(solver.check()).isEqualTo(Answer.SAT);
  }

  @Test
  void aListedClassThatIsMissingIsNamed() {
    assertThatThrownBy(() -> discover(List.of("org.example.Absent")))
        .isInstanceOf(EntenteException.class)
        .hasMessageMatching("a plugin cannot be loaded: .*org.example.Absent.*");
  }

  @Test
  void aPluginThatFailsIsRefusedInOneLine() {
    Plugin failing =
        new Plugin() {
          @Override
          protected void configure() {
            throw new IllegalStateException("no licence");
          }
        };
    assertThatThrownBy(() -> SolverFactory.of(new DpllPlugin(), failing))
        .isInstanceOf(EntenteException.class)
        .hasMessageMatching("the plugins cannot be installed: .*no licence");
  }

  @ParameterizedTest
  @CsvSource({
    "timeout, timeout-ms",
    "TIMEOUT_MS, timeout-ms",
    "sede, seed",
    "thread, threads",
    "pivot-budget, lra.pivot-budget",
    "colour,"
  })
  void anUnknownOptionSuggestsTheNearestIfOneIsNear(String key, String nearest) {
    String suggestion = nearest == null ? "" : "; did you mean " + nearest + "?";
    assertThatThrownBy(() -> SolverFactory.discover().newSolver(Options.DEFAULTS.with(key, "1")))
        .hasMessage("there is no option " + key + suggestion);
  }
}
