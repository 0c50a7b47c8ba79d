package dev.entente.lab.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** A table of plain text, in columns as wide as their widest cells. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** A table with its headings. */
  public TextTable(String... headings) {
    add(List.of(headings));
  }

  /** Adds a row, with a cell for each heading. */
  public void add(List<?> cells) {
    rows.add(cells.stream().map(cell -> Text.visible(String.valueOf(cell))).toList());
  }

  /** Writes the table. */
  public void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Text.length(row.get(i)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - Text.length(row.get(i)) + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
