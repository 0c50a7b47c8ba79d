package dev.entente.smtlib;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.reading.ReadFailure;
import dev.entente.smtlib.reading.TextReader;
import java.util.Collection;
import java.util.List;

/**
 * Reads terms, sorts and saved formulas, over names that were declared from Java. To read a script
 * command by command there is {@link ScriptReader}. A parser keeps to the default {@link
 * ReadLimits}, and is not thread-safe.
 *
 * <pre>{@code
 * Term x = Terms.constant("x", Sort.INT);
 * Term bound = new Parser(factory.signatures()).declare(x).term("(< (* 2 x) 7)");
 * }</pre>
 */
public final class Parser {
  private final TextReader reader;

  /**
   * A parser that knows no declared name.
   *
   * @param signatures the sorts and symbols that it knows beside the standard ones. One that is
   *     also a {@link dev.entente.api.script.ScriptExtension} brings its commands and notations.
   */
  public Parser(Collection<Signature> signatures) {
    reader = new TextReader(signatures);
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

  /**
   * Makes known the declared sorts that a sort is made of, and the constructors and selectors of
   * those that are datatypes.
   */
  public Parser declare(Sort sort) {
    reader.declare(sort);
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
   * The formulas that a script leaves asserted, such as {@link Printer#script} writes. Checks and
   * queries are passed over. The script may use this parser's names or declare them again, and the
   * parser then knows what the script has declared.
   *
   * @throws ReadException if a command cannot be read; the parser is then unchanged
   */
  public List<Term> formulas(String script) {
    try {
      return reader.script(script).entries().stream()
          .map(entry -> entry.assertion().formula())
          .toList();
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
