package dev.entente.lab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.lab.Fixtures;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples are never changed: every later release must open them. */
class CsvTableTest {
  private static final String VERSION_1 = Text.resource(CsvTableTest.class, "version-1.csv");
  private static final String VERSION_2 = Text.resource(CsvTableTest.class, "version-2.csv");

  @TempDir Path folder;

  private static List<Row> rows(String table) {
    return new TableReader("table").read(table.getBytes(StandardCharsets.UTF_8));
  }

  private String reopened(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("results.csv"), table);
    new CsvTable(new LocalFolder(folder));
    return Files.readString(file);
  }

  @Test
  void aTableOfVersion1OpensWholeAndBecomesVersion2() throws IOException {
    List<Row> rows = rows(VERSION_1);
    assertThat(rows.get(0).key())
        .isEqualTo(new Row.Key("=a, \"b\".smt2", "825c500f482f0fc8", 1, "no", "combination=no"));
    assertThat(rows.get(0).counts())
        .hasSize(23)
        .containsEntry("no_br", 3L)
        .containsEntry("dpll.dropped_literals", 21L)
        .containsEntry("branches", 8L);
    Row.Key key =
        new Row.Key("c.smt2", "0123456789abcdef", 2, "dtc", "combination=dtc work-limit=1");
    assertThat(rows.get(1))
        .isEqualTo(new Row(key, "unknown", "work-limit", 1.5, Map.of("work", 37L), Map.of()));
    assertThat(reopened(VERSION_1)).contains("\n2,c.smt2,");
    assertThat(rows(reopened(VERSION_1))).isEqualTo(rows);
  }

  @Test
  void aTableOfVersion2OpensWhole() throws IOException {
    List<Row> rows = rows(VERSION_2);
    assertThat(rows.get(0).origin())
        .isEqualTo(
            Map.of(
                "family",
                "convex",
                "seed",
                "7",
                "parameter.size",
                "2",
                "parameter.answer",
                "unsat"));
    assertThat(rows.get(0).counts())
        .hasSize(25)
        .containsEntry("interface_size", 10L)
        .containsEntry("lists.splits", 22L);
    assertThat(rows.get(1).key())
        .isEqualTo(new Row.Key("b;=2+2;.smt2", "0123456789012345", 2, "dtc", "combination=dtc"));
    assertThat(reopened(VERSION_2)).isEqualTo(VERSION_2);
  }

  @Test
  void aTableThatIsCutAnywhereKeepsItsWholeRows() {
    for (int length = 0; length <= VERSION_2.length(); length++) {
      String cut = VERSION_2.substring(0, length);
      int whole = (int) Math.max(0, cut.chars().filter(c -> c == '\n').count() - 1);
      assertThat(rows(cut)).isEqualTo(rows(VERSION_2).subList(0, whole));
    }
  }

  @Test
  void aTableThatASpreadsheetSavedGivesTheSameRows() {
    String semicolons =
        VERSION_2
            .replace(',', ';')
            .replace("b;'=2+2;.smt2", "\"b;'=2+2;.smt2\"")
            .replace("0.002360", "0,00236");
    for (String saved :
        List.of(
            "\uFEFF" + VERSION_2,
            VERSION_2.strip().replace("\n", "\r\n"),
            VERSION_2.replace("0.002360", "2.36E-03") + ",,,\n\n",
            "\uFEFF" + semicolons.replace("\n", "\r\n"))) {
      assertThat(rows(saved)).isEqualTo(rows(VERSION_2));
    }
  }

  @Test
  void aSavedTableThatIsCutInItsLastRowLosesOnlyThatRow() {
    String saved = "\uFEFF" + VERSION_2.strip().replace("\n", "\r\n");
    List<Row> all = rows(VERSION_2);
    for (int length = saved.lastIndexOf('\n') + 1; length <= saved.lastIndexOf(','); length++) {
      String cut = saved.substring(0, length);
      assertThat(rows(cut)).isEqualTo(all.subList(0, all.size() - 1));
    }
  }

  @Test
  void anyOtherFileIsLeftAloneAndTheMessageSaysWhy() {
    Map.of(
            "my,own\ndata",
            "format_version",
            VERSION_2.replace("\n2,", "\n3,"),
            "holds '3' rather than 1 or 2",
            VERSION_2.replace("'0123456789012345", "1.23457E+14"),
            "line 3, the column 'digest'",
            VERSION_2.replace(",22\n", ",1.234\n"),
            "'lists.splits' holds '1.234'",
            VERSION_2.replace(",22\n", ",looks slow\n"),
            "If you added this column, keep it in a copy")
        .forEach(
            (table, reason) -> {
              assertThatThrownBy(() -> reopened(table)).hasMessageContaining(reason);
              assertThat(folder.resolve("results.csv")).content().isEqualTo(table);
            });
  }

  @Test
  void noCellIsAFormulaUnderAnySeparatorAndEachReadsBack() throws IOException {
    for (String name :
        List.of(
            Fixtures.AWKWARD,
            "+a",
            "-a",
            "@a",
            "'a",
            "\t=a",
            "a\r\n=b",
            "b;=2+2;.smt2",
            "a;'b",
            "a;\"=b")) {
      Row row =
          new Row(new Row.Key(name, "", 1, "no", ""), "sat", name, 0.5, Map.of(name, 3L), Map.of());
      new CsvTable(new LocalFolder(folder)).add(row);
      assertThat(new CsvTable(new LocalFolder(folder)).find(row.key())).contains(row);
    }
    assertThat(Files.readString(folder.resolve("results.csv")))
        .doesNotContainPattern("[,;\t\n]\"*[-=+@]");
  }
}
