package dev.entente.api.internal;

import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * What a model still lacks when an engine has found it: the constants that the engine did not see,
 * and the knowledge of which symbols the user is asking about. See {@link ModelAccess#complete}.
 */
public interface ModelCompletion {
  /** Whether the points of a declared symbol stay. It is asked only as the model is made. */
  boolean keeps(Symbol symbol);

  /**
   * A term that has the value of a constant, if the constant is defined. Definitions may use each
   * other, but not in a cycle. Any thread may ask at any time, and the answer never changes.
   */
  Optional<Term> definition(Term constant);

  /**
   * The terms whose symbols the model lists. Any thread may ask at any time, and the answer never
   * changes.
   */
  List<Term> listedTerms();
}
