package dev.entente.smtlib.writing;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;

/** A symbol with the names that it has in a script. It is only printed. */
record RenamedSymbol(
    Symbol original, String spelling, List<String> indices, boolean isQualified, Sort result)
    implements Symbol {
  @Override
  public Signature signature() {
    return original.signature();
  }

  @Override
  public Optional<SortDeclaration> declaration() {
    return original.declaration();
  }

  @Override
  public Rank rank(List<Sort> given) {
    return new Rank(given, result);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    throw new IllegalStateException("a renamed term is never evaluated");
  }
}
