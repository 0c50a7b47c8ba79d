package dev.entente.dpll;

import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The surroundings of an engine under test. Atoms are the constants a0, a1, ... */
final class Bench extends PlainEnvironment implements EngineContext {
  private final Map<Term, Integer> literals = new HashMap<>();
  private final SearchPolicy policy;
  private final SearchListener listener;
  boolean stopped;
  final Engine engine;

  Bench(Theory theory, Options options, SearchPolicy policy, SearchListener listener) {
    super(options);
    this.policy = policy;
    this.listener = listener;
    engine = new Dpll().newEngine(theory, this);
  }

  static Term atom(int index) {
    return Terms.constant("a" + index, Sort.BOOL);
  }

  @Override
  public int literal(Term atom) {
    return literals.computeIfAbsent(atom, engine::newAtom);
  }

  @Override
  public <H> Optional<H> hook(Class<H> type) {
    return Stream.of(policy, listener).filter(type::isInstance).map(type::cast).findFirst();
  }

  @Override
  public boolean shouldStop() {
    return stopped;
  }
}
