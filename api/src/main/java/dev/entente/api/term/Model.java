package dev.entente.api.term;

import dev.entente.api.internal.ModelAccess;
import dev.entente.api.internal.ModelCompletion;
import dev.entente.api.kit.TermWalk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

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

  /** An evaluation that has visited more terms than this is not kept for the next call. */
  private static final int MAX_REMEMBERED = 1 << 20;

  private final Map<Term, Term> points;
  private final Domains domains;
  private final @Nullable ModelCompletion completion;

  /** With a completion: the same model with all its points worked out, once that was needed. */
  private volatile @Nullable Model listing;

  /** The values that earlier calls have computed. A call takes them out while it uses them. */
  private final AtomicReference<@Nullable Evaluation> remembered;

  private final ModelAccess.@Nullable Observer observer;

  static {
    ModelAccess.install(
        new ModelAccess() {
          @Override
          protected Model observed(Model model, Observer observer) {
            return new Model(model, observer);
          }

          @Override
          protected Model completed(Model model, ModelCompletion rest) {
            return model.completedBy(rest);
          }
        });
  }

  private Model(Model original, ModelAccess.Observer observer) {
    this.points = original.points;
    this.domains = original.domains;
    this.completion = original.completion;
    this.remembered = original.remembered;
    this.observer = observer;
  }

  private Model(Map<Term, Term> points, Domains domains) {
    this(points, domains, null);
  }

  private Model(Map<Term, Term> points, Domains domains, @Nullable ModelCompletion completion) {
    this.points = points;
    this.domains = domains;
    this.completion = completion;
    this.remembered = new AtomicReference<>();
    this.observer = null;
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
    Map<Term, Term> all = new LinkedHashMap<>(listedPoints());
    all.putAll(more);
    return new Model(all, domains);
  }

  private Model completedBy(ModelCompletion rest) {
    Map<Term, Term> kept = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : listedPoints().entrySet()) {
      Symbol symbol = point.getKey().symbol();
      if (!isDeclared(symbol) || rest.keeps(symbol)) {
        kept.put(point.getKey(), point.getValue());
      }
    }
    return new Model(kept, domains, rest);
  }

  private Map<Term, Term> listedPoints() {
    if (completion == null) {
      return points;
    }
    Model listed = listing;
    if (listed == null) {
      // Listing evaluates symbols, which may list the model again. They get the points known so
      // far.
      Model partial = new Model(points, domains, completion);
      partial.listing = partial;
      listed = partial.restrictedTo(completion.listedTerms());
      listing = listed;
    }
    return listed.points;
  }

  /**
   * The model that lists exactly the declared constants and functions of the given terms. It gives
   * those terms the values that this model gives them.
   */
  public Model restrictedTo(List<Term> terms) {
    Set<Symbol> declared = new LinkedHashSet<>();
    List<Term> constants = new ArrayList<>();
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            if (isDeclared(term.symbol()) && term.arity() == 0) {
              constants.add(term);
            } else if (isDeclared(term.symbol())) {
              declared.add(term.symbol());
            }
            return term;
          }
        };
    for (Term term : terms) {
      walk.valueOf(term);
    }
    Map<Term, Term> kept = new LinkedHashMap<>();
    List<Term> values = valuesOf(constants);
    for (int i = 0; i < constants.size(); i++) {
      kept.put(constants.get(i), values.get(i));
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
    return evaluate(List.of(term)).get(0);
  }

  /** The values of several terms. Shared subterms are evaluated once, even across calls. */
  public List<Term> evaluate(List<Term> terms) {
    List<Term> values = valuesOf(terms);
    if (observer != null) {
      observer.evaluated(terms, values);
    }
    return values;
  }

  private List<Term> valuesOf(List<Term> terms) {
    Evaluation evaluation = remembered.getAndSet(null);
    if (evaluation == null) {
      evaluation = new Evaluation(this);
    }
    List<Term> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(evaluation.canonicalValueOf(term));
    }
    if (!equals(EMPTY) && evaluation.visitedCount() <= MAX_REMEMBERED) {
      remembered.set(evaluation);
    }
    return values;
  }

  /**
   * The value that this model gives to a symbol where the symbol's theory leaves the value
   * unspecified.
   */
  public Term lookUp(Symbol symbol, List<Term> values) {
    Term point = Terms.apply(symbol, values);
    if (definition(point) != null) {
      return valuesOf(List.of(point)).get(0);
    }
    Term value = points.get(point);
    return value != null ? value : defaultValue(point.sort());
  }

  /** The term that stands for a defined constant; null for any other term. */
  @Nullable Term definition(Term term) {
    return completion != null && term.isConstant()
        ? completion.definition(term).orElse(null)
        : null;
  }

  /** The value of a symbol with this result sort at the points that are not listed. */
  public Term defaultValue(Sort sort) {
    return domains.value(sort, 0);
  }

  /** The values of each sort. */
  public Domains domains() {
    return domains;
  }

  /**
   * Every point that this model lists, with its value, as {@link #of} takes them. That includes the
   * points of internal symbols, such as the results of division by zero.
   */
  public Map<Term, Term> points() {
    return Collections.unmodifiableMap(listedPoints());
  }

  /** The declared constants that this model lists, with their values. */
  public Map<Term, Term> constants() {
    Map<Term, Term> constants = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : listedPoints().entrySet()) {
      if (point.getKey().arity() == 0 && isDeclared(point.getKey().symbol())) {
        constants.put(point.getKey(), point.getValue());
      }
    }
    return Collections.unmodifiableMap(constants);
  }

  /** The table of each declared function that this model lists: from arguments to result. */
  public Map<FunctionSymbol, Map<List<Term>, Term>> functions() {
    Map<FunctionSymbol, Map<List<Term>, Term>> tables = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : listedPoints().entrySet()) {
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

  /**
   * The table of one function: from arguments to result. At all other arguments the function has
   * the {@link #defaultValue} of its sort.
   */
  public Map<List<Term>, Term> table(FunctionSymbol function) {
    Map<List<Term>, Term> table = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> point : listedPoints().entrySet()) {
      if (point.getKey().is(function)) {
        table.put(point.getKey().arguments(), point.getValue());
      }
    }
    return Collections.unmodifiableMap(table);
  }

  /**
   * The value of a term of an array sort, as a usual element and its exceptions.
   *
   * @throws SortException if the term is not an array
   */
  public ArrayValue arrayValue(Term array) {
    if (!array.sort().isArray()) {
      throw new SortException(array + " has sort " + array.sort() + ", and is not an array");
    }
    return ArrayValue.read(evaluate(array));
  }

  private static boolean isDeclared(Symbol symbol) {
    return symbol instanceof FunctionSymbol function && !function.isInternal();
  }

  @Override
  public String toString() {
    return listedPoints().toString();
  }
}
