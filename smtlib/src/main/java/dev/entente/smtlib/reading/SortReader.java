package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads sorts, such as {@code (Array Int Bool)}, and expands their aliases. */
final class SortReader {
  /** Sorts are read by recursion, which this keeps shallow. */
  private static final int MAX_DEPTH = 200;

  private static final Sort[] NO_PARAMETERS = {};

  private final Lexer lexer;
  private final Declarations declarations;

  SortReader(Lexer lexer, Declarations declarations) {
    this.lexer = lexer;
    this.declarations = declarations;
  }

  /** Reads the sort that starts with the next token. */
  Sort next() {
    lexer.next();
    return read(0);
  }

  /** Reads sorts up to a closing parenthesis. */
  List<Sort> list() {
    return list(0);
  }

  private List<Sort> list(int depth) {
    List<Sort> sorts = new ArrayList<>();
    while (lexer.next() != Token.CLOSE) {
      sorts.add(read(depth));
    }
    return sorts;
  }

  private Sort read(int depth) {
    long place = lexer.place();
    if (lexer.token() == Token.SYMBOL) {
      return apply(bindingOf(lexer.name()), NO_PARAMETERS, place);
    }
    if (lexer.token() != Token.OPEN) {
      throw lexer.unexpected("a sort");
    }
    if (depth == MAX_DEPTH) {
      throw ReadFailure.unsupported(place, "sorts may be nested at most " + MAX_DEPTH + " deep");
    }
    Name name = lexer.expectName("the name of a sort");
    if (lexer.isWord("_")) {
      return indexed(place);
    }
    SortBinding binding = bindingOf(name);
    return apply(binding, list(depth + 1).toArray(NO_PARAMETERS), place);
  }

  private Sort indexed(long place) {
    Name name = lexer.expectName("the name of a sort");
    long namePlace = lexer.place();
    List<String> indices = new ArrayList<>();
    while (lexer.next() == Token.NUMERAL || lexer.token() == Token.SYMBOL) {
      indices.add(lexer.withinDigits(lexer.content()));
    }
    Optional<Sort> sort;
    try {
      sort = declarations.theorySymbols().indexedSort(name, indices);
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
    if (sort.isEmpty()) {
      throw unknown(name, namePlace);
    }
    if (lexer.token() != Token.CLOSE) {
      throw lexer.unexpected("an index or )");
    }
    return sort.get();
  }

  private SortBinding bindingOf(Name name) {
    SortBinding binding = declarations.sort(name);
    if (binding == null) {
      throw unknown(name, lexer.place());
    }
    return binding;
  }

  /** An unknown sort counts as a missing feature: it may be that of a theory not installed. */
  private ReadFailure unknown(Name name, long place) {
    String reason = MissingFeatures.reasonFor(name.text, declarations.theorySymbols());
    return ReadFailure.unsupported(place, reason != null ? reason : "unknown sort " + name);
  }

  private Sort apply(SortBinding binding, Sort[] parameters, long place) {
    try {
      Sort sort = binding.apply(parameters);
      if (sort.isInt()) {
        declarations.theorySymbols().admitIntegers();
      }
      return sort;
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
  }
}
