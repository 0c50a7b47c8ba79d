package dev.entente.solver.threads;

import dev.entente.api.Component;
import dev.entente.api.option.Options;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.assembly.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Chooses different options for each thread of a solver, so that the threads search differently.
 * The result is an {@link Assembly} for each thread: its options, and the engine, theories and
 * combination that those select.
 *
 * <p>The first thread has exactly the user's options. Thread n adds n to the user's seed. It also
 * takes, from each engine, combination and theory, the next of the alternative settings that the
 * component offers as its {@link Component#variations variations}. A variation never overrides an
 * option that the user has set.
 */
final class ThreadVariations {
  private ThreadVariations() {}

  static List<Assembly> assemble(Catalogue catalogue, Options users) {
    List<Assembly> assemblies = new ArrayList<>(List.of(catalogue.assemble(users)));
    long threads = assemblies.get(0).logsRefutation() ? 1 : users.get(SolverOptions.THREADS);
    for (int thread = 1; thread < threads; thread++) {
      Options options =
          users.with(Options.SEED, (users.get(Options.SEED) + thread) & Long.MAX_VALUE);
      List<Component> components = new ArrayList<>(List.of(assemblies.get(0).engine()));
      components.addAll(catalogue.engines);
      components.addAll(catalogue.combinations);
      components.addAll(catalogue.theories);
      for (Component component : components) {
        List<Options> variations = component.variations();
        if (!variations.isEmpty()) {
          options = filledIn(options, variations.get((thread - 1) % variations.size()));
        }
      }
      assemblies.add(catalogue.assemble(options));
    }
    return assemblies;
  }

  private static Options filledIn(Options options, Options variation) {
    Options filled = options;
    for (Map.Entry<String, String> setting : variation.settings().entrySet()) {
      if (!options.settings().containsKey(setting.getKey())) {
        filled = filled.with(setting.getKey(), setting.getValue());
      }
    }
    return filled;
  }
}
