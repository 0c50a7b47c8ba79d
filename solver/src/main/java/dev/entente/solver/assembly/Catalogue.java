package dev.entente.solver.assembly;

import dev.entente.api.Component;
import dev.entente.api.EntenteException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.smtlib.ReadLimits;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.portfolio.AutoEngine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * All the installed theories, combinations, chain factories and engines, with their signatures and
 * options. It checks a solver's options, and picks the components that they ask for, as an {@link
 * Assembly}. Each list is sorted by cost and then by name, so the choice does not depend on the
 * order in which the plugins were found.
 */
public final class Catalogue {
  private static final List<Option<?>> SOLVER_OPTIONS =
      List.of(
          Options.SEED,
          SolverOptions.TIMEOUT_MS,
          SolverOptions.WORK_LIMIT,
          SolverOptions.THREADS,
          SolverOptions.CHECK_MODEL,
          SolverOptions.CHECK_CONTRACTS,
          SolverOptions.THEORIES,
          SolverOptions.CHAIN,
          SolverOptions.AUTO_CHAIN,
          SolverOptions.COMBINATION,
          SolverOptions.ENGINE,
          AutoEngine.FIRST_TURN,
          AutoEngine.ASSISTANT_SHARE,
          SolverOptions.SIMPLIFY,
          SolverOptions.PREPROCESS,
          SolverOptions.EXPANDED_DISTINCT,
          SolverOptions.MERGE_THEORIES,
          SolverOptions.ONE_SIDED_GATES,
          SolverOptions.PRODUCE_PROOFS,
          SolverOptions.PRODUCE_INTERPOLANTS,
          SolverOptions.PROOF_LIMIT);

  public final List<Theory> theories;
  public final List<Combination> combinations;
  public final List<ChainFactory> chains;
  public final List<EngineFactory> engines;
  public final List<ScriptExtension> extensions;
  public final List<Signature> signatures;
  public final Map<String, Option<?>> options = new LinkedHashMap<>();

  /** Why no solver could be made of these components; null if one can. */
  private final @Nullable String defect;

  /** Sorts the components, the cheapest first, and collects their signatures and options. */
  public Catalogue(
      Collection<Theory> theories,
      Collection<Combination> combinations,
      Collection<ChainFactory> chains,
      Collection<EngineFactory> engines,
      Collection<ScriptExtension> extensions) {
    this.theories = ranked(theories);
    this.combinations = ranked(combinations);
    this.chains = ranked(chains);
    this.engines = ranked(engines);
    this.extensions = ranked(extensions);
    Set<Signature> all =
        new LinkedHashSet<>(
            List.of(
                Signatures.CORE,
                Signatures.UNINTERPRETED,
                Signatures.ARITHMETIC,
                Signatures.ARRAYS));
    for (Theory theory : this.theories) {
      all.addAll(theory.signatures());
    }
    signatures = List.copyOf(all);
    declare(SOLVER_OPTIONS);
    declare(ReadLimits.ALL);
    for (List<? extends Component> kind :
        List.of(this.engines, this.combinations, this.chains, this.theories, this.extensions)) {
      for (Component component : kind) {
        declare(component.options());
      }
    }
    defect = findDefect();
  }

  private void declare(List<Option<?>> declared) {
    for (Option<?> option : declared) {
      options.putIfAbsent(option.key(), option);
    }
  }

  private static <C extends Component> List<C> ranked(Collection<C> components) {
    List<C> sorted = new ArrayList<>(components);
    sorted.sort(
        new Comparator<Component>() {
          @Override
          public int compare(Component one, Component other) {
            int order = Integer.compare(one.cost(), other.cost());
            return order != 0 ? order : one.name().compareTo(other.name());
          }
        });
    return List.copyOf(sorted);
  }

  /** Refuses, in one sentence, a set of components that no solver could be made of. */
  public void requireWorkable() {
    if (defect != null) {
      throw new EntenteException(defect);
    }
  }

  private @Nullable String findDefect() {
    if (engines.isEmpty()) {
      return "no engine is installed: add one, such as DpllPlugin";
    }
    for (Theory one : theories) {
      for (Theory other : theories) {
        if (combinations.isEmpty() && needCombining(one, other)) {
          return "the theories "
              + one.name()
              + " and "
              + other.name()
              + " need a combination, but none is installed: add one, such as DtcPlugin";
        }
      }
    }
    for (List<? extends Component> kind :
        List.of(theories, combinations, chains, engines, extensions)) {
      Set<String> names = new HashSet<>();
      for (Component component : kind) {
        if (!names.add(component.name())) {
          return "two plugins both install something named " + component.name();
        }
      }
    }
    return null;
  }

  private static boolean needCombining(Theory one, Theory other) {
    return !one.signatures().isEmpty()
        && !other.signatures().isEmpty()
        && Collections.disjoint(one.signatures(), other.signatures());
  }

  /** Checks the options, and picks the components that they name. */
  public Assembly assemble(Options chosen) {
    requireWorkable();
    for (Map.Entry<String, String> setting : chosen.settings().entrySet()) {
      Option<?> option = options.get(setting.getKey());
      if (option == null) {
        throw UnknownOption.error(setting.getKey(), options.values());
      }
      option.parse(setting.getValue());
    }
    String combination = chosen.get(SolverOptions.COMBINATION);
    Theory chain = chain(chosen);
    boolean logs = Assembly.logsRefutation(chosen);
    return new Assembly(
        logs ? chosen.with(SolverOptions.PRODUCE_PROOFS, true) : chosen,
        theories,
        enabledTheories(chosen.get(SolverOptions.THEORIES), chain),
        chain,
        chains.isEmpty() ? null : chains.get(0),
        combinations.isEmpty() && combination.isEmpty()
            ? null
            : named(combination, combinations, "combination"),
        logs
            ? justifyingEngine(chosen.get(SolverOptions.ENGINE))
            : engine(chosen.get(SolverOptions.ENGINE), chain != null),
        engines.get(0),
        choosesPlugins(chosen));
  }

  /** Whether the options let an engine, or a link of a chain, from outside the bundle run. */
  private boolean choosesPlugins(Options chosen) {
    List<Component> components = new ArrayList<>(theoriesNamed(chosen.get(SolverOptions.CHAIN)));
    String engine = chosen.get(SolverOptions.ENGINE);
    boolean automatic = engine.isEmpty() || engine.equals(AutoEngine.NAME);
    components.addAll(automatic ? engines : List.of(named(engine, engines, "engine")));
    if (!chains.isEmpty()) {
      components.add(chains.get(0));
    }
    return !Bundle.holdsAll(components);
  }

  /** A user who names a chain wants it to run, so no engine that might bypass it assists. */
  private EngineFactory engine(String name, boolean chained) {
    if (name.isEmpty() || name.equals(AutoEngine.NAME)) {
      return chained || engines.size() == 1 ? engines.get(0) : new AutoEngine(engines);
    }
    return named(name, engines, "engine");
  }

  /** The named engine if it justifies its answers, and otherwise the cheapest engine that does. */
  private EngineFactory justifyingEngine(String name) {
    EngineFactory named = engine(name, true);
    if (named.justifies()) {
      return named;
    }
    for (EngineFactory engine : engines) {
      if (engine.justifies()) {
        return engine;
      }
    }
    throw new OptionException("no installed engine can justify its answers, as proofs need");
  }

  /** The chain that the options name, if they do. */
  private @Nullable Theory chain(Options chosen) {
    List<Theory> links = theoriesNamed(chosen.get(SolverOptions.CHAIN));
    if (links.isEmpty()) {
      return null;
    }
    if (chains.isEmpty()) {
      throw new OptionException("the option chain needs a plugin for chains, such as ChainPlugin");
    }
    try {
      return Assembly.chainOf(links, chains.get(0), chosen, engines.get(0));
    } catch (EntenteException refusal) {
      throw new OptionException(String.valueOf(refusal.getMessage()));
    }
  }

  /** A theory without a signature is of use only as a link. */
  private List<Theory> enabledTheories(String names, @Nullable Theory chain) {
    Set<Theory> enabled = new LinkedHashSet<>();
    for (Theory theory : names.isEmpty() ? theories : theoriesNamed(names)) {
      if (!theory.signatures().isEmpty()) {
        enabled.add(theory);
      }
    }
    if (chain != null) {
      enabled.add(chain);
    }
    return ranked(enabled);
  }

  private List<Theory> theoriesNamed(String names) {
    List<Theory> named = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      if (!name.isBlank()) {
        named.add(named(name.strip(), theories, "theory"));
      }
    }
    return named;
  }

  private static <C extends Component> C named(String name, List<C> installed, String kind) {
    StringJoiner names = new StringJoiner(", ").setEmptyValue("none");
    for (C component : installed) {
      if (name.isEmpty() || component.name().equals(name)) {
        return component;
      }
      names.add(component.name());
    }
    throw new OptionException("no " + kind + " is named " + name + "; installed: " + names);
  }
}
