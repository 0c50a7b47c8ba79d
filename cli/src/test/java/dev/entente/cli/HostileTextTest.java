package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's text stays text in every format that we write. */
class HostileTextTest {
  private static final String NAME = "=<script>\"'&\\\n\u001b[2J";
  private static final String X = "|" + NAME + "|";
  private static final String SCRIPT =
      ("(declare-fun f (Int) Int)(declare-const X Int)(declare-const y Int)(declare-const z Int)"
              + "(assert (or (= X y) (= X z)))(assert (<= 1 X 2))(assert (= y 1))(assert (= z 2))"
              + "(assert (distinct (f X) (f y)))(check-sat)")
          .replace("X", X);

  @TempDir Path folder;
  private String file;

  @BeforeEach
  void saveUnderAHostileName() throws IOException {
    file = Files.writeString(folder.resolve(NAME + ".smt2"), SCRIPT).toString();
  }

  private static void assertIsOneCleanLine(String text) {
    assertThat(text).contains("<script>").matches("\\P{Cc}*\n");
  }

  @Test
  void aModelReadsBack() {
    assertThat(Run.of(SCRIPT + "(get-value (" + X + "))").out())
        .isEqualTo("sat\n((" + X + " 2))\n");
    String model = Run.of(SCRIPT + "(get-model)").out();
    String definitions = model.substring("sat\n(".length(), model.lastIndexOf(')'));
    assertThat(Run.of(definitions + "(assert (= " + X + " 2))(check-sat)").out())
        .isEqualTo("sat\n");
  }

  @Test
  void anErrorIsOneShortLineWithOneString() {
    String error = Run.of("(assert |" + NAME.repeat(10_000) + "|)").out();
    assertIsOneCleanLine(error);
    assertThat(error).hasSizeLessThan(5000);
    assertThat(error.replace("\"\"", "")).matches("\\(error \"[^\"]*\"\\)\n");
  }

  @Test
  void aComplaintIsOneLine() {
    assertIsOneCleanLine(Run.of("", file + "-missing").err());
    assertIsOneCleanLine(Run.of("", "--set", "seed=" + NAME).err());
    assertIsOneCleanLine(Run.of("", "lab", "replay", file).err());
  }

  @Test
  void anAssignmentIsOneLine() {
    assertThat(Run.of("", "all-sat", file).out())
        .contains("<script>")
        .matches("\\(\\P{Cc}*\\)\n; 1 assignment in all\n");
  }

  @Test
  void aTraceReplays() {
    String trace = Run.of("", "lab", "trace", file).out();
    assertThat(trace).matches("(\\{\\P{Cc}*+\n)++");
    assertThat(Run.of(trace, "lab", "replay", "-", "--script", file).out())
        .contains("ending in sat");
    assertThat(Run.of("", "lab", "trace", file, "--format", "text").out()).doesNotContain("\u001b");
    assertThat(Run.of("", "lab", "purify", file).out())
        .contains("<script>")
        .doesNotContain("\u001b");
  }

  @Test
  void picturesShowTheNameAsText() {
    String svg = Run.of("", "lab", "tree", "--tableau", file).out();
    assertThat(svg)
        .contains("=&lt;script&gt;&quot;&apos;&amp;\\")
        .doesNotContain("<script", "\u001b");
    String dot = Run.of("", "lab", "tree", "--tableau", "--format", "dot", file).out();
    assertThat(dot).contains("<script>");
    assertThat(dot.replaceAll("\"(\\\\.|[^\"\\\\\n])*+\"", "")).doesNotContain("script", "\"");
  }

  @Test
  void anExperimentEscapesTheNameAndFindsItAgain() throws IOException {
    String[] arguments = {"lab", "compare", file, "--config", "dtc", "--out", folder.toString()};
    assertThat(Run.of("", arguments).status()).isZero();
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("=&lt;script&gt;")
        .doesNotContain("=<script>");
    assertThat(Run.of("", arguments).out()).contains("1 of its rows were there already");
  }
}
