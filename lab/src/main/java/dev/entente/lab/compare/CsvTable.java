package dev.entente.lab.compare;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.UserFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The CSV file of an experiment. Each row is appended as soon as it is known, so a process that is
 * killed loses at most the row that it was writing, and a later run resumes from there. A row with
 * a new counter or parameter has the whole file written again, with the new columns.
 */
final class CsvTable {
  static final String NAME = "results.csv";
  static final String VERSION = "2";

  /** The columns of version 1, which keep their places for the scripts that count on them. */
  static final List<String> FIRST_COLUMNS =
      Stream.of(
              Row.OWN_COLUMNS,
              List.of(
                  "work",
                  "assignments",
                  "no_br",
                  "no_ded",
                  "dtc_br",
                  "dtc_ded",
                  "theory_calls",
                  "theory_conflicts",
                  "learned_clauses",
                  "dropped_disequalities",
                  "dpll.decisions",
                  "dpll.conflicts",
                  "dpll.theory_checks"),
              Ablation.COUNTERS)
          .flatMap(List::stream)
          .toList();

  static final List<String> FIXED_COLUMNS =
      Stream.concat(FIRST_COLUMNS.stream(), Row.DERIVED_COLUMNS.stream()).toList();

  private final ResultsFolder folder;
  private final Map<Row.Key, Row> rows = new LinkedHashMap<>();
  private final SortedSet<String> parameters = new TreeSet<>();
  private final SortedSet<String> counters = new TreeSet<>();

  /**
   * Starts a table, or opens one and writes it again in the current format.
   *
   * @throws dev.entente.api.EntenteException if the file is something else; it is left as it was
   */
  CsvTable(ResultsFolder folder) {
    this.folder = folder;
    try {
      new TableReader(folder.locate(NAME))
          .read(folder.read(NAME).orElse(new byte[0]))
          .forEach(this::keep);
    } catch (IOException failure) {
      throw UserFiles.cannot("read", folder.locate(NAME), failure);
    }
    endWith(List.of());
  }

  Collection<Row> rows() {
    return rows.values();
  }

  Optional<Row> find(Row.Key key) {
    return Optional.ofNullable(rows.get(key));
  }

  /** Stores a row, and gives it as a later run would read it. */
  Row add(Row row) {
    Row stored =
        new Row(
            row.key(),
            row.answer(),
            row.note(),
            Double.parseDouble(seconds(row)),
            row.counts(),
            row.origin());
    boolean widens = keep(stored);
    save(widens ? rows.values() : List.of(stored), widens);
    return stored;
  }

  /** Writes the whole table again, with some of its rows moved to the end in the given order. */
  void endWith(List<Row> last) {
    for (Row row : last) {
      rows.remove(row.key());
      rows.put(row.key(), row);
    }
    save(rows.values(), true);
  }

  /** Tells whether the row needs a new column. */
  private boolean keep(Row row) {
    rows.put(row.key(), row);
    boolean newParameter = parameters.addAll(notFixed(row.origin().keySet()));
    boolean newCounter = counters.addAll(notFixed(row.counts().keySet()));
    return newParameter || newCounter;
  }

  private static List<String> notFixed(Collection<String> columns) {
    return columns.stream().filter(column -> !FIXED_COLUMNS.contains(column)).toList();
  }

  private void save(Collection<Row> some, boolean wholeFile) {
    List<String> header =
        Stream.of(FIXED_COLUMNS, parameters, counters).flatMap(Collection::stream).toList();
    StringWriter text = new StringWriter();
    try {
      try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
        if (wholeFile) {
          writer.writeRecord(header.stream().map(Cells::guarded).toList());
        }
        some.forEach(row -> writer.writeRecord(cells(row, header)));
      }
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      if (wholeFile) {
        folder.write(NAME, bytes);
      } else {
        folder.append(NAME, bytes);
      }
    } catch (IOException failure) {
      throw UserFiles.cannot("write", folder.locate(NAME), failure);
    }
  }

  private static List<String> cells(Row row, List<String> header) {
    Row.Key key = row.key();
    List<String> cells =
        new ArrayList<>(
            List.of(
                VERSION,
                Cells.guarded(key.file()),
                Cells.guardedDigest(key.digest()),
                String.valueOf(key.check()),
                Cells.guarded(key.configuration()),
                Cells.guarded(key.options()),
                row.answer(),
                Cells.guarded(row.note()),
                seconds(row)));
    for (String column : header.subList(cells.size(), header.size())) {
      Long count = row.counts().get(column);
      cells.add(
          count != null ? count.toString() : Cells.guarded(row.origin().getOrDefault(column, "")));
    }
    return cells;
  }

  private static String seconds(Row row) {
    return Text.format("%.6f", row.seconds());
  }
}
