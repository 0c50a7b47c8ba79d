package dev.entente.examples.lists;

import dev.entente.api.Literals;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Decides lists by a {@link Closure}, and leaves the case splits to the engine: whether a list
 * whose head or tail is taken is empty, and whether an element that is a formula is true.
 */
final class ListSolver implements TheorySolver {
  private final TheoryContext context;
  private final Map<Integer, Term> atoms = new HashMap<>();
  private final Set<Term> terms = new LinkedHashSet<>();
  private final List<Integer> assumed = new ArrayList<>();
  private final Set<Term> split = new HashSet<>();

  ListSolver(TheoryContext context) {
    this.context = context;
  }

  @Override
  public void register(Term atom, int literal) {
    atoms.put(Literals.variable(literal), atom);
    (atom.is(Core.EQ) ? atom.arguments() : List.of(atom)).forEach(this::share);
  }

  /** Notes a term and its parts, down to those that are variables to this theory. */
  @Override
  public void share(Term term) {
    Deque<Term> rest = new ArrayDeque<>(List.of(term));
    while (!rest.isEmpty()) {
      Term next = rest.pop();
      if (terms.add(next) && next.belongsTo(Lists.SIGNATURE)) {
        next.arguments().forEach(rest::push);
      }
    }
  }

  @Override
  public void assume(int literal) {
    assumed.add(literal);
    context.onBacktrack(() -> assumed.remove(assumed.size() - 1));
  }

  @Override
  public Verdict check(Effort effort) {
    Optional<Closure> closure = close(assumed);
    if (closure.isEmpty()) {
      reportConflict();
      return Verdict.CONFLICT;
    }
    return effort == Effort.FULL && splits(closure.get()) ? Verdict.LEMMAS : Verdict.CONSISTENT;
  }

  /** The closure of the literals, unless they are inconsistent. */
  private Optional<Closure> close(List<Integer> literals) {
    context.spend(terms.size());
    Closure closure = new Closure(terms);
    List<Term> disequalities = new ArrayList<>();
    for (int literal : literals) {
      Term atom = Objects.requireNonNull(atoms.get(Literals.variable(literal)));
      Term truth = Terms.bool(Literals.isPositive(literal));
      if (!atom.is(Core.EQ)) {
        closure.merge(atom, truth);
      } else if (atom.argument(0).sort().isBool()) {
        closure.merge(atom.argument(atom.argument(0).isTrue() ? 1 : 0), truth);
      } else if (truth.isTrue()) {
        closure.merge(atom.argument(0), atom.argument(1));
      } else {
        disequalities.add(atom);
      }
    }
    boolean consistent =
        closure.close()
            && disequalities.stream()
                .noneMatch(atom -> closure.areEqual(atom.argument(0), atom.argument(1)));
    return consistent ? Optional.of(closure) : Optional.empty();
  }

  /** Drops each literal that the inconsistency does not need, for as long as there is time. */
  private void reportConflict() {
    List<Integer> needed = new ArrayList<>(assumed);
    for (int i = needed.size() - 1; i >= 0 && !context.shouldStop(); i--) {
      int literal = needed.remove(i);
      if (close(needed).isPresent()) {
        needed.add(i, literal);
      }
    }
    needed.forEach(context.conflict()::add);
  }

  /** Asks for the splits that the closure leaves open, and tells whether there was one. */
  private boolean splits(Closure closure) {
    boolean open = false;
    for (Term term : terms) {
      if (term.sort().isBool()
          && !closure.areEqual(term, Terms.TRUE)
          && !closure.areEqual(term, Terms.FALSE)) {
        context.literal(Terms.eq(term, Terms.TRUE));
        open = true;
      }
      if (Closure.isSelection(term) && closure.constructorOf(term.argument(0)) == null) {
        splitOnShape(term.argument(0));
        open = true;
      }
    }
    return open;
  }

  /** The new terms select from the same list again, so the splits come to an end. */
  private void splitOnShape(Term list) {
    if (split.add(list)) {
      Term head = Terms.apply(ListSymbol.HEAD, list);
      Term tail = Terms.apply(ListSymbol.TAIL, list);
      context.lemma(
          context.literal(Terms.eq(list, Lists.nil(list.sort()))),
          context.literal(Terms.eq(list, Terms.apply(ListSymbol.CONS, head, tail))));
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    Closure closure = close(assumed).orElseThrow();
    Map<Sort, List<Term>> lists = new LinkedHashMap<>();
    for (Term term : terms) {
      model.equate(term, closure.root(term));
      if (Closure.isSelection(term)) {
        model.tabulate(term);
      }
      if (Lists.isList(term.sort())) {
        lists.computeIfAbsent(term.sort(), sort -> new ArrayList<>()).add(term);
      }
    }
    for (Term truth : List.of(Terms.TRUE, Terms.FALSE)) {
      model.equate(truth, closure.root(truth));
    }
    lists.forEach(
        (sort, ofSort) -> model.defer(sort, () -> new ListValues(closure, model, ofSort).assign()));
  }
}
