package dev.entente.lab.compare;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.entente.api.EntenteException;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.UserFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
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
  private static final String VERSION = "1";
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
      Stream.concat(LEADING.stream(), Row.COUNTERS.stream()).toList();

  /**
   * A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe
   * precedes it.
   */
  private static final String GUARDED = "=+-@\t\r\n '";

  private final Path file;
  private final Map<Row.Key, Row> rows = new HashMap<>();

  /**
   * Opens a table, or starts one.
   *
   * @throws EntenteException if the file is something else; it is left as it was
   */
  CsvTable(Path file) {
    this.file = file;
    byte[] bytes = Files.exists(file) ? UserFiles.load(file) : new byte[0];
    String header = line(HEADER);
    if (header.startsWith(new String(bytes, StandardCharsets.UTF_8))) {
      UserFiles.save(file, header);
      return;
    }
    int whole = lengthOfWholeRows(bytes);
    String text = new String(bytes, 0, whole, StandardCharsets.UTF_8);
    if (!text.startsWith(header)) {
      throw refusal("its columns are not those of format version " + VERSION);
    }
    read(text.substring(header.length()));
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate(whole);
    } catch (IOException failure) {
      throw UserFiles.cannot("write", file, failure);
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
    return new EntenteException("cannot resume from " + file + ": " + reason);
  }

  Optional<Row> find(Row.Key key) {
    return Optional.ofNullable(rows.get(key));
  }

  /** Appends a row, and gives it as a later run would read it. */
  Row add(Row row) {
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
    Row.COUNTERS.forEach(name -> cells.add(Objects.toString(row.counts().get(name), "")));
    try {
      Files.write(file, line(cells).getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
    } catch (IOException failure) {
      throw UserFiles.cannot("write", file, failure);
    }
    return parse(cells);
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
