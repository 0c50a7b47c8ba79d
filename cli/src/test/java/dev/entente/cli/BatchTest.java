package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  @TempDir Path folder;

  private String script(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void aFoldersScriptsAreAnsweredInOrderAndShareNothing(String jobs) throws IOException {
    String first = script("a.smt2", "(declare-const p Bool)(assert (and p (not p)))(check-sat)");
    String second = script("b/c.smt2", "(declare-const p Int)(check-sat)");
    script("notes.txt", "no script");
    Run run = Run.of("", "--jobs", jobs, folder.toString());
    assertThat(run.lines()).containsExactly("; " + first, "unsat", "; " + second, "sat");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "--"})
  void anErrorInOneScriptSetsTheStatusAndTheOthersStillRun(String flag) throws IOException {
    Run run = Run.of("", flag, script("b.smt2", "(assert q)"), script("a.smt2", "(check-sat)"));
    assertThat(run.lines()).hasSize(4).endsWith("sat");
    assertThat(run.lines().get(1)).startsWith("(error ");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aLineBreakInAPathCannotPassForAnAnswer() throws IOException {
    script("a\nunsat\n.smt2", "(check-sat)");
    assertThat(Run.of("", folder.toString()).lines()).hasSize(2).doesNotContain("unsat");
  }
}
