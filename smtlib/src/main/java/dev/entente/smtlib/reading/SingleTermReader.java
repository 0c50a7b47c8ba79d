package dev.entente.smtlib.reading;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads a string that holds exactly one term or one sort. Any other string is a {@link
 * ReadFailure}.
 */
public final class SingleTermReader {
  private final TheorySymbols theorySymbols;
  private final Map<String, FunctionSymbol> functions = new LinkedHashMap<>();
  private final Map<String, SortSymbol> sorts = new LinkedHashMap<>();

  /** A reader of the standard signatures and the given ones. */
  public SingleTermReader(Collection<Signature> signatures) {
    theorySymbols = new TheorySymbols(signatures);
  }

  /** Binds the function's name to it. */
  public void declare(FunctionSymbol function) {
    functions.put(function.spelling(), function);
  }

  /** Binds the constructor's name to it. */
  public void declare(SortSymbol sort) {
    sorts.put(sort.name(), sort);
  }

  /** The term that the text spells. */
  public Term term(String text) {
    Lexer lexer = start(text, Options.DEFAULTS);
    return wholeTerm(lexer, declarations(lexer));
  }

  static Term wholeTerm(Lexer lexer, Declarations declarations) {
    lexer.next();
    Term term = new TermReader(lexer, declarations, new SortReader(lexer, declarations)).read();
    lexer.expect(Token.END, "the end of the text");
    return term;
  }

  /** The sort that the text spells. */
  public Sort sort(String text) {
    Lexer lexer = start(text, Options.DEFAULTS);
    Sort sort = new SortReader(lexer, declarations(lexer)).next();
    lexer.expect(Token.END, "the end of the text");
    return sort;
  }

  static Lexer start(String text, Options options) {
    return new Lexer(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
  }

  private Declarations declarations(Lexer lexer) {
    Declarations declarations = new Declarations(theorySymbols);
    functions.forEach(
        (name, function) ->
            declarations.bindFunction(
                lexer.names().intern(name), new FunctionBinding.Declared(function)));
    sorts.forEach(
        (name, sort) ->
            declarations.bindSort(lexer.names().intern(name), new SortBinding.Constructor(sort)));
    return declarations;
  }
}
