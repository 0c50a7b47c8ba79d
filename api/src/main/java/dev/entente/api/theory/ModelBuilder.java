package dev.entente.api.theory;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what each theory knows of the values of its terms, and makes one {@link Model} of it.
 *
 * <p>A theory can give a term its {@link #assign value}, or only say that terms are {@link #equate
 * equal}. A class of equal terms that nobody gives a value gets a fresh one, different from all
 * others of its sort. So congruence closure only equates; arithmetic assigns; and a theory whose
 * values are made of other values, such as arrays, {@link #defer defers} until those are known.
 *
 * <p>The tables of uninterpreted functions follow from the values of their applications.
 */
public final class ModelBuilder {
  private final TermIndex terms = new TermIndex();
  private final UnionFind classes = new UnionFind();
  private final List<@Nullable Term> values = new ArrayList<>();
  private final Map<Sort, Carrier> carriers = new LinkedHashMap<>();
  private final List<Term> tabulated = new ArrayList<>();
  private final @Nullable Function<Term, Optional<Term>> givenValues;
  private final Rewriter rewriter = Rewriter.simplifying();
  private Domains domains = Domains.UNBOUNDED;

  /** The terms and values of one sort. */
  private static final class Carrier {
    final IntList members = new IntList();
    final Set<Term> used = new HashSet<>();
    final List<Runnable> deferred = new ArrayList<>();
    int nextFresh;
    boolean bounded;
    boolean started;
  }

  /** Starts with no term. */
  public ModelBuilder() {
    givenValues = null;
  }

  /**
   * Starts with no term, but with values for some that may be mentioned later. Those that are never
   * mentioned cost nothing, and the model does not list them.
   */
  public ModelBuilder(Function<Term, Optional<Term>> givenValues) {
    this.givenValues = givenValues;
  }

  /**
   * Gives a value to a term, and to all that are equal to it.
   *
   * @throws IllegalStateException if it has another value
   */
  public void assign(Term term, Term value) {
    setValue(root(term), value);
    carrier(term.sort()).used.add(value);
  }

  /**
   * Says that two terms have the same value. Equating a term with itself just mentions it.
   *
   * @throws IllegalStateException if they have different values
   */
  public void equate(Term one, Term other) {
    int first = root(other);
    int second = root(one);
    classes.union(first, second);
    int kept = classes.find(first);
    Term value = values.get(kept == first ? second : first);
    if (value != null) {
      setValue(kept, value);
    }
  }

  /**
   * Runs an action that assigns the terms of a sort, once every theory has described its model.
   * Only such an action may ask for {@link #valueOf values}, {@link #fresh fresh values} and {@link
   * #domains}.
   */
  public void defer(Sort sort, Runnable action) {
    carrier(sort).deferred.add(action);
  }

  /** Says that a declared sort has no values but those of the terms mentioned to this builder. */
  public void bound(Sort sort) {
    carrier(sort).bounded = true;
  }

  /**
   * Enters an application in the table of its symbol, for {@link Model#lookUp}. Use it where the
   * theory leaves the value open, as for the head of an empty list.
   */
  public void tabulate(Term application) {
    tabulated.add(application);
  }

  /**
   * The value of a term. The term's sort is completed first, unless that is under way: then a term
   * without a value gets a fresh one.
   */
  public Term valueOf(Term term) {
    complete(term.sort());
    int root = root(asMentioned(term));
    Term value = values.get(root);
    if (value == null) {
      value = unused(term.sort());
      values.set(root, value);
    }
    return value;
  }

  /** The value that a term has been given so far, if any. Nothing is completed or made up. */
  public Optional<Term> assignedValue(Term term) {
    Term mentioned = asMentioned(term);
    return terms.contains(mentioned) || mentioned.symbol().isValue()
        ? Optional.ofNullable(values.get(root(mentioned)))
        : givenValue(term);
  }

  /**
   * The form in which the theories know a term. A lemma is rewritten before they see it, so its
   * author may ask about a term of which only the simplified form has been mentioned.
   */
  private Term asMentioned(Term term) {
    if (term.arity() == 0 || terms.contains(term)) {
      return term;
    }
    Term simplified = rewriter.rewrite(term);
    return terms.contains(simplified) || simplified.symbol().isValue() ? simplified : term;
  }

  private Optional<Term> givenValue(Term term) {
    return givenValues == null ? Optional.empty() : givenValues.apply(term);
  }

  /** A value that no term has, if the sort has one left, and otherwise any value of the sort. */
  public Term fresh(Sort sort) {
    complete(sort);
    return unused(sort);
  }

  /** The values of the sorts. Within a deferred action they are final for its sort's components. */
  public Domains domains() {
    return domains;
  }

  /** Completes every sort, and makes the model. For whoever runs the theories. */
  public Model build() {
    for (int i = 0; i < terms.size(); i++) {
      complete(terms.term(i).sort());
    }
    Map<Term, Term> points = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      if (terms.term(i).symbol() instanceof FunctionSymbol) {
        enter(terms.term(i), points);
      }
    }
    for (Term application : tabulated) {
      enter(application, points);
    }
    return Model.of(points, domains);
  }

  private void enter(Term application, Map<Term, Term> points) {
    Term[] arguments = new Term[application.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = valueOf(application.argument(i));
    }
    Term point = arguments.length == 0 ? application : Terms.apply(application.symbol(), arguments);
    points.putIfAbsent(point, valueOf(application));
  }

  private void complete(Sort sort) {
    Carrier carrier = carrier(sort);
    if (carrier.started) {
      return;
    }
    carrier.started = true;
    for (Sort component : sort.signature().components(sort)) {
      complete(component);
    }
    for (int i = 0; i < carrier.deferred.size(); i++) {
      carrier.deferred.get(i).run();
    }
    for (int i = 0; i < carrier.members.size(); i++) {
      valueOf(terms.term(carrier.members.get(i)));
    }
    if (carrier.bounded) {
      domains = domains.bounding(sort, Math.max(1, carrier.used.size()));
    }
  }

  private Term unused(Sort sort) {
    Carrier carrier = carrier(sort);
    long size = domains.size(sort);
    while (carrier.nextFresh < size) {
      Term value = domains.value(sort, carrier.nextFresh++);
      if (carrier.used.add(value)) {
        return value;
      }
    }
    return domains.value(sort, 0);
  }

  private void setValue(int root, Term value) {
    Term old = values.set(root, value);
    if (old != null && !old.equals(value)) {
      throw new IllegalStateException(
          "the theories give " + terms.term(root) + " two values, " + old + " and " + value);
    }
  }

  private Carrier carrier(Sort sort) {
    Carrier carrier = carriers.get(sort);
    if (carrier == null) {
      carrier = new Carrier();
      carriers.put(sort, carrier);
    }
    return carrier;
  }

  private int root(Term term) {
    int node = terms.add(term);
    if (node == values.size()) {
      Term value = term.symbol().isValue() ? term : givenValue(term).orElse(null);
      values.add(value);
      carrier(term.sort()).members.add(node);
      if (value != null) {
        carrier(term.sort()).used.add(value);
      }
    }
    return classes.find(node);
  }
}
