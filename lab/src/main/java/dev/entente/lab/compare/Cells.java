package dev.entente.lab.compare;

import java.util.regex.Pattern;

/**
 * Escapes the cells of an experiment's CSV file, and removes the escapes on reading. It keeps a
 * spreadsheet from running a cell's text as a formula, by putting an apostrophe wherever a formula
 * could start. That is at the start of the cell, and also after each semicolon, tab and line break:
 * a spreadsheet that splits at those pays no heed to the quotes of a comma-separated file.
 */
final class Cells {
  private static final Pattern FORMULA = Pattern.compile("(?<=^|[;\t\r\n])(?=[-=+@\t\r\n '\"])");
  private static final Pattern GUARD = Pattern.compile("(?<=^|[;\t\r\n])'");

  /** A spreadsheet would round such a digest, or drop its leading zeros. */
  private static final Pattern NUMBER = Pattern.compile("\\d+(e\\d+)?");

  private Cells() {}

  static String guarded(String text) {
    return FORMULA.matcher(text).replaceAll("'");
  }

  static String guardedDigest(String digest) {
    return NUMBER.matcher(digest).matches() ? "'" + digest : digest;
  }

  /** The text of a cell. Version 1 of the format guards only the start. */
  static String text(String cell, boolean version1) {
    if (version1) {
      return cell.startsWith("'") ? cell.substring(1) : cell;
    }
    return GUARD.matcher(cell).replaceAll("");
  }
}
