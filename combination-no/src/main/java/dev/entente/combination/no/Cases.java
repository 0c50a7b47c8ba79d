package dev.entente.combination.no;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.combination.common.probing.Shield;
import java.util.BitSet;

/**
 * The context of Nelson-Oppen's members. It keeps the interface equalities from the engine, and has
 * levels of its own above the engine's. While any of those is open, nothing is propagated outward.
 */
final class Cases extends Shield {
  private final UndoTrail undo = new UndoTrail();
  private final BitSet supposed = new BitSet();
  private boolean sealed;

  Cases(TheoryContext outer) {
    super(outer);
  }

  /** The members are self-contained, so they ask only for the truth values of their arguments. */
  @Override
  protected boolean isPublic(Term atom) {
    return Atoms.equatesFormulas(atom);
  }

  void setSealed(boolean sealed) {
    this.sealed = sealed;
  }

  /** Makes an interface equality true until the current level is undone. */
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
    return !sealed && super.propagate(literal);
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
