package dev.entente.api.theory;

import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Term;

/**
 * A {@link TheorySolver}'s way back to whoever runs it: an engine, a combination or a decorator.
 * Literals and levels are local to a context. No method calls back into the solver.
 */
public interface TheoryContext extends Environment {
  /**
   * Starts a conflict set, dropping any earlier one. Add the assumed literals that are inconsistent
   * together, in any order and with repeats if need be; then return {@link Verdict#CONFLICT}.
   */
  LiteralSink conflict();

  /**
   * Reports that the assumed literals entail a literal of a registered atom.
   *
   * <p>If the literal already has a value, either one, nothing happens. Should it be false, its
   * negation is about to be assumed, and the solver then reports the conflict itself.
   *
   * @return whether the literal has become true; only then may it have to be {@link
   *     TheorySolver#explain explained}, so only then record its reason. A partial check may be
   *     refused an unassigned literal, if the user has turned such deductions off.
   */
  boolean propagate(int literal);

  /** Whether the literal is true. It may not have been assumed yet. */
  boolean isTrue(int literal);

  /** Whether the literal is true or false. It may not have been assumed yet. */
  default boolean isAssigned(int literal) {
    return isTrue(literal) || isTrue(Literals.negate(literal));
  }

  /**
   * The literal of an atom, which may be new; the atom is used as it is given, except that the
   * sides of an equality may be swapped. If this solver does not know the atom, it is registered
   * after the current call returns, and the search will give it a value.
   *
   * <p>The atom must be in a form that a {@link dev.entente.api.term.Rewriter} leaves, so without
   * {@code distinct} or {@code mod}. It may hold a {@link dev.entente.api.term.Symbol#definition
   * defined} term, such as an {@code ite}, only if the solver has been given that term.
   *
   * <p>This is splitting on demand (Barrett, Nieuwenhuis, Oliveras and Tinelli): asking for a new
   * atom is a case split on it.
   */
  int literal(Term atom);

  /**
   * Queues a clause that is valid in the theory. It is kept for good, so queue it once. It may
   * define a witness, as extensionality does, if that is a function of the lemma's own terms. The
   * array is not kept.
   */
  void lemma(int... literals);

  /** Queues a valid clause that is only a shortcut, which the engine may forget or ignore. */
  default void hint(int... literals) {}

  /** Asks that the literal, if it is still unassigned, be decided next and with this sign. */
  default void suggest(int literal) {}

  /**
   * Runs the action when the current level is undone; the latest action runs first. An action given
   * at level 0 never runs. Remember that atoms and shared terms must survive backtracking.
   */
  void onBacktrack(Runnable action);
}
