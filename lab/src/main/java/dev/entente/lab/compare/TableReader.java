package dev.entente.lab.compare;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.entente.api.EntenteException;
import dev.entente.lab.experiment.Row;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the CSV table of an experiment's results, of format version 1 or 2, as the lab wrote it or
 * as a spreadsheet saved it again. It refuses any cell that it could not write back unchanged in
 * meaning, and names that cell.
 */
final class TableReader {
  /** The first heading, and after it the separator that the file uses. */
  private static final Pattern START = Pattern.compile("\uFEFF?(\"?format_version\"?([,;\t]))");

  private static final String MEND_OR_DELETE =
      "; mend the cell, or delete the row to have it run again";

  private final String location;
  private char separator = ',';
  private long line;

  TableReader(String location) {
    this.location = location;
  }

  List<Row> read(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    if (String.join(",", CsvTable.FIXED_COLUMNS).startsWith(raw)) {
      return List.of(); // The first line was never finished.
    }
    String text = decode(bytes, isAsTheLabWrites(raw) ? lengthOfWholeRows(raw) : bytes.length);
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw refusal("it does not start with the heading format_version");
    }
    separator = start.group(2).charAt(0);
    boolean lacksLastLineEnd = !text.endsWith("\n") && !text.endsWith("\r");
    List<String> header = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text.substring(start.start(1)))) {
      for (Iterator<CsvRecord> rest = records.iterator(); rest.hasNext(); ) {
        CsvRecord record = rest.next();
        line = record.getStartingLineNumber();
        if (header.isEmpty()) {
          record.getFields().forEach(heading -> header.add(Cells.text(heading, false)));
          checkHeader(header);
        } else if (lacksLastLineEnd && record.getFieldCount() < header.size() && !rest.hasNext()) {
          break; // This row was cut off, perhaps in the middle of a number.
        } else if (!record.getFields().stream().allMatch(String::isBlank)) {
          rows.add(row(byColumn(header, record.getFields())));
        }
      }
    } catch (IOException | CsvParseException fault) {
      throw refusal("the row after line " + line + " is not valid CSV");
    }
    return rows;
  }

  /**
   * The lab ends every row with a line feed, so a last row without one was cut off. A spreadsheet,
   * which shows by its other line ends or separators, may leave out the last line end.
   */
  private static boolean isAsTheLabWrites(String raw) {
    int end = raw.indexOf('\n');
    return raw.startsWith("format_version,") && end > 0 && raw.charAt(end - 1) != '\r';
  }

  /** A row ends at a line feed outside quotes. */
  private static int lengthOfWholeRows(String raw) {
    int length = 0;
    boolean quoted = false;
    for (int i = 0; i < raw.length(); i++) {
      quoted ^= raw.charAt(i) == '"';
      length = raw.charAt(i) == '\n' && !quoted ? i + 1 : length;
    }
    return length;
  }

  private String decode(byte[] bytes, int length) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, 0, length))
          .toString();
    } catch (CharacterCodingException otherEncoding) {
      throw refusal("it is not in UTF-8; save it as CSV UTF-8");
    }
  }

  private void checkHeader(List<String> header) {
    for (String column : Row.OWN_COLUMNS) {
      if (!header.contains(column)) {
        throw refusal("it has no column '" + column + "'");
      }
    }
    HashSet<String> seen = new HashSet<>();
    for (String column : header) {
      if (!column.isEmpty() && !seen.add(column)) {
        throw refusal("it has two columns '" + column + "'");
      }
    }
  }

  /** The text of the cells that are not empty. */
  private Map<String, String> byColumn(List<String> header, List<String> fields) {
    String version = fields.get(0);
    if (!version.equals("1") && !version.equals(CsvTable.VERSION)) {
      throw badCell("format_version", version, "1 or 2");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).isEmpty()) {
        continue;
      }
      if (i >= header.size() || header.get(i).isEmpty()) {
        throw refusal("line " + line + " has a cell without a heading: '" + fields.get(i) + "'");
      }
      cells.put(header.get(i), Cells.text(fields.get(i), version.equals("1")));
    }
    return cells;
  }

  private Row row(Map<String, String> cells) {
    Row.Key key =
        new Row.Key(
            cells.getOrDefault("file", ""),
            matching(cells, "digest", "([0-9a-f]{16})?", "16 hexadecimal digits"),
            Integer.parseInt(matching(cells, "check", "\\d{1,9}", "a whole number")),
            cells.getOrDefault("configuration", ""),
            cells.getOrDefault("options", ""));
    String answer = matching(cells, "answer", "sat|unsat|unknown|error", "an answer");
    String point = separator == ',' ? "\\." : "[.,]";
    String seconds =
        matching(cells, "seconds", "\\d{1,12}(" + point + "\\d+)?([eE]-\\d{1,2})?", "a time");
    Map<String, Long> counts = new HashMap<>();
    Map<String, String> origin = new HashMap<>();
    cells.forEach(
        (column, cell) -> {
          if (Row.isOrigin(column)) {
            origin.put(column, cell);
          } else if (!Row.OWN_COLUMNS.contains(column)) {
            counts.put(column, count(column, cell));
          }
        });
    return new Row(
        key,
        answer,
        cells.getOrDefault("note", ""),
        Double.parseDouble(seconds.replace(',', '.')),
        Row.withSums(counts),
        origin);
  }

  private long count(String column, String cell) {
    try {
      return Long.parseLong(cell);
    } catch (NumberFormatException other) {
      throw refusal(
          describe(column, cell, "a whole number in plain digits")
              + MEND_OR_DELETE
              + ". If you added this column, keep it in a copy of the table instead");
    }
  }

  private String matching(Map<String, String> cells, String column, String form, String wanted) {
    String cell = cells.getOrDefault(column, "");
    if (!cell.matches(form)) {
      throw badCell(column, cell, wanted);
    }
    return cell;
  }

  private EntenteException badCell(String column, String cell, String wanted) {
    return refusal(describe(column, cell, wanted) + MEND_OR_DELETE);
  }

  private String describe(String column, String cell, String wanted) {
    return "in line "
        + line
        + ", the column '"
        + column
        + "' holds '"
        + cell
        + "' rather than "
        + wanted;
  }

  private EntenteException refusal(String reason) {
    return new EntenteException("cannot resume from " + location + ": " + reason);
  }
}
