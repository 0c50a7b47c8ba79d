package dev.entente.theory.euf;

import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.List;

/** An environment with default options and no limits. */
class Surroundings extends PlainEnvironment {
  Options options = Options.DEFAULTS;
  boolean stopping;

  @Override
  public Options options() {
    return options;
  }

  @Override
  public boolean shouldStop() {
    return stopping;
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
