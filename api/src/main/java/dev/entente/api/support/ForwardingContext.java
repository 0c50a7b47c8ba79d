package dev.entente.api.support;

import dev.entente.api.theory.TheoryContext;

/** The base of a context that has the literals and the levels of an outer one. */
public abstract class ForwardingContext extends ForwardingEnvironment implements TheoryContext {
  private final TheoryContext outer;

  /** Forwards to the given context. */
  protected ForwardingContext(TheoryContext outer) {
    super(outer);
    this.outer = outer;
  }

  @Override
  public final boolean isTrue(int literal) {
    return outer.isTrue(literal);
  }

  @Override
  public final boolean isAssigned(int literal) {
    return outer.isAssigned(literal);
  }

  @Override
  public void lemma(int... literals) {
    outer.lemma(literals);
  }

  @Override
  public void hint(int... literals) {
    outer.hint(literals);
  }

  @Override
  public final void suggest(int literal) {
    outer.suggest(literal);
  }

  @Override
  public final void onBacktrack(Runnable action) {
    outer.onBacktrack(action);
  }
}
