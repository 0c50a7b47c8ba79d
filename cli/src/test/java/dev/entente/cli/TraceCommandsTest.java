package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandsTest {
  private static final String EXAMPLE = "../examples/tableau.smt2";

  @TempDir Path folder;

  @Test
  void aTraceReplaysAndItsLemmasAreAScript() {
    String trace = Run.of("", "lab", "trace", EXAMPLE).out();
    String lemmas = folder.resolve("lemmas.smt2").toString();
    Run replay = Run.of(trace, "lab", "replay", "-", "--script", EXAMPLE, "--lemmas", lemmas);
    assertThat(replay.status()).isZero();
    assertThat(replay.out()).contains("ending in unsat", "left to another solver");
    assertThat(Run.of("", lemmas).lines())
        .contains("unsat")
        .allMatch(line -> line.equals("unsat") || line.contains("line "));
  }

  @Test
  void aRejectionNamesItsLineAndWritesNoLemmas() {
    String trace = Run.of("", "lab", "trace", EXAMPLE).out().replace("\"unsat\"", "\"sat\"");
    Path lemmas = folder.resolve("lemmas.smt2");
    Run replay = Run.of(trace, "lab", "replay", "-", "--lemmas", lemmas.toString());
    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.err()).startsWith("entente: -, line " + trace.lines().count() + ": \"end\"");
    assertThat(lemmas).doesNotExist();
  }

  @Test
  void aLaterCheckIsTracedWithItsAssumptions() throws IOException {
    String script =
        Files.writeString(
                folder.resolve("two.smt2"),
                "(declare-const p Bool) (assert p) (check-sat) (check-sat-assuming ((not p)))")
            .toString();
    String trace = Run.of("", "lab", "trace", script, "--check", "2").out();
    assertThat(Run.of(trace, "lab", "replay", "-", "--script", script, "--check", "2").out())
        .contains("ending in unsat");
    assertThat(Run.of(trace, "lab", "replay", "-", "--script", script).err())
        .contains("not the script's assertion 2");
    assertThat(Run.of(trace, "lab", "replay", "-", "--script", script, "--lemmas", script).err())
        .contains("would overwrite");
  }

  @Test
  void peopleGetTextAndATableau() {
    assertThat(Run.of("", "lab", "trace", EXAMPLE, "--format", "text").out())
        .contains("Decide", "T-Conflict", "Fail");
    assertThat(Run.of("", "lab", "tree", "--tableau", EXAMPLE).out()).contains("<svg", "T-Close");
  }
}
