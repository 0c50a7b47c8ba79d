package dev.entente.lab.compare;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.entente.api.EntenteException;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.UserFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The CSV file of an experiment. Each row goes to the file as soon as it is known, so a process
 * that is killed loses at most the row that it was writing, and a later run resumes from there.
 */
final class CsvTable {
  static final String NAME = "results.csv";

  private static final String VERSION = "1";
  private static final List<String> COUNTERS =
      Stream.concat(
              Stream.of(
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
              Ablation.COUNTERS.stream())
          .toList();
  private static final List<String> LEADING =
      List.of(
          "format_version",
          "file",
          "digest",
          "check",
          "configuration",
          "options",
          "answer",
          "note",
          "seconds");
  private static final List<String> HEADER =
      Stream.concat(LEADING.stream(), COUNTERS.stream()).toList();

  /**
   * A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe
   * precedes it.
   */
  private static final String GUARDED = "=+-@\t\r\n '";

  private final ResultsFolder folder;
  private final Map<Row.Key, Row> rows = new LinkedHashMap<>();

  /**
   * Opens a table, or starts one.
   *
   * @throws EntenteException if the file is something else; it is left as it was
   */
  CsvTable(ResultsFolder folder) {
    this.folder = folder;
    byte[] bytes;
    try {
      bytes = folder.read(NAME).orElse(new byte[0]);
    } catch (IOException failure) {
      throw UserFiles.cannot("read", folder.locate(NAME), failure);
    }
    String header = line(HEADER);
    if (!header.startsWith(new String(bytes, StandardCharsets.UTF_8))) {
      String text = new String(bytes, 0, lengthOfWholeRows(bytes), StandardCharsets.UTF_8);
      if (!text.startsWith(header)) {
        throw refusal("its columns are not those of format version " + VERSION);
      }
      read(text.substring(header.length()));
    }
    endWith(List.of());
  }

  Collection<Row> rows() {
    return rows.values();
  }

  /** Writes the whole table again, with some of its rows moved to the end in the given order. */
  void endWith(List<Row> last) {
    for (Row row : last) {
      rows.remove(row.key());
      rows.put(row.key(), row);
    }
    StringBuilder text = new StringBuilder(line(HEADER));
    rows.values().forEach(row -> text.append(line(cells(row))));
    try {
      folder.write(NAME, text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw UserFiles.cannot("write", folder.locate(NAME), failure);
    }
  }

  /** A row ends at a line break outside quotes. */
  private static int lengthOfWholeRows(byte[] bytes) {
    int length = 0;
    boolean quoted = false;
    for (int i = 0; i < bytes.length; i++) {
      quoted ^= bytes[i] == '"';
      length = bytes[i] == '\n' && !quoted ? i + 1 : length;
    }
    return length;
  }

  private void read(String text) {
    int number = 1;
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(text)) {
      for (CsvRecord record : records) {
        List<String> cells =
            record.getFields().stream()
                .map(cell -> cell.startsWith("'") ? cell.substring(1) : cell)
                .toList();
        if (cells.size() != HEADER.size() || !cells.get(0).equals(VERSION)) {
          throw refusal("row " + number + " is not of format version " + VERSION);
        }
        Row row = parse(cells);
        rows.put(row.key(), row);
        number++;
      }
    } catch (IOException | CsvParseException | NumberFormatException fault) {
      throw refusal("row " + number + " is damaged");
    }
  }

  private static Row parse(List<String> cells) {
    Row.Key key =
        new Row.Key(
            cells.get(1), cells.get(2), Integer.parseInt(cells.get(3)), cells.get(4), cells.get(5));
    Map<String, Long> counts = new HashMap<>();
    for (int i = LEADING.size(); i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        counts.put(HEADER.get(i), Long.parseUnsignedLong(cells.get(i)));
      }
    }
    double seconds = Double.parseDouble(cells.get(8));
    if (!Double.isFinite(seconds) || seconds < 0) {
      throw new NumberFormatException("no time: " + seconds);
    }
    return new Row(key, cells.get(6), cells.get(7), seconds, counts);
  }

  private EntenteException refusal(String reason) {
    return new EntenteException("cannot resume from " + folder.locate(NAME) + ": " + reason);
  }

  Optional<Row> find(Row.Key key) {
    return Optional.ofNullable(rows.get(key));
  }

  /** Appends a row, and gives it as a later run would read it. */
  Row add(Row row) {
    List<String> cells = cells(row);
    try {
      folder.append(NAME, line(cells).getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw UserFiles.cannot("write", folder.locate(NAME), failure);
    }
    Row stored = parse(cells);
    rows.put(stored.key(), stored);
    return stored;
  }

  private static List<String> cells(Row row) {
    Row.Key key = row.key();
    List<String> cells =
        new ArrayList<>(
            List.of(
                VERSION,
                key.file(),
                key.digest(),
                String.valueOf(key.check()),
                key.configuration(),
                key.options(),
                row.answer(),
                row.note(),
                Text.format("%.6f", row.seconds())));
    COUNTERS.forEach(name -> cells.add(Objects.toString(row.counts().get(name), "")));
    return cells;
  }

  private static String line(List<String> cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      writer.writeRecord(
          cells.stream()
              .map(
                  cell ->
                      !cell.isEmpty() && GUARDED.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell)
              .toList());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
