package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.entente.api.option.Options;
import dev.entente.cli.console.Console;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command does when a limit, the heap or the output gives out. */
class FaultsTest {
  private static final String EXAMPLE = "../examples/tableau.smt2";

  @TempDir Path folder;

  /** Runs the command in a process of its own, with a small heap. */
  private Run spawn(String script, String... arguments) throws IOException, InterruptedException {
    return spawn(Main.class, script, arguments);
  }

  /** Runs a script as a library's user does, for whom only the JVM watches the heap. */
  static final class Embedded {
    public static void main(String[] arguments) {
      new ScriptRunner(SolverFactory.discover(), Options.DEFAULTS)
          .run(System.in, System.out, System.err);
    }

    private Embedded() {}
  }

  private Run spawn(Class<?> main, String script, String... arguments)
      throws IOException, InterruptedException {
    String classes =
        System.getProperty("java.class.path")
            + java.io.File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx20m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes,
                main.getName()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    int status =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(folder.resolve("in"), script).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }

  private static String each(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }

  @Test
  void aScopeThatFillsTheHeapAnswersMemoutAndTheNextIsRight() throws Exception {
    StringBuilder script = new StringBuilder("(declare-const p Bool)(assert p)");
    for (String load :
        List.of(
            each(200_000, "(declare-const x# Int)"),
            "(assert " + "(not ".repeat(1_000_000) + "p" + ")".repeat(1_000_001),
            each(1000, "(declare-const x# Int)")
                + "(assert (distinct"
                + each(1000, " x#")
                + "))")) {
      script
          .append("(push)")
          .append(load)
          .append("(assert (not p))(check-sat)(get-info :reason-unknown)(pop)");
      script.append("(check-sat)(check-sat-assuming ((not p)))");
    }
    // The last scope is short to read, and fills the heap only as its distinct becomes pairs.
    Run run = spawn(script.toString(), "--set", "expanded-distinct=1000");
    assertThat(run.out())
        .matches(
            "(\\(error .*out of memory.*\nunknown\n\\(:reason-unknown memout\\)\nsat\nunsat\n){3}");
    assertThat(run.err()).isEmpty();
  }

  /** The deepest term is the first to be made, so the heap is full as their classes are loaded. */
  @ParameterizedTest
  @ValueSource(classes = {Main.class, Embedded.class})
  void aPopRecoversThoughTheHeapFilledBeforeAnyTermWasMade(Class<?> main) throws Exception {
    StringBuilder script = new StringBuilder("(declare-const p Bool)");
    for (int depth : new int[] {450_000, 270_000}) {
      script.append("(push)(assert ").append("(not ".repeat(depth)).append("p");
      script.append(")".repeat(depth + 1)).append("(pop)(check-sat-assuming (p (not p)))");
    }
    assertThat(spawn(main, script.toString()).out())
        .matches("(\\(error .*out of memory.*\nunsat\n){2}");
  }

  static Stream<Named<String>> loadsOfWordsDatatypesAndObjectives() {
    return Stream.of(
        named(
            "a deep word",
            "(assert (bvnego " + "(bvnot ".repeat(400_000) + "#b1" + ")".repeat(400_002)),
        named("many constructors", "(declare-datatype E (" + each(200_000, "(c#)") + "))"),
        named(
            "many objectives",
            "(declare-const x Int)"
                + each(150_000, "(assert-soft (< x #))")
                + "(minimize x)(maximize x)"));
  }

  /** Each theory is first used when the heap is full, and must work once the scope is popped. */
  @ParameterizedTest
  @MethodSource("loadsOfWordsDatatypesAndObjectives")
  void aPopRecoversWithWordsDatatypesAndObjectives(String load) throws Exception {
    String afterwards =
        "(declare-datatype Box ((box (word (_ BitVec 4)))))(declare-const b Box)"
            + "(assert (bvult (word b) #x9))(maximize (word b))(check-sat)(get-objectives)";
    assertThat(spawn("(push)" + load + "(check-sat)(pop)" + afterwards).out())
        .matches("\\(error .*out of memory.*\nunknown\nsat\n\\(objectives\n.* 8\\)\n\\)\n");
  }

  @Test
  void globalDeclarationsThatFillTheHeapAreMissedUntilReset() throws Exception {
    String script =
        "(set-option :global-declarations true)(push)"
            + each(200_000, "(declare-const x# Bool)")
            + "(pop)(assert (distinct x199999 x199999))(check-sat)(reset-assertions)(check-sat)(reset)(check-sat)";
    assertThat(spawn(script).out()).matches("\\(error .*out of memory.*\nunknown\nunknown\nsat\n");
  }

  @Test
  void everyLineOfTheLogIsAComment() throws Exception {
    Run run =
        spawn(
            "(declare-const X Int)(declare-fun f (Int) Int)(assert (<= 1 X 1))(assert (distinct (f X) (f 1)))(check-sat)"
                .replace("X", "|x\nsat\u001b|"),
            "-v",
            "-v",
            "--set",
            "preprocess=false",
            "--combination",
            "no");
    assertThat(run.out()).isEqualTo("unsat\n");
    assertThat(run.err()).contains("x␊sat");
    assertThat(run.err().lines()).allMatch(line -> line.matches("; \\P{Cc}*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* n n)",
        "(+ n (/ 1 n))",
        "(- (* n n (+ x 1)) (* n n x))",
        "(- (* n (* n (+ x 1))) (* n (* n x)))"
      })
  void numbersThatDoubleInLengthAreRefusedAndForbidSat(String step) {
    String term = "(let ((n 2.0))" + ("(let ((n " + step + "))").repeat(60) + "n" + ")".repeat(61);
    assertThat(Run.of("(declare-const x Real)(assert (< " + term + " 0))(check-sat)").out())
        .matches("\\(error .*at most 100000 digits.*\nunknown\n");
  }

  @Test
  void aScriptCannotRaiseItsLimits() {
    Run run =
        Run.of(
            "(set-option :limit.depth 9)(reset)(assert (not (not true)))(check-sat)(get-option :limit.depth)"
                + "(set-option :timeout 0)(get-option :timeout)(set-option :timeout 9000)(get-option :timeout)(set-option :timeout 70)(get-option :timeout)"
                + "(set-option :reproducible-resource-limit 0)(get-option :work-limit)",
            "--set",
            "limit.depth=1",
            "--timeout",
            "5",
            "--set",
            "work-limit=99999");
    assertThat(run.lines().get(0)).contains("a script cannot set limit.depth");
    assertThat(run.lines().get(1)).contains("limit.depth is 1");
    assertThat(run.lines()).endsWith("unknown", "1", "5000", "5000", "70", "99999");
  }

  private static Run writingTo(OutputStream out, String arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    byte[] script = "(check-sat)(oops)".getBytes(StandardCharsets.UTF_8);
    int status =
        Main.run(
            List.of(arguments.split(" ")), new Console(new ByteArrayInputStream(script), out, err));
    return new Run(status, "", err.toString(StandardCharsets.UTF_8));
  }

  /** A real file or pipe, on which the system words a failure as given. */
  private static OutputStream failingWith(String message, Path file) throws IOException {
    return new FileOutputStream(file.toFile()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        throw new IOException(message);
      }
    };
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "-",
        EXAMPLE,
        "all-sat " + EXAMPLE,
        "lab trace " + EXAMPLE,
        "lab generate",
        "options"
      })
  void onlyAClosedPipeEndsTheRunQuietlyInAnyLanguage(String arguments) throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    String german = "Datenübergabe unterbrochen";
    Run reported = new Run(1, "", "entente: cannot write the output: " + german + "\n");
    RandomAccessFile reader = new RandomAccessFile(pipe.toFile(), "rw");
    try (OutputStream toPipe = failingWith(german, pipe);
        OutputStream toFile = failingWith(german, folder.resolve("file"))) {
      assertThat(writingTo(toFile, arguments)).isEqualTo(reported);
      assertThat(writingTo(toPipe, arguments)).isEqualTo(reported);
      reader.close();
      assertThat(writingTo(toPipe, arguments)).isEqualTo(new Run(0, "", ""));
    }
  }
}
