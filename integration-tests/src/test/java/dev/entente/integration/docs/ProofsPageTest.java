package dev.entente.integration.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.integration.examples.Examples;
import dev.entente.integration.proofs.ProofChecker;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofsPageTest {
  private static final String PAGE = "proofs.md";

  @Test
  void theScriptPrintsWhatThePageShows() throws Exception {
    assertThat(Examples.run(Docs.blocks(PAGE, "smt2").get(0), Options.DEFAULTS))
        .isEqualToNormalizingNewlines(Docs.blocks(PAGE, "text").get(0));
  }

  @Test
  void theJavaSamplePrintsWhatItsCommentSays(@TempDir Path folder) throws Exception {
    String sample = Docs.blocks(PAGE, "java").get(0);
    String imports =
        "import dev.entente.api.*; import dev.entente.api.option.*; import dev.entente.api.term.*;"
            + " import dev.entente.proof.*; import dev.entente.solver.*;";

    assertThat(JavaApiPageTest.output(imports, List.of(sample), folder).strip())
        .isEqualTo(sample.substring(sample.indexOf("// ") + 3).strip());
  }

  @Test
  void theJustifierLeavesOnlyInstancesOfItsAxiomsOnTrust(@TempDir Path folder) throws Exception {
    String declarations =
        "(set-logic ALL)(declare-sort U 0)(declare-fun f (U) Int)"
            + "(declare-const a U)(declare-const b U)(declare-const c U)(declare-const d U)";
    Map<String, String> problemsByAxiom =
        Map.of(
            "reflexivity",
            "(assert (not (below a a)))",
            "transitivity",
            "(assert (below a b))(assert (below b c))(assert (below c d))(assert (not (below a d)))",
            "antisymmetry",
            "(assert (below a b))(assert (or (= b c) (below b c)))(assert (below c d))"
                + "(assert (below d a))(assert (< (f a) (f c)))");
    try (URLClassLoader plugin = orderWithJustifier(folder)) {
      ScriptRunner runner = new ScriptRunner(SolverFactory.discover(plugin), Options.DEFAULTS);
      problemsByAxiom.forEach(
          (axiom, assertions) -> {
            String proof = proofOf(declarations + assertions, runner);
            String readable = declarations + "(declare-fun below (U U) Bool)" + assertions;

            assertThat(proof)
                .contains(":axiom " + axiom + " :theory partial-order")
                .doesNotContain(") :theory");
            assertThat(ProofChecker.check(readable, proof))
                .isEqualTo(new ProofChecker.Report(ProofChecker.Verdict.HOLEY, ""));
          });
    }
  }

  private static String proofOf(String problem, ScriptRunner runner) {
    String script = "(set-option :produce-proofs true)" + problem + "(check-sat)(get-proof)";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    runner.run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
    return out.toString(UTF_8).replaceFirst("unsat", "");
  }

  /** The example's sources, with the page's two blocks put into the file of its theory. */
  private static URLClassLoader orderWithJustifier(Path folder) throws IOException {
    List<String> blocks = Docs.blocks(PAGE, "java");
    Path example = Examples.path("partial-order/src/main");
    Path original = example.resolve("java/dev/entente/examples/order/OrderTheory.java");
    String imports =
        "import dev.entente.api.term.*; import dev.entente.api.theory.*; import java.util.*;";
    String theory = Files.readString(original).replaceFirst(";", ";" + imports);
    String extended =
        theory.substring(0, theory.lastIndexOf('}')) + blocks.get(2) + "}" + blocks.get(1);
    List<Path> sources = new ArrayList<>();
    sources.add(Files.writeString(folder.resolve("OrderTheory.java"), extended));
    try (Stream<Path> files = Files.list(original.getParent())) {
      files.filter(file -> !file.equals(original)).forEach(sources::add);
    }
    return Docs.compile(sources, folder, example.resolve("resources"));
  }
}
