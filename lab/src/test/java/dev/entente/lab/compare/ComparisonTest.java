package dev.entente.lab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.EntenteException;
import dev.entente.lab.Fixtures;
import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.LocalExecutor;
import dev.entente.lab.experiment.Row;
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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static final String HEADER =
      "format_version,file,digest,check,configuration,options,answer,note,seconds,work,assignments,no_br,no_ded,dtc_br,dtc_ded,theory_calls,theory_conflicts,learned_clauses,dropped_disequalities,"
          + "dpll.decisions,dpll.conflicts,dpll.theory_checks,solver.rewritten_atoms,dpll.early_prunings,"
          + "dpll.theory_backjumps,dpll.memo_hits,dpll.theory_propagations,dpll.static_clauses,"
          + "dpll.theory_learned_clauses,dpll.dropped_literals\n";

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
    assertThat(read("results.csv")).startsWith(HEADER);
    List<String> lines = read("results.csv").lines().toList();
    assertThat(lines).hasSize(7);
    assertThat(lines.get(1))
        .matches(
            "1,.*,1,no,combination=no preprocess=false simplify=false,sat,,[.0-9]+,\\d+,1,1,2,,,.*");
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
  void aTableThatIsCutAnywhereResumesWithItsWholeRows() throws IOException {
    Path file = write(Fixtures.AWKWARD, Fixtures.CYCLE);
    compare(file, "no");
    String first = read("results.csv");
    compare(file, "no", "dtc");
    String both = read("results.csv");
    assertThat(both).startsWith(first).hasLineCount(5);
    for (int length = 0; length <= both.length(); length++) {
      write("results.csv", both.substring(0, length));
      new CsvTable(new LocalFolder(folder));
      assertThat(read("results.csv"))
          .isEqualTo(length < first.length() ? HEADER : length < both.length() ? first : both);
    }
    assertThat(compare(file, "no", "dtc")).contains("2 of its rows were there already");
    assertThat(read("results.csv")).isEqualTo(both);
  }

  /** The sample is never changed: every later release must open it. */
  @Test
  void aTableOfVersion1OpensWhole() throws IOException {
    write("results.csv", Text.resource(ComparisonTest.class, "version-1.csv"));
    CsvTable table = new CsvTable(new LocalFolder(folder));
    Row first =
        table
            .find(new Row.Key("=a, \"b\".smt2", "825c500f482f0fc8", 1, "no", "combination=no"))
            .orElseThrow();
    Row.Key key =
        new Row.Key("c.smt2", "0123456789abcdef", 2, "dtc", "combination=dtc work-limit=1");

    assertThat(first.answer()).isEqualTo("sat");
    assertThat(first.counts())
        .hasSize(21)
        .containsEntry("no_br", 3L)
        .containsEntry("dpll.dropped_literals", 21L);
    assertThat(table.find(key))
        .contains(new Row(key, "unknown", "work-limit", 1.5, Map.of("work", 37L)));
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
  void anotherFileIsNeverOverwritten() throws IOException {
    for (String other :
        List.of(
            "my,own\ndata",
            HEADER + "2" + ",".repeat(18) + "\n",
            HEADER + "1" + ",x".repeat(18) + "\n")) {
      write("results.csv", other);
      assertThatThrownBy(() -> new CsvTable(new LocalFolder(folder)))
          .isInstanceOf(EntenteException.class)
          .hasMessageContaining("cannot resume");
      assertThat(read("results.csv")).isEqualTo(other);
    }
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

  @Test
  void noCellIsAFormulaAndEachReadsBack() throws IOException {
    for (String name : List.of(Fixtures.AWKWARD, "+a", "-a", "@a", "'a", "\ta", "a\r\nb")) {
      Row row = new Row(new Row.Key(name, "", 1, "no", ""), "sat", name, 0.5, Map.of("work", 3L));
      new CsvTable(new LocalFolder(folder)).add(row);
      assertThat(new CsvTable(new LocalFolder(folder)).find(row.key())).contains(row);
    }
    assertThat(read("results.csv"))
        .contains("1,\"'=1+1,\"\"q\"\"", "1,'+a,", "1,'-a,", "1,'@a,", "1,''a,");
  }
}
