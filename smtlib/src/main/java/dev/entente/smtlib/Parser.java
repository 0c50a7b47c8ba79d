package dev.entente.smtlib;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads single terms and sorts, over names that were declared from Java. For whole scripts there is
 * {@link ScriptReader}. A parser is not thread-safe.
 *
 * <pre>{@code
 * Term x = Terms.constant("x", Sort.INT);
 * Term bound = new Parser(factory.signatures()).declare(x).term("(< (* 2 x) 7)");
 * }</pre>
 */
public final class Parser {
  private final Vocabulary vocabulary;
  private final Map<String, FunctionSymbol> functions = new LinkedHashMap<>();
  private final Map<String, SortSymbol> sorts = new LinkedHashMap<>();

  /**
   * A parser that knows no declared name.
   *
   * @param signatures the sorts and symbols that it knows beside the standard ones
   */
  public Parser(Collection<Signature> signatures) {
    Set<Signature> all =
        new LinkedHashSet<>(List.of(Signatures.CORE, Signatures.ARITHMETIC, Signatures.ARRAYS));
    all.addAll(signatures);
    vocabulary = new Vocabulary(new ArrayList<>(all), Logic.ALL);
  }

  /** Makes known the declared constants, functions and sorts that occur in the terms. */
  public Parser declare(Term... terms) {
    for (Term term : terms) {
      for (Term subterm : term.subterms()) {
        declare(subterm.sort());
        if (subterm.symbol() instanceof FunctionSymbol function && !function.isInternal()) {
          declare(function);
        }
      }
    }
    return this;
  }

  /** Makes known a function and its sorts. It hides any earlier function of its name. */
  public Parser declare(FunctionSymbol function) {
    functions.put(function.spelling(), function);
    function.rank().parameters().forEach(this::declare);
    return declare(function.rank().result());
  }

  /** Makes known the declared sorts that a sort is made of. */
  public Parser declare(Sort sort) {
    if (sort.signature().equals(Signatures.UNINTERPRETED)) {
      sorts.put(sort.symbol().name(), sort.symbol());
    }
    sort.parameters().forEach(this::declare);
    return this;
  }

  /**
   * The term that the text spells. A numeral such as {@code 1} is an integer, and is converted
   * where a real is needed.
   *
   * @throws ReadException unless the text is exactly one well-sorted term
   */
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

  /**
   * The sort that the text spells.
   *
   * @throws ReadException unless the text is exactly one sort
   */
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
    Declarations declarations = new Declarations(vocabulary);
    functions.forEach(
        (name, function) ->
            declarations.bindFunction(lexer.names().intern(name), new Meaning.Declared(function)));
    sorts.forEach(
        (name, sort) ->
            declarations.bindSort(lexer.names().intern(name), new SortMeaning.Constructor(sort)));
    return declarations;
  }
}
