package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A declared or defined function whose rank has {@link SortParameters}. Each use picks an
 * <em>instance</em>: an ordinary function, whose rank has the sorts of that use in the places of
 * the parameters. The instances of a declared function are unrelated to each other.
 */
abstract class PolymorphicFunction implements FunctionBinding {
  final Name name;
  final Rank rank;

  PolymorphicFunction(Name name, Rank rank) {
    this.name = name;
    this.rank = rank;
  }

  static FunctionBinding declared(Name name, Rank rank) {
    return new Declared(name, rank);
  }

  static FunctionBinding defined(Name name, Rank rank, Macro generic, NameTable names) {
    return new Defined(name, rank, generic, names);
  }

  abstract Term applyInstance(Map<Sort, Sort> bindings, Term[] arguments);

  @Override
  public Term apply(Term[] arguments) {
    return apply(arguments, null);
  }

  /** The binding of {@code (as name result)}. */
  FunctionBinding withResult(Sort result) {
    return arguments -> apply(arguments, result);
  }

  private Term apply(Term[] arguments, @Nullable Sort result) {
    Map<Sort, Sort> bindings = new HashMap<>();
    for (int i = 0; i < Math.min(arguments.length, rank.parameters().size()); i++) {
      SortParameters.match(rank.parameters().get(i), arguments[i].sort(), bindings);
    }
    if (result != null) {
      SortParameters.match(rank.result(), result, bindings);
    }
    Map<Sort, Sort> needed = new HashMap<>();
    SortParameters.match(rank.result(), rank.result(), needed);
    if (arguments.length == rank.parameters().size()
        && !bindings.keySet().containsAll(needed.keySet())) {
      throw new SortException(
          "the sort of " + name + " is ambiguous: write (as " + name + " SORT)");
    }
    return applyInstance(bindings, arguments);
  }

  /** What {@code declare-fun} makes. */
  static final class Declared extends PolymorphicFunction {
    private final Set<FunctionSymbol> instances = new LinkedHashSet<>();

    Declared(Name name, Rank rank) {
      super(name, rank);
    }

    /** The instances without sort parameters that the script has used, which a model defines. */
    Set<FunctionSymbol> instances() {
      return instances;
    }

    @Override
    Term applyInstance(Map<Sort, Sort> bindings, Term[] arguments) {
      List<Sort> parameters = SortParameters.substitute(rank.parameters(), bindings);
      Sort result = SortParameters.substitute(rank.result(), bindings);
      FunctionSymbol instance = FunctionSymbol.declare(name.text, parameters, result);
      Term application = Terms.apply(instance, arguments);
      if (!SortParameters.occurIn(parameters) && !SortParameters.occurIn(result)) {
        instances.add(instance);
      }
      return application;
    }
  }

  /** What {@code define-fun} makes. Each instance is a {@link Macro}. */
  static final class Defined extends PolymorphicFunction {
    private final Macro generic;
    private final NameTable names;
    private final Map<Map<Sort, Sort>, Macro> instances = new HashMap<>();

    Defined(Name name, Rank rank, Macro generic, NameTable names) {
      super(name, rank);
      this.generic = generic;
      this.names = names;
    }

    @Override
    Term applyInstance(Map<Sort, Sort> bindings, Term[] arguments) {
      Macro instance = instances.get(bindings);
      if (instance == null) {
        instance = generic.transformed(new Instantiation(bindings));
        instances.put(bindings, instance);
      }
      // A call that stayed in another polymorphic body would keep its sort parameters.
      return instance.apply(arguments, !SortParameters.occurIn(List.copyOf(bindings.values())));
    }

    /** Replaces the sort parameters throughout a term. */
    private final class Instantiation extends TermTransformation {
      private final Map<Sort, Sort> bindings;

      Instantiation(Map<Sort, Sort> bindings) {
        this.bindings = bindings;
      }

      @Override
      protected Term leave(Term term) {
        Term[] arguments = new Term[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
          arguments[i] = known(term.argument(i));
        }
        Sort sort = SortParameters.substitute(term.sort(), bindings);
        try {
          Term instance = apply(term.symbol(), arguments, sort);
          if (instance.sort().equals(sort)) {
            return instance;
          }
        } catch (SortException mismatch) {
          throw cannotInstantiate(term);
        }
        throw cannotInstantiate(term);
      }

      private Term apply(Symbol symbol, Term[] arguments, Sort sort) {
        if (symbol instanceof FunctionSymbol function && function.isInternal()) {
          return Terms.apply(FunctionSymbol.internal(function.spelling(), List.of(), sort));
        }
        if (symbol instanceof FunctionSymbol function) {
          return names.intern(function.spelling()).function instanceof Declared declared
              ? declared.withResult(sort).apply(arguments)
              : Terms.apply(symbol, arguments);
        }
        List<Sort> parameters = Arrays.stream(arguments).map(Term::sort).toList();
        return Terms.apply(symbol.instantiate(new Rank(parameters, sort)), arguments);
      }

      private UnsupportedFeatureException cannotInstantiate(Term term) {
        return new UnsupportedFeatureException(
            term.symbol().spelling()
                + " is not supported in the polymorphic definition of "
                + name);
      }
    }
  }
}
