package dev.entente.api.engine;

import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import java.util.Optional;

/** An {@link Engine}'s way back to the solver that owns it. */
public interface EngineContext extends Environment {
  /**
   * The literal of an atom that a theory {@link dev.entente.api.theory.TheoryContext#literal asks
   * for}. If the atom is new, this calls {@link Engine#newAtom}, and may add clauses that tie it to
   * the rest.
   */
  int literal(Term atom);

  /** The user's policy. It overrides any that the theory's solver offers as a capability. */
  default Optional<SearchPolicy> policy() {
    return Optional.empty();
  }

  /** Who is to hear the steps of the search. */
  default Optional<SearchListener> listener() {
    return Optional.empty();
  }
}
