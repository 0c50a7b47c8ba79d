package dev.entente.api.theory;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link TheorySolver} uses to report conflicts, propagations and lemmas, and to get
 * literals for new atoms. It is provided by whoever runs the solver: an engine, a combination or a
 * decorator. The numbers of literals and levels are valid only within one context. No method calls
 * back into the solver. A solver's constructor may read options and counters, but may not make
 * literals or lemmas yet.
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
   * The literal of a formula, to which the search will give a value. This is splitting on demand
   * (Barrett, Nieuwenhuis, Oliveras and Tinelli): asking for a new atom is a case split on it.
   *
   * <p>An <b>atom</b> is used as it is given, except that the sides of an equality may be swapped.
   * If this solver does not know the atom, it is registered after the current call returns, even if
   * it is another theory's. No plugin's {@link dev.entente.api.term.Symbol#rewrite rewriting} is
   * applied to it.
   *
   * <p>Any <b>other formula</b>, and an atom that holds a standard abbreviation such as {@code
   * mod}, is treated as in {@link #lemma(Term)}. Its literal is true exactly when the formula is.
   * That literal need not be registered or assumed: read it with {@link #isTrue}, and use it in
   * lemmas. The atoms inside may be registered, even those of other theories.
   */
  int literal(Term formula);

  /**
   * Makes a Boolean variable that stands for no atom, such as one bit of a word, and returns its
   * positive literal. The variable is never registered or assumed. Only {@link #lemma(int...)
   * lemmas} give it a meaning, and they must leave it a value in every model of the theory. Once it
   * is in a lemma, it has a value in every full check: read that with {@link #isTrue}.
   */
  default int newVariable() {
    Counter made = counter("solver.theory_variables");
    made.increment();
    String name = "theory-variable-" + made.value();
    return literal(Terms.apply(FunctionSymbol.internal(name, List.of(), Sort.BOOL)));
  }

  /**
   * Makes a {@link #newVariable variable} whose value the solver will never read, such as the
   * output of a gate inside a circuit. The engine is then free to eliminate the variable from its
   * clauses. The variable may still be used in later lemmas.
   */
  default int newUnreadVariable() {
    return newVariable();
  }

  /**
   * Queues a formula that holds in every model, by the meanings of its symbols. It is kept for
   * good, so queue it once.
   *
   * <p>The formula goes the way of an assertion. It is rewritten, terms such as {@code ite} and
   * {@code div} get their definitions, and each atom goes to the theory that it belongs to. It may
   * use any theory: one that is not running is brought in, and the check fails with an error if
   * none is installed. To bring a theory in, the solver starts again with new {@link
   * TheorySolver}s; this method then ends by an unchecked exception, which you must let pass.
   *
   * <p>This solver is told of its own atoms in the lemma, and of the equalities between terms that
   * it sees. It may be told of the other equalities too, but not of another theory's predicates.
   *
   * <p>A lemma may define a <em>witness</em>, as extensionality does. The witness must be an {@link
   * dev.entente.api.term.FunctionSymbol#internal internal} function applied to the terms that it
   * depends on, so that every solver of the theory means the same by it.
   */
  default void lemma(Term formula) {
    lemma(literal(Terms.and(Atoms.requireFormula(formula), Terms.TRUE)));
  }

  /**
   * Queues a valid clause, as {@link #lemma(Term)} queues a formula. This form is the faster one,
   * and can cite assumed literals and {@link #newVariable variables}. The array is not kept.
   */
  void lemma(int... literals);

  /** Queues a valid clause that is only a shortcut, which the engine may forget or ignore. */
  default void hint(int... literals) {}

  /** Asks that the literal, if it is still unassigned, be decided next and with this sign. */
  default void suggest(int literal) {}

  /**
   * In a full check: the value that another theory proposes for a shared term, such as the number
   * that arithmetic has found for a length.
   *
   * <p>Values exist only once every theory is consistent and all agree on the shared terms. Until
   * then the result is empty, and the solver should answer as if the value suited it. A solver that
   * has asked is then checked once more, with the values. If it answers {@link Verdict#CONSISTENT}
   * again, they are the values of the final model; to reject one, it queues a lemma that the value
   * falsifies.
   *
   * <p>The result stays empty for a term that no other theory gives a value. To be sure that
   * arithmetic gives it one, put the term into a comparison, in a lemma or a {@link #literal
   * split}.
   */
  default Optional<Term> proposedValue(Term sharedTerm) {
    return Optional.empty();
  }

  /**
   * Runs the action when the current level is undone; the latest action runs first. An action given
   * at level 0 never runs. Remember that atoms and shared terms must survive backtracking.
   */
  void onBacktrack(Runnable action);
}
