package dev.entente.combination.common;

import dev.entente.api.Literals;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.combination.common.probing.PrivateAtomContext;
import java.util.BitSet;
import java.util.Optional;

/**
 * What the theories inside a {@link CaseSplittingSolver} talk to, in the place of the engine. That
 * solver tries truth values for interface equalities by itself, and each try is a <em>case</em>.
 * This context lets the theories treat a case like a decision of the engine, while the engine
 * learns nothing of it: the interface equalities are private atoms, and each case is a further
 * decision level on top of the engine's levels.
 */
final class CaseContext extends PrivateAtomContext {
  private final TheoryContext outer;
  private final UndoTrail undo = new UndoTrail();
  private final BitSet supposed = new BitSet();

  /** Whether a case is open. What follows under a case must not be propagated to the engine. */
  boolean inCase;

  /** Whether a member has given the engine a lemma, or an atom that has no value yet. */
  boolean needsEngine;

  CaseContext(TheoryContext outer) {
    super(outer);
    this.outer = outer;
  }

  /**
   * Every atom that a member asks for goes to the engine. The members make their own case splits
   * internally, so they ask only for atoms that they cannot decide alone.
   */
  @Override
  protected boolean isPublic(Term atom) {
    return true;
  }

  @Override
  public int literal(Term formula) {
    int literal = super.literal(formula);
    needsEngine |= outward(literal) != Literals.NONE && !outer.isAssigned(outward(literal));
    return literal;
  }

  @Override
  public void lemma(Term formula) {
    outer.lemma(formula);
    needsEngine = true;
  }

  @Override
  public Optional<Term> proposedValue(Term sharedTerm) {
    return outer.proposedValue(sharedTerm);
  }

  /** Makes a literal true until the current level is undone. */
  void suppose(int literal) {
    supposed.set(literal);
    undo.add(() -> supposed.clear(literal));
  }

  int level() {
    return undo.level();
  }

  void pushLevel() {
    undo.pushLevel();
  }

  void backtrackTo(int level) {
    undo.backtrackTo(level);
  }

  @Override
  public boolean propagate(int literal) {
    return !inCase && super.propagate(literal);
  }

  @Override
  public boolean isTrue(int literal) {
    return supposed.get(literal) || super.isTrue(literal);
  }

  @Override
  public void onBacktrack(Runnable action) {
    undo.add(action);
  }
}
