package dev.entente.api.engine;

import dev.entente.api.Environment;
import dev.entente.api.term.Term;

/** An {@link Engine}'s way back to the solver that owns it. */
public interface EngineContext extends Environment {
  /**
   * The literal of an atom that a theory {@link dev.entente.api.theory.TheoryContext#literal asks
   * for}. If the atom is new, this calls {@link Engine#newAtom}, and may add clauses that tie it to
   * the rest.
   */
  int literal(Term atom);
}
