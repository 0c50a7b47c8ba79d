package dev.entente.smtlib.reading;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the commands that introduce names. Each method starts after the command's own name, and
 * reads to its closing parenthesis. If it fails, the {@link CommandReader} undoes its bindings.
 *
 * <p>If a declaration needs a feature that we lack, its name is marked as unsupported. A later
 * assertion that uses the name is then refused for that feature, and not dismissed as a typing
 * mistake.
 */
final class DeclarationReader {
  private static final int MAX_SORT_ARITY = 1000;

  private final Lexer lexer;
  private final Declarations declarations;
  private final SortReader sorts;
  private final TermReader terms;
  private final ExpansionLimit expansionLimit;

  /** The names that the current command sets out to introduce. */
  private final List<Name> newFunctions = new ArrayList<>();

  private final List<Name> newSorts = new ArrayList<>();

  DeclarationReader(Lexer lexer, Declarations declarations, SortReader sorts, TermReader terms) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.sorts = sorts;
    this.terms = terms;
    expansionLimit = new ExpansionLimit(lexer);
  }

  /** Starts on a new command. */
  void clear() {
    expansionLimit.restart();
    newFunctions.clear();
    newSorts.clear();
  }

  /** Notes a label of the current command. */
  void noteLabel(Name name) {
    newFunctions.add(name);
  }

  /**
   * Notes a name in a declaration whose grammar we do not know. Unless the name has a meaning, it
   * may be a new sort, a new function, or a constructor that comes with a tester.
   */
  void noteIfNew(Name name) {
    if (declarations.function(name) == null) {
      newFunctions.add(name);
      newFunctions.add(lexer.names().intern("is-" + name.text));
    }
    if (declarations.sort(name) == null) {
      newSorts.add(name);
    }
  }

  /** Marks the names of the current command as depending on a missing feature. */
  void refuseNames(String reason) {
    for (Name name : newFunctions) {
      declarations.refuseFunction(name, reason);
    }
    for (Name name : newSorts) {
      declarations.refuseSort(name, reason);
    }
  }

  void declareSort() {
    Name name = newSort();
    int arity = lexer.optionalCount(0).atMost(MAX_SORT_ARITY, "the arity of a sort");
    declarations.bindSort(name, new SortBinding.Constructor(SortSymbol.declare(name.text, arity)));
  }

  void defineSort() {
    Name name = newSort();
    lexer.expect(Token.OPEN, "a list of parameters");
    int mark = declarations.mark();
    List<Sort> placeholders = new ArrayList<>();
    while (lexer.next() == Token.SYMBOL) {
      Sort placeholder = SortBinding.Alias.placeholder(placeholders.size());
      declarations.bindSort(lexer.name(), new SortBinding.Constructor(placeholder.symbol()));
      placeholders.add(placeholder);
    }
    if (lexer.token() != Token.CLOSE) {
      throw lexer.unexpected("a parameter");
    }
    Sort body = sorts.next();
    lexer.expectClose();
    declarations.undoTo(mark);
    declarations.bindSort(name, new SortBinding.Alias(name, placeholders, body));
  }

  void declareFunction(boolean hasParameterList) {
    Name name = newFunction();
    List<Sort> parameters = List.of();
    if (hasParameterList) {
      lexer.expect(Token.OPEN, "a list of sorts");
      parameters = sorts.list();
    }
    FunctionSymbol symbol = FunctionSymbol.declare(name.text, parameters, sorts.next());
    lexer.expectClose();
    declarations.bindFunction(
        name,
        isPolymorphic(symbol.rank())
            ? PolymorphicFunction.declared(name, symbol.rank())
            : new FunctionBinding.Declared(declarations.known().redeclared(symbol)));
  }

  private boolean isPolymorphic(Rank rank) {
    return declarations.hasSortParameters()
        && (SortParameters.occurIn(rank.parameters()) || SortParameters.occurIn(rank.result()));
  }

  /** What a definition says before its body. */
  private record Header(Name name, List<Name> parameterNames, Rank rank) {}

  void defineFunction(boolean hasParameterList) {
    define(header(newFunction(), hasParameterList));
    lexer.expectClose();
  }

  private Header header(Name name, boolean hasParameterList) {
    List<Name> parameterNames = new ArrayList<>();
    List<Sort> parameterSorts = new ArrayList<>();
    if (hasParameterList) {
      lexer.expect(Token.OPEN, "a list of parameters");
      while (lexer.next() == Token.OPEN) {
        parameterNames.add(lexer.expectName("the name of a parameter"));
        parameterSorts.add(sorts.next());
        lexer.expectClose();
      }
      if (lexer.token() != Token.CLOSE) {
        throw lexer.unexpected("a parameter with its sort");
      }
    }
    return new Header(name, parameterNames, new Rank(parameterSorts, sorts.next()));
  }

  /** Reads a body, and binds the function's name. */
  private void define(Header header) {
    List<Term> parameters = new ArrayList<>();
    for (int i = 0; i < header.parameterNames.size(); i++) {
      parameters.add(Macro.parameter(i, header.rank.parameters().get(i)));
      terms.locals().announce(header.parameterNames.get(i));
    }
    terms.locals().enterParameters(parameters);
    lexer.next();
    long place = lexer.place();
    Term body = terms.read();
    terms.locals().clear();
    Name name = header.name;
    if (!body.sort().equals(header.rank.result())) {
      try {
        body = FunctionBinding.convert(body, header.rank.result(), "the body of " + name);
      } catch (SortException mismatch) {
        throw ReadFailure.at(place, mismatch);
      }
    }
    declarations.requireFreeFunction(name, place);
    FunctionBinding binding = definition(header, parameters, body);
    declarations.bindFunction(name, binding);
    WrittenTerms written = terms.written;
    if (written != null
        && !isPolymorphic(header.rank)
        && written.last().sort().equals(body.sort())) {
      written.define(name, binding, parameters, written.last());
    }
  }

  private FunctionBinding definition(Header header, List<Term> parameters, Term body) {
    boolean isPolymorphic = isPolymorphic(header.rank);
    if (parameters.isEmpty() && !isPolymorphic) {
      return new FunctionBinding.Abbreviation(header.name, body, false);
    }
    Macro macro = new Macro(header.name, parameters, body, expansionLimit, terms.locals());
    return isPolymorphic
        ? PolymorphicFunction.defined(header.name, header.rank, macro, lexer.names())
        : macro;
  }

  /**
   * Reads {@code define-fun-rec} or {@code define-funs-rec} as plain definitions. A body that calls
   * its own function, or a later one, is refused. A recursive definition asserts its equation, so
   * any refusal counts as that of an assertion.
   */
  void defineUnlessRecursive(boolean isGroup) {
    try {
      List<Header> headers = isGroup ? headersOfGroup() : List.of(header(newFunction(), true));
      for (Header header : headers) {
        declarations.bindFunction(
            header.name, new FunctionBinding.Unsupported(MissingFeatures.RECURSION));
      }
      for (Header header : headers) {
        define(header);
      }
      if (isGroup) {
        lexer.expectClose();
      }
      lexer.expectClose();
    } catch (ReadFailure failure) {
      if (failure.fault() != ReadFailure.Fault.UNSUPPORTED) {
        throw failure;
      }
      throw failure.as(
          declarations.isGlobal()
              ? ReadFailure.Fault.UNSUPPORTED_GLOBAL_CONSTRAINT
              : ReadFailure.Fault.UNSUPPORTED_CONSTRAINT);
    }
  }

  /** Reads the headers of {@code define-funs-rec}, and the parenthesis before the bodies. */
  private List<Header> headersOfGroup() {
    lexer.expect(Token.OPEN, "a list of functions");
    List<Header> headers = new ArrayList<>();
    while (lexer.next() == Token.OPEN) {
      headers.add(header(newFunction(), true));
      lexer.expectClose();
    }
    if (lexer.token() != Token.CLOSE) {
      throw lexer.unexpected("a function with its parameters and its sort");
    }
    lexer.expect(Token.OPEN, "a list of bodies");
    return headers;
  }

  /** Refuses datatypes. Any new name in the command may be a sort, a constructor or a selector. */
  ReadFailure refuseDatatypes(long place) {
    while (lexer.depth() > 0 && lexer.next() != Token.END) {
      if (lexer.token() == Token.SYMBOL) {
        noteIfNew(lexer.name());
      }
    }
    return ReadFailure.unsupported(place, MissingFeatures.DATATYPES);
  }

  void declareSortParameter() {
    Name name = newSort();
    lexer.expectClose();
    declarations.bindSortParameter(name);
  }

  private Name newFunction() {
    Name name = lexer.expectName("a name");
    declarations.requireFreeFunction(name, lexer.place());
    newFunctions.add(name);
    return name;
  }

  private Name newSort() {
    Name name = lexer.expectName("a name");
    declarations.requireFreeSort(name, lexer.place());
    newSorts.add(name);
    return name;
  }
}
