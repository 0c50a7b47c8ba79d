package dev.entente.theory.euf;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An environment with default options and no limits. */
class Surroundings implements Environment {
  Options options = Options.DEFAULTS;
  boolean stopping;
  private final Map<String, Counter> counters = new HashMap<>();

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Counter counter(String name) {
    return counters.computeIfAbsent(name, unused -> new Counter());
  }

  @Override
  public boolean shouldStop() {
    return stopping;
  }

  @Override
  public void spend(long units) {}

  @Override
  public long work() {
    return 0;
  }

  static final Sort U = Sort.declare("U");

  static Term constant(String name) {
    return Terms.constant(name, U);
  }

  static Term apply(String name, Sort result, Term... arguments) {
    List<Sort> parameters = Arrays.stream(arguments).map(Term::sort).toList();
    return Terms.apply(FunctionSymbol.declare(name, parameters, result), arguments);
  }

  static Term f(Term... arguments) {
    return apply("f", U, arguments);
  }
}
