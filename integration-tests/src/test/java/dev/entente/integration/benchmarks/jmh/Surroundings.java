package dev.entente.integration.benchmarks.jmh;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.EufTheory;
import java.util.Optional;

/** All that an engine or a theory's solver needs around it, at next to no cost. */
final class Surroundings implements EngineContext, TheoryContext, LiteralSink {
  private final Counter counter = new Counter();
  private long work;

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

  @Override
  public Options options() {
    return Options.DEFAULTS.with(EufTheory.DYNAMIC_LEMMAS, false);
  }

  /** The count of pivots; all other counters are thrown away. */
  long pivots() {
    return counter.value();
  }

  @Override
  public Counter counter(String name) {
    return name.equals("lra.pivots") ? counter : new Counter();
  }

  @Override
  public boolean shouldStop() {
    return false;
  }

  @Override
  public void spend(long units) {
    work += units;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public <H> Optional<H> hook(Class<H> type) {
    return Optional.empty();
  }
}
