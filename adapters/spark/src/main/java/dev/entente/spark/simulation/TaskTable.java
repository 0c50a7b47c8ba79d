package dev.entente.spark.simulation;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.lab.text.Text;
import dev.entente.spark.cubes.CubeTask;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Task records as a CSV file, with a row for each. */
public final class TaskTable {
  private static final String VERSION = "1";
  private static final List<String> HEADER =
      List.of(
          "format_version",
          "problem",
          "answer",
          "kind",
          "task",
          "parent",
          "found_model",
          "work",
          "seconds");

  /** Starts each name, so that a spreadsheet takes none for a formula. */
  private static final String TEXT_MARK = "'";

  private TaskTable() {}

  /** The content of the file. */
  public static byte[] write(List<TaskRecord> records) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes)) {
      writer.writeRecord(HEADER);
      for (TaskRecord record : records) {
        writer.writeRecord(
            VERSION,
            TEXT_MARK + record.problem(),
            record.answer().toString(),
            record.kind().name().toLowerCase(Locale.ROOT),
            String.valueOf(record.id()),
            String.valueOf(record.parent()),
            String.valueOf(record.foundModel()),
            String.valueOf(record.work()),
            Text.format("%.6f", record.seconds()));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /**
   * The records in a file.
   *
   * @throws EntenteException if the content is no such table
   */
  public static List<TaskRecord> read(String name, byte[] content) {
    List<TaskRecord> records = new ArrayList<>();
    int row = 1;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().detectBomHeader(true).ofCsvRecord(new ByteArrayInputStream(content))) {
      for (CsvRecord record : reader) {
        if (row > 1) {
          records.add(parse(record.getFields()));
        } else if (!record.getFields().equals(HEADER)) {
          throw new EntenteException(name + " is not a table that solve --measure has written");
        }
        row++;
      }
    } catch (IOException | CsvParseException | IllegalArgumentException fault) {
      throw new EntenteException(
          "row " + row + " of " + name + " is damaged, or not of format version " + VERSION, fault);
    }
    return records;
  }

  private static TaskRecord parse(List<String> cells) {
    if (cells.size() != HEADER.size() || !cells.get(0).equals(VERSION)) {
      throw new IllegalArgumentException("other columns");
    }
    String problem = cells.get(1);
    return new TaskRecord(
        problem.startsWith(TEXT_MARK) ? problem.substring(1) : problem,
        Answer.valueOf(cells.get(2).toUpperCase(Locale.ROOT)),
        CubeTask.Kind.valueOf(cells.get(3).toUpperCase(Locale.ROOT)),
        Integer.parseInt(cells.get(4)),
        Integer.parseInt(cells.get(5)),
        Boolean.parseBoolean(cells.get(6)),
        Long.parseLong(cells.get(7)),
        Double.parseDouble(cells.get(8)));
  }
}
