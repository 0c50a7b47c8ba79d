package dev.entente.lab.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.lab.Fixtures;
import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.LocalExecutor;
import dev.entente.lab.experiment.Source;
import dev.entente.lab.experiment.Worker;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static final Worker WORKER =
      new Worker(Fixtures.LAB.factory(), name -> Files.newInputStream(Path.of(name)));

  @TempDir Path folder;
  private final StringWriter messages = new StringWriter();
  private boolean succeeded;

  private Path write(String name, String script) throws IOException {
    return Files.writeString(folder.resolve(name), script);
  }

  private String compare(Path file, String... words) {
    List<Configuration> configurations =
        Stream.of(words).map(text -> Configuration.of(text, Fixtures.LAB)).toList();
    Comparison comparison =
        new Comparison(
            new Experiment(List.of(new Source.File(file.toString())), configurations),
            new LocalFolder(folder),
            new ProgressBar(new PrintWriter(messages), false));
    return Fixtures.printed(out -> succeeded = comparison.run(new LocalExecutor(WORKER, 1), out));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void eachCheckHasARowForEachConfiguration() throws IOException {
    compare(
        write("a.smt2", Fixtures.CYCLE + "(assert (not (p y))) (check-sat)"),
        "no",
        "dtc-strategy1 deduction=none",
        "dtc");
    assertThat(succeeded).isTrue();
    assertThat(read("results.csv")).startsWith(String.join(",", CsvTable.FIXED_COLUMNS));
    List<String> lines = read("results.csv").lines().toList();
    assertThat(lines).hasSize(7);
    assertThat(lines.get(1))
        .matches(
            "2,.*,1,no,combination=no preprocess=false simplify=false,sat,,[.0-9]+,\\d+,1,1,2,,,.*");
    assertThat(lines.get(2)).matches(".*,sat,,[.0-9]+,\\d+,1,,,3,0,.*");
    assertThat(lines.get(6)).contains(",2,dtc,", ",unsat,");
    assertThat(read("report.html"))
        .contains(
            "Cactus plot",
            "seconds: dtc<",
            "steps: dtc-strategy1 deduction=none",
            "a.smt2 (check 2)")
        .doesNotContain("src=", "href=");
  }

  @Test
  void finishedRowsAreNotRunAgain() throws IOException {
    Path file = write(Fixtures.AWKWARD, Fixtures.CYCLE);
    compare(file, "no", "dtc");
    String both = read("results.csv");
    assertThat(compare(file, "no", "dtc")).contains("2 of its rows were there already");
    assertThat(read("results.csv")).isEqualTo(both);
  }

  @Test
  void aTableOfVersion1Resumes() throws IOException {
    Path file = write("a.smt2", Fixtures.CYCLE);
    compare(file, "no");
    List<String> cells = List.of(read("results.csv").lines().toList().get(1).split(",", -1));
    write(
        "results.csv",
        Text.resource(ComparisonTest.class, "version-1.csv")
            + "1,"
            + String.join(",", cells.subList(1, 30))
            + "\n");
    assertThat(compare(file, "no", "dtc")).contains("1 of its rows were there already");
    assertThat(read("results.csv")).hasLineCount(5).contains("2,c.smt2,");
  }

  @Test
  void aChangedFileOrLimitIsRunAgain() throws IOException {
    compare(write("a.smt2", Fixtures.CYCLE), "no");
    Path changed = write("a.smt2", "(assert false) (check-sat)");
    assertThat(Fixtures.rows(compare(changed, "no")).get(1)).startsWith("no 1 0 1 ");
    compare(write("a.smt2", Fixtures.CYCLE), "no work-limit=1");
    assertThat(read("results.csv")).hasLineCount(4).contains(",unknown,work-limit,");
  }

  @Test
  void aDisagreementIsALoudFailure() throws IOException {
    Path file = write("a.smt2", Fixtures.CYCLE);
    compare(file, "no");
    write("results.csv", read("results.csv").replace(",sat,", ",unsat,"));
    assertThat(compare(file, "no", "dtc"))
        .contains("DISAGREEMENT on " + file + ": unsat by no, sat by dtc");
    assertThat(succeeded).isFalse();
    assertThat(messages.toString()).contains("DISAGREEMENT");
    assertThat(read("report.html")).contains("DISAGREE");
  }

  @Test
  void anUnreadableScriptIsAnErrorAndItsWordsStayText() throws IOException {
    compare(write(Fixtures.AWKWARD, "(assert |<script>alert(1)|) (check-sat)"), "no", "dtc");
    assertThat(succeeded).isFalse();
    assertThat(read("report.html"))
        .contains("&lt;script&gt;alert(1)", "2 runs ended in an error")
        .containsOnlyOnce("<script>");
  }
}
