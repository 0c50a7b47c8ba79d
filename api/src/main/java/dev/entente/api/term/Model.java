package dev.entente.api.term;

import dev.entente.api.kit.TermWalk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An interpretation of all uninterpreted symbols, under which every term has a value.
 *
 * <p>A value is a canonical term, such as a numeral, {@code true} or an {@link ArrayValue}: two
 * values are equal exactly when they are the same term. A <em>point</em> is a symbol applied to
 * values, such as {@code f(1, 2)}. A model lists the results at finitely many points; at any other
 * point a symbol has the {@link #defaultValue} of its sort. Models are immutable and thread-safe,
 * and do not depend on the solver that found them.
 */
public final class Model {
  /** The model that lists nothing. */
  public static final Model EMPTY = new Model(Map.of(), Domains.UNBOUNDED);

  private final Map<Term, Term> points;
  private final Domains domains;

  private Model(Map<Term, Term> points, Domains domains) {
    this.points = points;
    this.domains = domains;
  }

  /**
   * The model that lists the given points.
   *
   * @param points maps constants, and applications of symbols to values, to their values
   */
  public static Model of(Map<Term, Term> points, Domains domains) {
    return new Model(new LinkedHashMap<>(points), domains);
  }

  /** This model with more points, which replace those that it has for the same terms. */
  public Model with(Map<Term, Term> more) {
    Map<Term, Term> all = new LinkedHashMap<>(points);
    all.putAll(more);
    return new Model(all, domains);
  }

  /**
   * The model that lists exactly the declared constants and functions of the given terms. It gives
   * those terms the values that this model gives them.
   */
  public Model restrictedTo(List<Term> terms) {
    Set<Symbol> declared = new LinkedHashSet<>();
    Map<Term, Term> kept = new LinkedHashMap<>();
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            if (isDeclared(term.symbol()) && term.arity() == 0) {
              Term value = points.get(term);
              kept.put(term, value != null ? value : defaultValue(term.sort()));
            } else if (isDeclared(term.symbol())) {
              declared.add(term.symbol());
            }
            return term;
          }
        };
    for (Term term : terms) {
      walk.valueOf(term);
    }
    Set<Symbol> unlisted = new LinkedHashSet<>(declared);
    for (Map.Entry<Term, Term> point : points.entrySet()) {
      Symbol symbol = point.getKey().symbol();
      if (!isDeclared(symbol) || declared.contains(symbol)) {
        kept.put(point.getKey(), point.getValue());
        unlisted.remove(symbol);
      }
    }
    for (Symbol function : unlisted) {
      List<Term> arguments = new ArrayList<>();
      for (Sort parameter : ((FunctionSymbol) function).rank().parameters()) {
        arguments.add(defaultValue(parameter));
      }
      Term point = Terms.apply(function, arguments);
      kept.put(point, defaultValue(point.sort()));
    }
    return new Model(kept, domains);
  }

  /** The value of any term. */
  public Term evaluate(Term term) {
    return new Evaluation().valueOf(term);
  }

  /** The values of several terms. Shared subterms are evaluated once. */
  public List<Term> evaluate(List<Term> terms) {
    Evaluation evaluation = new Evaluation();
    List<Term> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(evaluation.valueOf(term));
    }
    return values;
  }

  /**
   * The value that this model gives to a symbol where the symbol's theory leaves the value
   * unspecified.
   */
  public Term lookUp(Symbol symbol, List<Term> values) {
    Term point = Terms.apply(symbol, values);
    Term value = points.get(point);
    return value != null ? value : defaultValue(point.sort());
  }

  /** The value of a symbol with this result sort at the points that are not listed. */
  public Term defaultValue(Sort sort) {
    return domains.value(sort, 0);
  }

  /** The values of each sort. */
  public Domains domains() {
    return domains;
  }

  /** The declared constants that this model lists, with their values. */
  public Map<Term, Term> constants() {
    Map<Term, Term> constants = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : points.entrySet()) {
      if (point.getKey().arity() == 0 && isDeclared(point.getKey().symbol())) {
        constants.put(point.getKey(), point.getValue());
      }
    }
    return Collections.unmodifiableMap(constants);
  }

  /** The table of each declared function that this model lists: from arguments to result. */
  public Map<FunctionSymbol, Map<List<Term>, Term>> functions() {
    Map<FunctionSymbol, Map<List<Term>, Term>> tables = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : points.entrySet()) {
      Term application = point.getKey();
      if (application.arity() > 0 && isDeclared(application.symbol())) {
        tables
            .computeIfAbsent((FunctionSymbol) application.symbol(), f -> new LinkedHashMap<>())
            .put(application.arguments(), point.getValue());
      }
    }
    tables.replaceAll((function, table) -> Collections.unmodifiableMap(table));
    return Collections.unmodifiableMap(tables);
  }

  private static boolean isDeclared(Symbol symbol) {
    return symbol instanceof FunctionSymbol function && !function.isInternal();
  }

  @Override
  public String toString() {
    return points.toString();
  }

  private final class Evaluation extends TermWalk<Term> {
    @Override
    protected Term leave(Term term) {
      Term[] values = new Term[term.arity()];
      for (int i = 0; i < values.length; i++) {
        values[i] = known(term.argument(i));
      }
      return term.symbol().evaluate(Arrays.asList(values), Model.this);
    }
  }
}
