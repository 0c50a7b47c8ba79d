package dev.entente.api.theory;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import java.util.Optional;

/**
 * Decides a growing and shrinking conjunction of literals.
 *
 * <h2>The calls</h2>
 *
 * <p>The caller {@link #register registers} atoms, {@link #assume assumes} literals over them and
 * {@link #check checks} them. It opens a {@link #pushLevel level} before each decision, and {@link
 * #backtrackTo backtracks} after a conflict. One thread makes all calls, and none is re-entrant:
 * whatever the solver asks of its {@link TheoryContext} comes back to it after it has returned.
 *
 * <p>The caller promises:
 *
 * <ul>
 *   <li>A literal is assumed only after its atom is registered, and neither it nor its negation is
 *       assumed again until it has been undone.
 *   <li>Every {@code pushLevel} follows a check that answered {@link Verdict#CONSISTENT}, with
 *       nothing added or undone since. So a solver may just queue what it is told, and do all its
 *       work in {@code check}.
 *   <li>After a {@link Verdict#CONFLICT} only {@code explain} is called, until a backtrack to a
 *       lower level. A solver with a conflict at level 0 is not checked again.
 * </ul>
 *
 * <h2>The contract</h2>
 *
 * <ol>
 *   <li><b>Conflict sets.</b> A conflict set holds only assumed literals, and is inconsistent in
 *       the theory. The smaller it is, the more the engine learns.
 *   <li><b>Explanations.</b> The reasons for a propagated literal entail it, and were all assumed
 *       before it was propagated.
 *   <li><b>Lemmas.</b> A lemma holds in every model, whatever is assumed. It may mention new atoms,
 *       of any theory, but those must come from a finite set, or the search need not end.
 *   <li><b>Backtracking.</b> After a backtrack nothing follows from the literals that were undone.
 *       Atoms and shared terms stay, whatever level they came at.
 *   <li><b>Completeness.</b> A full check answers {@code CONSISTENT} only if {@link #buildModel}
 *       can satisfy every assumed literal, given that the other theories satisfy their atoms in its
 *       lemmas.
 *   <li><b>Equality.</b> The solver accepts {@code (= a b)}, in both polarities, between any two
 *       terms of one sort that it sees. This alone makes it combinable.
 * </ol>
 *
 * <h2>Terms</h2>
 *
 * <p>An atom is a formula whose top symbol is the theory's, or a binary equality. Any subterm that
 * does not {@link Term#belongsTo belong to} the theory is a variable to it: what is inside is not
 * shared with it. It may only rely on facts about whole terms that hold in every model, such as
 * that two numerals differ.
 *
 * <p>A formula {@code b} can be an argument, as in {@code f(b)}. To learn its truth value, ask
 * {@link TheoryContext#literal} for {@code (= b true)}. That atom is then registered and assumed
 * like any other, and its negation means that {@code b} is false.
 */
public interface TheorySolver {
  /**
   * Makes an atom known, for good. This can happen at any level, and once the literal already has a
   * value, which is then assumed afterwards. No atom comes twice, but both {@code (= a b)} and
   * {@code (= b a)} may come.
   *
   * @param literal the positive literal that stands for the atom
   */
  void register(Term atom, int literal);

  /**
   * Says, for good, that another theory sees this term too: it is an interface variable. The solver
   * may not have met it yet. Shared terms are numbered 0, 1, 2, ... in the order of these calls,
   * and are never formulas.
   */
  default void share(Term term) {}

  /**
   * Adds a literal to the conjunction. The solver's own propagations come back this way too, unless
   * it is a link of a {@link ChainFactory chain} other than the last. A chain also holds back
   * literals that follow from the others.
   */
  void assume(int literal);

  /**
   * Looks for a conflict among the assumed literals. Here, and only here, the solver may {@link
   * TheoryContext#propagate propagate}.
   */
  Verdict check(Effort effort);

  /**
   * Gives the reasons for a literal that this solver propagated and that has not been undone. Few
   * propagations are ever explained, so remember just enough to do it late. It may be asked twice.
   */
  default void explain(int literal, LiteralSink reasons) {
    throw new IllegalStateException(getClass().getName() + " propagates but does not explain");
  }

  /**
   * Opens a level. A solver that undoes all its changes through {@link TheoryContext#onBacktrack}
   * needs neither this method nor {@link #backtrackTo}.
   */
  default void pushLevel() {}

  /**
   * Forgets the literals that were assumed above the given level, which is below the current one.
   * The actions given to {@link TheoryContext#onBacktrack} have run by now.
   */
  default void backtrackTo(int level) {}

  /**
   * Advises the engine, which is about to decide the given literal of a registered atom, on the
   * sign: return the literal, or its negation if that is cheaper to satisfy.
   */
  default int preferredSign(int literal) {
    return literal;
  }

  /**
   * Describes a model of the assumed literals. It is called only after a consistent full check,
   * with nothing changed since, and perhaps more than once. Mention every term that the solver
   * sees, the shared ones included.
   */
  void buildModel(ModelBuilder model);

  /**
   * An optional ability, such as {@link CandidateModel}, {@link EqualityDeduction} or {@link
   * ObjectiveMinimisation}. By default a solver has those that it implements; a decorator passes
   * the question on.
   */
  default <C> Optional<C> capability(Class<C> type) {
    return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
  }
}
