package dev.entente.z3.dialect;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.ArrayValue;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the value of an array with several indices as Z3 does. If all but finitely many cells hold
 * one element, the text is a chain of stores into a constant array. Otherwise, as where a whole row
 * differs from the other rows, the text is a {@code lambda}. It recurses only on the sort.
 */
final class ArrayWriter {
  /** Rows may be shared, so the text can be exponentially larger than the value. */
  private static final int MAX_CHARACTERS = 50_000_000;

  private final MultiIndexSorts sorts;
  private long characters;

  ArrayWriter(MultiIndexSorts sorts) {
    this.sorts = sorts;
  }

  String write(Term value) {
    if (!value.sort().isArray() || !sorts.occurIn(value.sort())) {
      return counted(Printer.value(value));
    }
    int indices = sorts.indexCount(value.sort());
    Term usual = value;
    for (int i = 0; i < indices; i++) {
      usual = ArrayValue.read(usual).usual();
    }
    List<String> cells = new ArrayList<>();
    if (!listCells(value, indices, usual, "", cells)) {
      return lambda(value, indices);
    }
    return "(store ".repeat(cells.size())
        + counted("((as const " + sorts.write(value.sort()) + ") " + write(usual) + ")")
        + String.join("", cells);
  }

  /**
   * Lists the end of a store for each cell that does not hold the usual element.
   *
   * @param indices how many indices lead from the array to a cell
   * @param path the text of the indices that led to the array
   * @return false if that needs a store for a whole row
   */
  private boolean listCells(Term array, int indices, Term usual, String path, List<String> cells) {
    if (indices == 0) {
      return array.equals(usual) || cells.add(counted(path + " " + write(array) + ")"));
    }
    ArrayValue rows = ArrayValue.read(array);
    if (!holdsOnly(usual, rows.usual(), indices - 1)) {
      return false;
    }
    for (Map.Entry<Term, Term> row : rows.exceptions().entrySet()) {
      if (!listCells(row.getValue(), indices - 1, usual, path + " " + write(row.getKey()), cells)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holdsOnly(Term element, Term array, int indices) {
    if (indices == 0) {
      return array.equals(element);
    }
    ArrayValue rows = ArrayValue.read(array);
    return rows.exceptions().isEmpty() && holdsOnly(element, rows.usual(), indices - 1);
  }

  private String lambda(Term array, int indices) {
    List<String> parameters = new ArrayList<>();
    Sort row = array.sort();
    for (int i = 0; i < indices; i++) {
      parameters.add("(" + parameter(i) + " " + sorts.write(row.parameters().get(0)) + ")");
      row = row.parameters().get(1);
    }
    return "(lambda (" + String.join(" ", parameters) + ") " + cases(array, 0, indices) + ")";
  }

  /** An element of an array, as a function of the parameters from the given one on. */
  private String cases(Term array, int first, int indices) {
    if (first == indices) {
      return write(array);
    }
    ArrayValue rows = ArrayValue.read(array);
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Term, Term> row : rows.exceptions().entrySet()) {
      text.append(counted("(ite (= " + parameter(first) + " " + write(row.getKey()) + ") "));
      text.append(cases(row.getValue(), first + 1, indices)).append(' ');
    }
    return text + cases(rows.usual(), first + 1, indices) + ")".repeat(rows.exceptions().size());
  }

  private static String parameter(int index) {
    return "i!" + index;
  }

  private String counted(String text) {
    characters += text.length();
    if (characters > MAX_CHARACTERS) {
      throw new UnsupportedFeatureException("this array's value is too large to write out");
    }
    return text;
  }
}
