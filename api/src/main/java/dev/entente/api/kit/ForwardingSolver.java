package dev.entente.api.kit;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.Optional;

/**
 * A base class for wrapping a theory's solver: it passes each call on to the wrapped solver, unless
 * a subclass overrides the call.
 */
public abstract class ForwardingSolver implements TheorySolver {
  /** For subclasses. */
  protected ForwardingSolver() {}

  /** The solver that gets the calls. */
  protected abstract TheorySolver delegate();

  @Override
  public void register(Term atom, int literal) {
    delegate().register(atom, literal);
  }

  @Override
  public void share(Term term) {
    delegate().share(term);
  }

  @Override
  public void assume(int literal) {
    delegate().assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    return delegate().check(effort);
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    delegate().explain(literal, reasons);
  }

  @Override
  public void pushLevel() {
    delegate().pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    delegate().backtrackTo(level);
  }

  @Override
  public int preferredSign(int literal) {
    return delegate().preferredSign(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    delegate().buildModel(model);
  }

  /** The abilities that this object implements, and else those of the delegate. */
  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return type.isInstance(this) ? Optional.of(type.cast(this)) : delegate().capability(type);
  }
}
