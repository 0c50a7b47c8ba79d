package dev.entente.api.kit;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import java.util.Optional;

/**
 * A base class for intercepting what a theory's solver reports, such as its conflicts, propagations
 * and lemmas. It is a {@link TheoryContext} that passes each call on to an outer context, unless a
 * subclass overrides the call. It has the literals and the levels of the outer context.
 *
 * <p>An {@link #newUnreadVariable unread variable} is made by {@link #newVariable}, so a subclass
 * that overrides that method sees every variable.
 */
public abstract class ForwardingContext extends ForwardingEnvironment implements TheoryContext {
  private final TheoryContext outer;

  /** Forwards to the given context. */
  protected ForwardingContext(TheoryContext outer) {
    super(outer);
    this.outer = outer;
  }

  @Override
  public LiteralSink conflict() {
    return outer.conflict();
  }

  @Override
  public boolean propagate(int literal) {
    return outer.propagate(literal);
  }

  @Override
  public boolean isTrue(int literal) {
    return outer.isTrue(literal);
  }

  @Override
  public int literal(Term formula) {
    return outer.literal(formula);
  }

  @Override
  public int newVariable() {
    return outer.newVariable();
  }

  @Override
  public void lemma(Term formula) {
    outer.lemma(formula);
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
  public void suggest(int literal) {
    outer.suggest(literal);
  }

  @Override
  public Optional<Term> proposedValue(Term sharedTerm) {
    return outer.proposedValue(sharedTerm);
  }

  @Override
  public void onBacktrack(Runnable action) {
    outer.onBacktrack(action);
  }
}
