package dev.entente.solver.portfolio;

import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * The engine choice {@code auto}. It runs the installed engine of the lowest cost. If other engines
 * say that they can {@link EngineFactory#assists assist} with the problem's theory, it lets them
 * take turns with that engine in a {@link Portfolio}. A search policy or listener expects a single
 * search, so with either attached the first engine runs alone.
 */
public final class AutoEngine implements EngineFactory {
  /** The value of the option {@code engine} that chooses this. */
  public static final String NAME = "auto";

  /** The length of the lead engine's first turn. */
  public static final Option<Long> FIRST_TURN =
      Option.integer(
          "auto.first-turn",
          2_000_000,
          1,
          1_000_000_000_000L,
          "The counted work that the first engine gets in each check before another has a turn. A large problem gets more.");

  /** The length of the other engines' turns. */
  public static final Option<Long> ASSISTANT_SHARE =
      Option.integer(
          "auto.share",
          2,
          1,
          100,
          "The percentage of the first engine's work that each other engine gets, even if its search is not promising.");

  private final List<EngineFactory> engines;

  /** Chooses among engines, which come with the cheapest first. */
  public AutoEngine(List<EngineFactory> engines) {
    this.engines = engines;
  }

  @Override
  public String name() {
    return NAME;
  }

  /** One thread runs the cheapest engine alone, and another gives all engines equal turns. */
  @Override
  public List<Options> variations() {
    return List.of(
        Options.DEFAULTS.with(SolverOptions.ENGINE, engines.get(0).name()),
        Options.DEFAULTS.with(ASSISTANT_SHARE, 100L));
  }

  @Override
  public Engine newEngine(Theory theory, EngineContext context) {
    Engine lead = engines.get(0).newEngine(theory, context);
    if (context.hook(SearchListener.class).isPresent()
        || context.hook(SearchPolicy.class).isPresent()) {
      return lead;
    }
    List<SecondaryEngine> assistants = new ArrayList<>();
    for (int i = 1; i < engines.size(); i++) {
      if (engines.get(i).assists(theory)) {
        assistants.add(new SecondaryEngine(engines.get(i), theory, context));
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
