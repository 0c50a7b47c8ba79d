package dev.entente.integration.benchmarks.jmh;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.EufTheory;

/** All that an engine or a theory's solver needs around it, at next to no cost. */
final class Surroundings extends PlainEnvironment
    implements EngineContext, TheoryContext, LiteralSink {
  private final Counter pivots = counter("lra.pivots");

  Surroundings() {
    super(Options.DEFAULTS.with(EufTheory.DYNAMIC_LEMMAS, false));
  }

  @Override
  public int literal(Term atom) {
    throw new UnsupportedOperationException("a hot loop asks for no atom");
  }

  @Override
  public LiteralSink conflict() {
    return this;
  }

  @Override
  public void add(int literal) {}

  @Override
  public boolean propagate(int literal) {
    return false;
  }

  @Override
  public boolean isTrue(int literal) {
    return false;
  }

  @Override
  public void lemma(int... literals) {
    throw new UnsupportedOperationException("a hot loop makes no lemma");
  }

  @Override
  public void onBacktrack(Runnable action) {
    throw new UnsupportedOperationException("a hot loop keeps its own trail");
  }

  long pivots() {
    return pivots.value();
  }
}
