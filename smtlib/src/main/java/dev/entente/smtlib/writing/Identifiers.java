package dev.entente.smtlib.writing;

import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;

/** Writes the symbol at the top of a term, with its indices and, if need be, its sort. */
public final class Identifiers {
  private Identifiers() {}

  public static String of(Term term) {
    Symbol symbol = term.symbol();
    String name = Printer.symbol(symbol.spelling());
    if (!symbol.indices().isEmpty()) {
      StringBuilder indexed = new StringBuilder("(_ ").append(name);
      for (String index : symbol.indices()) {
        // The index of a declaration's symbol is a name that the user chose, as in (_ is cons).
        indexed
            .append(' ')
            .append(symbol.declaration().isPresent() ? Printer.symbol(index) : index);
      }
      name = indexed.append(')').toString();
    }
    return symbol.isQualified() ? "(as " + name + " " + Printer.sort(term.sort()) + ")" : name;
  }
}
