package dev.entente.solver;

import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.List;

/**
 * The choice {@code auto}: the cheapest installed engine, in a {@link Portfolio} with those that
 * {@link EngineFactory#assists assist} on the theory at hand. Whoever steers or hears a search
 * expects a single one, and gets the cheapest engine alone.
 */
final class Auto implements EngineFactory {
  static final String NAME = "auto";

  private final List<EngineFactory> engines;

  /** Chooses among engines, which come with the cheapest first. */
  Auto(List<EngineFactory> engines) {
    this.engines = engines;
  }

  @Override
  public String name() {
    return NAME;
  }

  /** One thread loses no work to the assistants, and one does not judge them by their promise. */
  @Override
  public List<Options> variations() {
    return List.of(
        Options.DEFAULTS.with(SolverOptions.ENGINE, engines.get(0).name()),
        Options.DEFAULTS.with(SolverOptions.ASSISTANT_SHARE, 100L));
  }

  @Override
  public Engine newEngine(Theory theory, EngineContext context) {
    Engine lead = engines.get(0).newEngine(theory, context);
    if (context.hook(SearchListener.class).isPresent()
        || context.hook(SearchPolicy.class).isPresent()) {
      return lead;
    }
    List<Assistant> assistants = new ArrayList<>();
    for (int i = 1; i < engines.size(); i++) {
      if (engines.get(i).assists(theory)) {
        assistants.add(new Assistant(engines.get(i), theory, context));
      }
    }
    return assistants.isEmpty() ? lead : new Portfolio(lead, assistants, context);
  }

  @Override
  public boolean prunesEarly(Options options) {
    return engines.get(0).prunesEarly(options);
  }

  @Override
  public boolean exploitsPureAtoms(Options options) {
    return engines.get(0).exploitsPureAtoms(options);
  }
}
