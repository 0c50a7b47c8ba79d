package dev.entente.smtlib;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.reading.ReadFailure;
import dev.entente.smtlib.reading.SingleTermReader;
import java.util.Collection;

/**
 * Reads single terms and sorts, over names that were declared from Java. For whole scripts there is
 * {@link ScriptReader}. A parser keeps to the default {@link ReadLimits}, and is not thread-safe.
 *
 * <pre>{@code
 * Term x = Terms.constant("x", Sort.INT);
 * Term bound = new Parser(factory.signatures()).declare(x).term("(< (* 2 x) 7)");
 * }</pre>
 */
public final class Parser {
  private final SingleTermReader reader;

  /**
   * A parser that knows no declared name.
   *
   * @param signatures the sorts and symbols that it knows beside the standard ones
   */
  public Parser(Collection<Signature> signatures) {
    reader = new SingleTermReader(signatures);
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
    reader.declare(function);
    function.rank().parameters().forEach(this::declare);
    return declare(function.rank().result());
  }

  /** Makes known the declared sorts that a sort is made of. */
  public Parser declare(Sort sort) {
    if (sort.signature().equals(Signatures.UNINTERPRETED)) {
      reader.declare(sort.symbol());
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
    try {
      return reader.term(text);
    } catch (ReadFailure failure) {
      throw new ReadException(failure);
    }
  }

  /**
   * The sort that the text spells.
   *
   * @throws ReadException unless the text is exactly one sort
   */
  public Sort sort(String text) {
    try {
      return reader.sort(text);
    } catch (ReadFailure failure) {
      throw new ReadException(failure);
    }
  }
}
