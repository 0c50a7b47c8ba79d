package dev.entente.smtlib.writing;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.AbstractValue;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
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
 * Writes the declarations that each term needs, and gives the term with the names that its symbols
 * have in the script. The Java API allows what a script does not: one name at two sorts, a name
 * such as {@code and}, or a {@code |} in a name. Each such symbol gets another name.
 */
final class ScriptNames extends TermWalk<Term> {
  private final Consumer<String> declarations;
  private final Namespace functionNames;
  private final Namespace sortNames;
  private final boolean overloads;
  private final Map<FunctionSymbol, String> claimed = new HashMap<>();
  private final Map<FunctionSymbol, FunctionSymbol> functions = new HashMap<>();
  private final Map<SortSymbol, SortSymbol> sorts = new HashMap<>();
  private final Map<SortDeclaration, DeclaredNames> written = new HashMap<>();

  /** The names that sort declarations have kept for their functions, once and more than once. */
  private final Set<String> kept = new HashSet<>();

  private final Set<String> overloaded = new HashSet<>();

  /**
   * Starts with no declaration.
   *
   * @param overloads whether two datatypes may share the name of a constructor or selector. Then
   *     every sort must be {@link #declare(Sort) declared} before the first term is walked.
   */
  ScriptNames(
      Namespace functionNames,
      Namespace sortNames,
      boolean overloads,
      Consumer<String> declarations) {
    this.functionNames = functionNames;
    this.sortNames = sortNames;
    this.overloads = overloads;
    this.declarations = declarations;
  }

  /** Settles a function's name, which it then keeps against whatever is declared before it. */
  String claim(FunctionSymbol function) {
    return claimed.computeIfAbsent(function, known -> functionNames.claim(known.spelling()));
  }

  @Override
  protected Term leave(Term term) {
    Symbol symbol = term.symbol();
    if (symbol instanceof FunctionSymbol function) {
      symbol = functions.computeIfAbsent(function, this::declare);
    } else if (symbol instanceof AbstractValue value) {
      symbol = new AbstractValue(declare(value.sort()), value.index());
    } else if (symbol.declaration().isPresent()) {
      symbol = write(symbol.declaration().get()).rename(term);
    } else if (symbol.isQualified()) {
      Sort sort = declare(term.sort());
      symbol = symbol.signature().qualifiedSymbol(symbol.spelling(), sort).orElse(symbol);
    }
    return Terms.apply(symbol, term.arguments().stream().map(this::known).toList());
  }

  private FunctionSymbol declare(FunctionSymbol function) {
    String name = claim(function);
    List<Sort> parameters = function.rank().parameters().stream().map(this::declare).toList();
    Sort result = declare(function.rank().result());
    String domain = parameters.stream().map(Printer::sort).collect(Collectors.joining(" "));
    declarations.accept(
        "(declare-fun " + Printer.symbol(name) + " (" + domain + ") " + Printer.sort(result) + ")");
    return FunctionSymbol.declare(name, parameters, result);
  }

  private SortSymbol declare(SortSymbol sort) {
    String name = sortNames.claim(sort.name());
    declarations.accept("(declare-sort " + Printer.symbol(name) + " " + sort.arity() + ")");
    return SortSymbol.declare(name, sort.arity());
  }

  /** Writes the declarations that a sort needs, and gives the sort with the script's names. */
  Sort declare(Sort sort) {
    Optional<SortDeclaration> declaration = sort.symbol().declaration();
    SortSymbol symbol =
        sort.signature().equals(Signatures.UNINTERPRETED)
            ? sorts.computeIfAbsent(sort.symbol(), this::declare)
            : declaration.isPresent()
                ? write(declaration.get()).rename(sort.symbol())
                : sort.symbol();
    return sort.parameters().isEmpty() && symbol.equals(sort.symbol())
        ? sort
        : Sort.of(symbol, sort.parameters().stream().map(this::declare).toArray(Sort[]::new));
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

  /** The names in the script of what one {@link SortDeclaration} introduces. */
  private final class DeclaredNames implements SortDeclaration.Names {
    private final Map<String, String> renamed = new HashMap<>();

    @Override
    public String sortName(SortSymbol constructor) {
      return Printer.symbol(rename(constructor).name());
    }

    @Override
    public String functionName(String function) {
      return Printer.symbol(rename(function));
    }

    @Override
    public String sortText(Sort sort) {
      return Printer.sort(declare(sort));
    }

    /** An uninterpreted constructor stands in, as it is only printed. */
    SortSymbol rename(SortSymbol constructor) {
      return sorts.computeIfAbsent(
          constructor, old -> SortSymbol.declare(sortNames.claim(old.name()), old.arity()));
    }

    String rename(String function) {
      return renamed.computeIfAbsent(function, this::claimOrOverload);
    }

    private String claimOrOverload(String function) {
      if (overloads && kept.contains(function)) {
        overloaded.add(function);
        return function;
      }
      String name = functionNames.claim(function);
      if (name.equals(function)) {
        kept.add(name);
      }
      return name;
    }

    /**
     * The declared name of an indexed symbol is its index, as in {@code (_ is cons)}. An overloaded
     * name is written with its sort, unless that of its one argument tells which is meant.
     */
    Symbol rename(Term application) {
      Symbol symbol = application.symbol();
      boolean takesItsOwnSort =
          application.arity() == 1
              && application.argument(0).sort().symbol().declaration().equals(symbol.declaration());
      return new RenamedSymbol(
          symbol,
          symbol.indices().isEmpty() ? rename(symbol.spelling()) : symbol.spelling(),
          symbol.indices().stream().map(this::rename).toList(),
          symbol.isQualified() || (overloaded.contains(symbol.spelling()) && !takesItsOwnSort),
          declare(application.sort()));
    }
  }
}
