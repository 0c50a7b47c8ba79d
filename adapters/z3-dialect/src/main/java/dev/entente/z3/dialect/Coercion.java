package dev.entente.z3.dialect;

import dev.entente.api.script.Notation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A standard symbol, with the conversions that Z3 applies to its arguments. Among numbers a Bool
 * counts as 0 or 1, and {@code div} and {@code mod} round a Real down.
 */
record Coercion(Symbol symbol) implements Notation {
  static void addTo(Map<String, Notation> notations) {
    List<Symbol> symbols = new ArrayList<>(List.of(Arithmetic.values()));
    symbols.addAll(List.of(Core.EQ, Core.DISTINCT, Core.ITE));
    for (Symbol symbol : symbols) {
      notations.put(symbol.spelling(), new Coercion(symbol));
    }
  }

  @Override
  public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
    Operator.requireNoIndices(symbol.spelling(), indices);
    return apply(symbol, arguments);
  }

  static Term apply(Symbol symbol, List<Term> arguments) {
    List<Term> converted = new ArrayList<>(arguments);
    int first = symbol.equals(Core.ITE) ? 1 : 0;
    boolean isAmongNumbers = symbol instanceof Arithmetic;
    for (int i = first; i < arguments.size(); i++) {
      isAmongNumbers |= arguments.get(i).sort().isNumeric();
    }
    boolean needsIntegers = symbol.equals(Arithmetic.DIV) || symbol.equals(Arithmetic.MOD);
    for (int i = first; isAmongNumbers && i < arguments.size(); i++) {
      Term number = number(arguments.get(i));
      boolean rounds = needsIntegers && number.sort().isReal();
      converted.set(i, rounds ? Terms.apply(Arithmetic.TO_INT, number) : number);
    }
    return Terms.apply(symbol, converted);
  }

  /** A formula as 0 or 1, and any other term as it is. */
  static Term number(Term term) {
    return term.sort().isBool() ? Terms.ite(term, Terms.integer(1), Terms.integer(0)) : term;
  }
}
