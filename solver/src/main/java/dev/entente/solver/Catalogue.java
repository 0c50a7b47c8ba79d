package dev.entente.solver;

import dev.entente.api.Component;
import dev.entente.api.EntenteException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The installed components, in an order that does not depend on how they were found. */
final class Catalogue {
  final List<Theory> theories;
  final List<Combination> combinations;
  final List<EngineFactory> engines;
  final List<Signature> signatures;
  final Map<String, Option<?>> options = new LinkedHashMap<>();

  Catalogue(Set<Theory> theories, Set<Combination> combinations, Set<EngineFactory> engines) {
    this.theories = ranked(theories);
    this.combinations = ranked(combinations);
    this.engines = ranked(engines);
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
    declare(SolverOptions.ALL);
    for (List<? extends Component> kind : List.of(this.engines, this.combinations, this.theories)) {
      for (Component component : kind) {
        declare(component.options());
      }
    }
  }

  private void declare(List<Option<?>> declared) {
    for (Option<?> option : declared) {
      options.putIfAbsent(option.key(), option);
    }
  }

  private static <C extends Component> List<C> ranked(Set<C> components) {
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
  void requireWorkable() {
    if (engines.isEmpty()) {
      throw new EntenteException("no engine is installed: add one, such as DpllPlugin");
    }
    for (Theory one : theories) {
      for (Theory other : theories) {
        if (combinations.isEmpty() && Collections.disjoint(one.signatures(), other.signatures())) {
          throw new EntenteException(
              "the theories "
                  + one.name()
                  + " and "
                  + other.name()
                  + " need a combination, but none is installed: add one, such as DtcPlugin");
        }
      }
    }
    for (List<? extends Component> kind : List.of(theories, combinations, engines)) {
      Set<String> names = new HashSet<>();
      for (Component component : kind) {
        if (!names.add(component.name())) {
          throw new EntenteException(
              "two plugins both install something named " + component.name());
        }
      }
    }
  }

  /** Checks the options, and picks the components that they name. */
  Assembly assemble(Options chosen) {
    requireWorkable();
    for (Map.Entry<String, String> setting : chosen.settings().entrySet()) {
      Option<?> option = options.get(setting.getKey());
      if (option == null) {
        throw new OptionException("there is no option " + setting.getKey());
      }
      option.parse(setting.getValue());
    }
    String combination = chosen.get(SolverOptions.COMBINATION);
    return new Assembly(
        chosen,
        theories,
        enabledTheories(chosen.get(SolverOptions.THEORIES)),
        combinations.isEmpty() && combination.isEmpty()
            ? null
            : named(combination, combinations, "combination"),
        named(chosen.get(SolverOptions.ENGINE), engines, "engine"),
        engines.get(0));
  }

  private List<Theory> enabledTheories(String names) {
    if (names.isEmpty()) {
      return theories;
    }
    Set<Theory> enabled = new LinkedHashSet<>();
    for (String name : names.split(",", -1)) {
      if (!name.isBlank()) {
        enabled.add(named(name.strip(), theories, "theory"));
      }
    }
    return ranked(enabled);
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
