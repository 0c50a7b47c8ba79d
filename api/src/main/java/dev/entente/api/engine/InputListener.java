package dev.entente.api.engine;

import dev.entente.api.term.Term;

/**
 * Observes how a solver turns its assertions into the variables and clauses that a {@link
 * SearchListener} is told of. Attach the listener to a solver as a {@link
 * dev.entente.api.Environment#hook hook}. A solver without a listener does no extra work. Which
 * formulas are reported, and in what form, may change from release to release.
 *
 * <p>A solver that produces proofs or interpolants rebuilds a formula around its encoded atoms
 * before it clausifies it. It reports those atoms as {@link #rewritten}, but not the formula.
 */
public interface InputListener {
  /**
   * An equivalent formula, perhaps the same, takes the place of an assertion, an assumption or a
   * definition; or a formula takes the place of an atom that its theory encodes.
   */
  default void rewritten(Term formula, Term equivalent) {}

  /** A preprocessor has made a formula, which need not follow from the assertions. */
  default void preprocessed(Term formula) {}

  /** A formula is asserted that fixes the value of a defined term, such as an {@code ite}. */
  default void defined(Term term, Term definition) {}

  /**
   * A literal of a new variable stands for a formula that no theory sees: a connective or a Boolean
   * constant. The guards of scopes and of tracked assertions stand for nothing.
   */
  default void formulaAdded(int literal, Term formula) {}
}
