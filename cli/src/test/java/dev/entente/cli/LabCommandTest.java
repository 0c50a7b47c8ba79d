package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.cli.console.ExitStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabCommandTest {
  private static final String EXAMPLE = "../examples/combination.smt2";

  private static Run lab(String... arguments) {
    return Run.of("", Stream.concat(Stream.of("lab"), Stream.of(arguments)).toArray(String[]::new));
  }

  @Test
  void generatedProblemsAreComparedAndTheReportIsWritten(@TempDir Path folder) {
    String problems = folder.resolve("problems").toString();
    assertThat(
            lab("generate", "--non-convex", "1", "--seed", "7", "--count", "3", "--out", problems)
                .status())
        .isZero();
    assertThat(Path.of(problems, "i8-n1-c0-s8.smt2"))
        .hasContent(lab("generate", "--non-convex", "1", "--seed", "8").out());
    Run run = lab("compare", problems, "--work-limit", "1000000", "--out", folder.toString());
    assertThat(run.status()).isZero();
    assertThat(run.lines().subList(1, 5)).allMatch(line -> line.matches("(no|dtc).*  3  .*"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("work-limit=1000000")
        .doesNotContain("timeout-ms");
  }

  @Test
  void aSweepGivesTheSameTableOnSeveralThreadsAndPlotsIt(@TempDir Path folder) throws IOException {
    List<List<String>> tables = new ArrayList<>();
    for (String jobs : List.of("1", "3")) {
      Path out = folder.resolve(jobs);
      Run run =
          lab(
              "sweep",
              "--family",
              "convex",
              "--size",
              "1..3",
              "--seeds",
              "2",
              "--config",
              "no",
              "--config",
              "no deduction=complete theories=euf",
              "--jobs",
              jobs,
              "--out",
              out.toString());
      assertThat(run.lines().get(1))
          .as("a failing configuration leaves the others their sums")
          .matches("no .* 6 +30");
      assertThat(out.resolve("plots/convex-unsat-deductions-by-size.svg"))
          .content()
          .contains("size 3: median 7.0");
      tables.add(
          Files.readAllLines(out.resolve("results.csv")).stream()
              .map(row -> row.replaceFirst(",\\d+\\.\\d{6},", ",,"))
              .toList());
    }
    assertThat(tables.get(0)).hasSize(13).isEqualTo(tables.get(1));
    assertThat(tables.get(0).get(1)).contains(",1,3,6,convex,0,unsat,1,");
  }

  @Test
  void theSharedFlagsReachAnExperiment() {
    assertThat(lab("tree", EXAMPLE, "--format", "dot", "--deduction", "none").out())
        .startsWith("digraph")
        .contains("dtc-strategy1, deduction none", "dtc_ded 0");
    assertThat(lab("tree", EXAMPLE, "--combination", "no").out())
        .startsWith("<svg")
        .contains("no_br 1");
    assertThat(lab("purify", EXAMPLE).lines()).contains("Interface variables: x y t1 t2");
  }

  @Test
  void theExitStatusTellsWhetherTheClaimsHold() {
    assertThat(lab("paper").status()).isZero();
    assertThat(lab("theorems", "--count", "4").status()).isZero();
    assertThat(lab("theorems", "../examples/theorems-counterexample.smt2").status()).isEqualTo(1);
  }

  @Test
  void aMistakeIsNamedBeforeAnythingRuns() {
    Map.of(
            List.<String>of(),
            "lab needs a command",
            List.of("purify", "absent.smt2"),
            "cannot read absent.smt2: no such file",
            List.of("tree", EXAMPLE, "--format", "png"),
            "svg or dot",
            List.of("generate", "--interface", "1"),
            "interface variables must be from 3",
            List.of("generate", "--mixture", "101", "--clauses", "9"),
            "from 0 to 100",
            List.of("generate", "--integers"),
            "only with --mixture",
            List.of("generate", "--count", "2"),
            "--count needs --out",
            List.of("compare", EXAMPLE, "--config", "nelson"),
            "nelson",
            List.of("compare", EXAMPLE, "--config", "no deduction=none"),
            "is impossible",
            List.of("sweep", "--size", "3"),
            "no parameter of the family random")
        .forEach(
            (arguments, complaint) -> {
              Run run = lab(arguments.toArray(new String[0]));
              assertThat(run.status()).isEqualTo(ExitStatus.USAGE);
              assertThat(run.err()).contains(complaint);
            });
  }

  @Test
  void aPlainSolveLoadsNothingOfTheLab() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "--combination",
                "dtc-strategy1",
                "--deduction",
                "none",
                EXAMPLE)
            .redirectErrorStream(true)
            .start();
    String loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(loaded.lines())
        .anyMatch(line -> line.contains("Strategy1Solver"))
        .noneMatch(
            line ->
                line.contains("dev.entente.lab.")
                    || line.contains("dev.entente.cli.lab.")
                    || line.contains("com.fasterxml.")
                    || line.contains("org.apache.commons."));
  }

  @Test
  void ablateTurnsEachTechniqueOffInTurn(@TempDir Path out) throws IOException {
    Run run = Run.of("", "lab", "ablate", "../examples/combination.smt2", "--out", out.toString());

    assertThat(run.status()).isZero();
    assertThat(run.lines()).filteredOn(line -> line.startsWith("without ")).hasSize(8);
    List<String> rows = Files.readAllLines(out.resolve("results.csv"));
    assertThat(rows.get(0)).contains("dpll.memo_hits");
    assertThat(rows).hasSize(12).filteredOn(row -> row.contains("dpll.memoizing=false")).hasSize(2);
    assertThat(out.resolve("report.html")).content().contains("static clauses");
  }
}
