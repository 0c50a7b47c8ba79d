package dev.entente.solver.logging;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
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
import java.util.Optional;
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
  private final Map<SortDeclaration, DeclaredNames> written = new HashMap<>();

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
    } else if (symbol.declaration().isPresent()) {
      symbol = write(symbol.declaration().get()).rename(term);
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

  /** Writes a declaration, unless that is done or under way, and gives its names. */
  private DeclaredNames write(SortDeclaration declaration) {
    DeclaredNames names = written.get(declaration);
    if (names == null) {
      names = new DeclaredNames();
      written.put(declaration, names);
      declarations.accept(declaration.command(names));
    }
    return names;
  }

  /** The names in the log of what one {@link SortDeclaration} introduces. */
  private final class DeclaredNames implements SortDeclaration.Names {
    private final Map<String, String> renamed = new HashMap<>();

    @Override
    public String of(SortSymbol constructor) {
      return Printer.symbol(rename(constructor).name());
    }

    @Override
    public String of(String function) {
      return Printer.symbol(rename(function));
    }

    @Override
    public String of(Sort sort) {
      return Printer.sort(sort(sort));
    }

    /** An uninterpreted constructor stands in, as it is only printed. */
    SortSymbol rename(SortSymbol constructor) {
      return sorts.computeIfAbsent(
          constructor, old -> SortSymbol.declare(unused(old.name(), sortNames), old.arity()));
    }

    String rename(String function) {
      return renamed.computeIfAbsent(function, old -> unused(old, functionNames));
    }

    /** The declared name of an indexed symbol is its index, as in {@code (_ is cons)}. */
    Symbol rename(Term application) {
      Symbol symbol = application.symbol();
      return new RenamedSymbol(
          symbol,
          symbol.indices().isEmpty() ? rename(symbol.spelling()) : symbol.spelling(),
          symbol.indices().stream().map(this::rename).toList(),
          sort(application.sort()));
    }
  }

  private Sort sort(Sort sort) {
    Optional<SortDeclaration> declaration = sort.symbol().declaration();
    SortSymbol symbol =
        sort.signature().equals(Signatures.UNINTERPRETED)
            ? sorts.computeIfAbsent(sort.symbol(), this::declare)
            : declaration.isPresent()
                ? write(declaration.get()).rename(sort.symbol())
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
