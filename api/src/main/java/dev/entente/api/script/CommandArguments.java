package dev.entente.api.script;

import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.util.Map;

/**
 * The arguments of one command, to be read from left to right, and the names in scope. It is valid
 * only during {@link ScriptInterpreter#read}, and only Entente implements it.
 *
 * <p>A method that meets bad input throws an exception that the interpreter should let pass. The
 * reader then skips the command and takes back its declarations. If the command's name starts with
 * {@code declare-} or {@code define-} and it fails for a missing feature, later uses of the new
 * names in it fail for that feature too.
 */
public interface CommandArguments {
  /** Whether there is another argument. */
  boolean hasNext();

  /** Reads the next argument as a term. */
  Term nextTerm();

  /** The tokens of the term that was read last, with single spaces between them. */
  String textOfLastTerm();

  /** Reads the next argument as it is written. It is nested at most 200 deep. */
  SExpression nextExpression();

  /**
   * The sort that an expression spells.
   *
   * @param localNames sort constructors that hide the script's for this call, such as the
   *     parameters of a declaration
   */
  Sort sort(SExpression written, Map<String, SortSymbol> localNames);

  /** Declares a sort constructor under its name, which must be free, in the current scope. */
  void declareSort(SortSymbol constructor);

  /**
   * Declares a function's name in the current scope. The name must be free, or have been declared
   * by this method: it is then overloaded, and its latest meaning is tried first.
   */
  void declareFunction(String name, Notation meaning);
}
