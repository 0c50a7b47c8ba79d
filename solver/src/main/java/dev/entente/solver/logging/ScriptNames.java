package dev.entente.solver.logging;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.smtlib.Printer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes the declarations that a {@link ScriptLog} needs for each term, and renames the symbols
 * that SMT-LIB could not read back. The Java API allows what a script does not: one name at two
 * sorts, a name such as {@code and}, or a {@code |} in a name. Each such symbol gets another name
 * in the log.
 */
final class ScriptNames extends TermWalk<Term> {
  private final Consumer<String> declarations;
  private final Set<String> functionNames = new HashSet<>();
  private final Set<String> sortNames = new HashSet<>();
  private final Map<FunctionSymbol, FunctionSymbol> functions = new HashMap<>();
  private final Map<SortSymbol, SortSymbol> sorts = new HashMap<>();

  ScriptNames(List<Theory> theories, Consumer<String> declarations) {
    this.declarations = declarations;
    List.of(Signatures.CORE, Signatures.ARITHMETIC, Signatures.ARRAYS).forEach(this::reserve);
    theories.forEach(theory -> theory.signatures().forEach(this::reserve));
  }

  private void reserve(Signature signature) {
    signature.symbols().forEach(symbol -> functionNames.add(symbol.spelling()));
    signature.sorts().forEach(sort -> sortNames.add(sort.name()));
  }

  /** A name for an assertion. */
  String label(String name) {
    return unused(name, functionNames);
  }

  @Override
  protected Term leave(Term term) {
    Symbol symbol = term.symbol();
    if (symbol instanceof FunctionSymbol function) {
      symbol = functions.computeIfAbsent(function, this::declare);
    } else if (symbol.isQualified()) {
      symbol =
          symbol.signature().qualifiedSymbol(symbol.spelling(), sort(term.sort())).orElse(symbol);
    }
    return Terms.apply(symbol, term.arguments().stream().map(this::known).toList());
  }

  private FunctionSymbol declare(FunctionSymbol function) {
    String name = unused(function.spelling(), functionNames);
    List<Sort> parameters = function.rank().parameters().stream().map(this::sort).toList();
    Sort result = sort(function.rank().result());
    String domain = parameters.stream().map(Printer::sort).collect(Collectors.joining(" "));
    declarations.accept(
        "(declare-fun " + Printer.symbol(name) + " (" + domain + ") " + Printer.sort(result) + ")");
    return FunctionSymbol.declare(name, parameters, result);
  }

  private SortSymbol declare(SortSymbol sort) {
    String name = unused(sort.name(), sortNames);
    declarations.accept("(declare-sort " + Printer.symbol(name) + " " + sort.arity() + ")");
    return SortSymbol.declare(name, sort.arity());
  }

  private Sort sort(Sort sort) {
    SortSymbol symbol =
        sort.signature().equals(Signatures.UNINTERPRETED)
            ? sorts.computeIfAbsent(sort.symbol(), this::declare)
            : sort.symbol();
    return sort.parameters().isEmpty() && symbol.equals(sort.symbol())
        ? sort
        : Sort.of(symbol, sort.parameters().stream().map(this::sort).toArray(Sort[]::new));
  }

  private static String unused(String wanted, Set<String> taken) {
    String base = wanted.replace('|', '_').replace('\\', '_');
    String name = base;
    for (int suffix = taken.size(); !taken.add(name); suffix++) {
      name = base + "!" + suffix;
    }
    return name;
  }
}
