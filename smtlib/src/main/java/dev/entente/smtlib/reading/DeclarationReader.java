package dev.entente.smtlib.reading;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the commands that introduce names. Each method starts after the command's own name, and
 * binds nothing before it has read the closing parenthesis.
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
    declarations.bindFunction(name, new FunctionBinding.Declared(symbol));
  }

  void defineFunction(boolean hasParameterList) {
    Name name = newFunction();
    List<Term> parameters = hasParameterList ? parameters() : List.of();
    Sort result = sorts.next();
    lexer.next();
    long place = lexer.place();
    Term body = terms.read();
    lexer.expectClose();
    if (!body.sort().equals(result)) {
      try {
        body = FunctionBinding.convert(body, result, "the body of " + name);
      } catch (SortException mismatch) {
        throw ReadFailure.at(place, mismatch);
      }
    }
    declarations.requireFreeFunction(name, place);
    declarations.bindFunction(
        name,
        parameters.isEmpty()
            ? new FunctionBinding.Abbreviation(name, body, false)
            : new Macro(name, parameters, body, expansionLimit, terms.locals()));
  }

  private List<Term> parameters() {
    lexer.expect(Token.OPEN, "a list of parameters");
    List<Term> parameters = new ArrayList<>();
    while (lexer.next() == Token.OPEN) {
      Name name = lexer.expectName("the name of a parameter");
      parameters.add(Macro.parameter(parameters.size(), sorts.next()));
      terms.locals().announce(name);
      lexer.expectClose();
    }
    if (lexer.token() != Token.CLOSE) {
      throw lexer.unexpected("a parameter with its sort");
    }
    terms.locals().enterParameters(parameters);
    return parameters;
  }

  /** Refuses {@code define-fun-rec} or {@code define-funs-rec}, which assert their equations. */
  ReadFailure refuseRecursion(long place) {
    if (lexer.next() == Token.SYMBOL) {
      newFunctions.add(lexer.name());
    } else if (lexer.token() == Token.OPEN) {
      while (lexer.next() == Token.OPEN) {
        newFunctions.add(lexer.expectName("the name of a function"));
        lexer.skipTo(lexer.depth() - 1);
      }
    }
    return new ReadFailure(
        place,
        MissingFeatures.RECURSION,
        declarations.isGlobal()
            ? ReadFailure.Fault.UNSUPPORTED_GLOBAL_CONSTRAINT
            : ReadFailure.Fault.UNSUPPORTED_CONSTRAINT);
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

  /** Refuses the sort variables of SMT-LIB 2.7. */
  ReadFailure refuseSortParameter(long place) {
    newSort();
    return ReadFailure.unsupported(place, "polymorphic sorts are not supported");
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
