package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.term.AbstractValue;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads an identifier, and finds its binding. An identifier is a plain symbol, an indexed symbol
 * {@code (_ f index...)}, or a symbol with its sort {@code (as f sort)}.
 */
final class IdentifierReader {
  /** The index of an abstract value fits an {@code int}. */
  private static final int MAX_INDEX_DIGITS = 9;

  private final Lexer lexer;
  private final Declarations declarations;
  private final SortReader sorts;

  IdentifierReader(Lexer lexer, Declarations declarations, SortReader sorts) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.sorts = sorts;
  }

  /** The binding of a symbol. */
  FunctionBinding plain(Name name, long place) {
    if (name.local != null) {
      return new FunctionBinding.Abbreviation(name, name.local, false);
    }
    FunctionBinding binding = declarations.function(name);
    if (binding instanceof FunctionBinding.Unsupported unsupported) {
      throw ReadFailure.unsupported(place, unsupported.reason());
    }
    binding = binding != null ? binding : declarations.theorySymbols().notation(name);
    return binding != null ? binding : undeclared(name, place);
  }

  private FunctionBinding undeclared(Name name, long place) {
    String text = name.text;
    if (isNegativeNumber(text)) {
      Sort sort = text.contains(".") ? Sort.REAL : declarations.theorySymbols().numeralSort();
      Term number =
          Terms.numeral(Rational.parse(lexer.withinDigits(text.substring(1))).negate(), sort);
      return new FunctionBinding.Abbreviation(name, number, false);
    }
    String reason = MissingFeatures.reasonFor(text, declarations.theorySymbols());
    throw reason != null
        ? ReadFailure.unsupported(place, reason)
        : ReadFailure.malformed(place, "unknown symbol " + name);
  }

  private static boolean isNegativeNumber(String text) {
    int point = text.indexOf('.');
    return text.startsWith("-")
        && (point < 0
            ? isNumeral(text.substring(1))
            : isNumeral(text.substring(1, point)) && isNumeral(text.substring(point + 1)));
  }

  private static boolean isNumeral(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The value of the current token, a binary or hexadecimal literal. */
  Term literal() {
    Optional<Term> value;
    try {
      value = declarations.theorySymbols().literal(lexer.text());
    } catch (EntenteException refusal) {
      throw ReadFailure.at(lexer.place(), refusal);
    }
    if (value.isEmpty()) {
      throw ReadFailure.unsupported(lexer.place(), MissingFeatures.BIT_VECTORS);
    }
    return value.get();
  }

  /** The binding of an identifier in parentheses, whose first word is the current token. */
  FunctionBinding compound(long place) {
    if (lexer.isWord("lambda")) {
      throw ReadFailure.unsupported(place, MissingFeatures.LAMBDAS);
    }
    if (lexer.isWord("_")) {
      return indexed(place);
    }
    if (lexer.isWord("as")) {
      return qualified(place);
    }
    throw lexer.unexpected("_ or as");
  }

  private FunctionBinding indexed(long place) {
    Name name = lexer.expectName("a symbol");
    List<String> indices = new ArrayList<>();
    while (lexer.next() == Token.NUMERAL
        || lexer.token() == Token.DECIMAL
        || lexer.token() == Token.SYMBOL) {
      indices.add(lexer.withinDigits(lexer.content()));
    }
    Optional<Symbol> symbol;
    try {
      symbol = declarations.theorySymbols().indexedSymbol(name, indices);
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
    NotationBinding notation = declarations.theorySymbols().notation(name);
    if (symbol.isEmpty() && notation == null) {
      String reason = MissingFeatures.reasonForIndexed(name.text, declarations.theorySymbols());
      throw ReadFailure.unsupported(
          place, reason != null ? reason : "unknown indexed symbol " + name);
    }
    if (lexer.token() != Token.CLOSE) {
      throw lexer.unexpected("an index or )");
    }
    FunctionBinding overload = notation == null ? null : notation.withIndices(indices);
    return symbol.isPresent()
        ? new FunctionBinding.Interpreted(symbol.get(), overload)
        : Objects.requireNonNull(overload);
  }

  private FunctionBinding qualified(long place) {
    FunctionBinding binding = null;
    if (lexer.next() == Token.OPEN && lexer.next() == Token.SYMBOL && lexer.isWord("_")) {
      binding = indexed(place);
    } else if (lexer.token() != Token.SYMBOL) {
      throw lexer.unexpected("a symbol");
    }
    Name name = lexer.name();
    Sort sort = sorts.next();
    lexer.expect(Token.CLOSE, ")");
    if (binding == null && name.local == null && name.function == null) {
      Optional<Symbol> symbol = symbolOfSort(name, sort, place);
      if (symbol.isPresent()) {
        NotationBinding overload = declarations.theorySymbols().notation(name);
        return new FunctionBinding.Interpreted(
            symbol.get(), overload == null ? null : overload.withResult(sort));
      }
    }
    binding = binding != null ? binding : plain(name, place);
    if (binding instanceof PolymorphicFunction function) {
      binding = function.withResult(sort);
    }
    return new FunctionBinding.Ascribed(
        name,
        binding instanceof NotationBinding notation ? notation.withResult(sort) : binding,
        sort);
  }

  private Optional<Symbol> symbolOfSort(Name name, Sort sort, long place) {
    String prefix = "@" + sort.symbol().name() + "_";
    if (name.text.startsWith(prefix) && sort.signature().equals(Signatures.UNINTERPRETED)) {
      String index = name.text.substring(prefix.length());
      if (isNumeral(index) && index.length() <= MAX_INDEX_DIGITS) {
        return Optional.of(new AbstractValue(sort, Integer.parseInt(index)));
      }
    }
    try {
      return declarations.theorySymbols().qualifiedSymbol(name, sort);
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
  }
}
