package dev.entente.examples.sets;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;

import dev.entente.api.kit.BacktrackableList;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Decides sets by lemmas on demand. A full check reads a {@link Membership} off the e-graph, and
 * adds the lemmas that stand between it and a model: definitions of operations, witnesses for sets
 * that must differ, and the counts of each {@link VennDiagram}.
 *
 * <p>The search ends, since the only new elements are the witnesses, one for each pair of sets.
 */
final class SetSolver implements Extension {
  static final String WITNESS = "sets-difference";

  /** A model lists the members of each set, so the solver gives up on a larger cardinality. */
  private static final Rational MOST_MEMBERS = Rational.of(1_000_000);

  private final EGraph graph;
  private final TheoryContext context;
  private final List<Term> sets = new ArrayList<>();
  private final List<Term> memberAtoms = new ArrayList<>();
  private final List<Term> cardinalities = new ArrayList<>();
  private final Set<Term> elements = new TreeSet<>();

  /** The sets whose classes must have different values: the shared ones, and the elements. */
  private final Set<Term> compared = new TreeSet<>();

  private final List<List<Term>> disequalities;
  private final Set<Term> lemmas = new HashSet<>();

  SetSolver(EGraph graph, TheoryContext context) {
    this.graph = graph;
    this.context = context;
    this.disequalities = new BacktrackableList<>(context);
  }

  static Term member(Term element, Term set) {
    return Terms.apply(SetSymbol.MEMBER, element, set);
  }

  @Override
  public void onNode(int node) {
    Term term = graph.term(node);
    if (Sets.isSet(term.sort())) {
      sets.add(term);
      Sets.inserted(term).forEach(this::addElement);
    } else if (term.is(SetSymbol.MEMBER)) {
      memberAtoms.add(term);
      addElement(term.argument(0));
    } else if (term.is(SetSymbol.CARD)) {
      cardinalities.add(term);
    }
  }

  private void addElement(Term element) {
    elements.add(element);
    onShared(graph.node(element));
  }

  @Override
  public void onShared(int node) {
    if (Sets.isSet(graph.term(node).sort())) {
      compared.add(graph.term(node));
    }
  }

  @Override
  public void onDisequality(int one, int other, int literal) {
    if (Sets.isSet(graph.term(one).sort())) {
      disequalities.add(List.of(graph.term(one), graph.term(other)));
    }
  }

  @Override
  public Verdict check(Effort effort) {
    if (effort == Effort.PARTIAL) {
      return Verdict.CONSISTENT;
    }
    context.spend(sets.size() + memberAtoms.size());
    Membership membership = new Membership(graph, elements, memberAtoms);
    int known = lemmas.size();
    sets.stream().filter(set -> set.belongsTo(Sets.SIGNATURE)).forEach(s -> define(s, membership));
    if (lemmas.size() == known) {
      separateSets(membership);
    }
    if (lemmas.size() == known) {
      for (VennDiagram diagram : VennDiagram.around(cardinalities, graph, membership)) {
        if (!diagram.findRegions(context)) {
          return Verdict.GAVE_UP;
        }
        diagram.lemmas().forEach(this::lemma);
      }
    }
    return lemmas.size() == known && isTooLarge() ? Verdict.GAVE_UP : Verdict.CONSISTENT;
  }

  private void lemma(Term formula) {
    if (lemmas.add(formula)) {
      context.lemma(formula);
    }
  }

  /** Says what an operation means, for each element that it has or lacks wrongly. */
  private void define(Term operation, Membership membership) {
    List<Term> inserted = Sets.inserted(operation).stream().map(membership::nameOf).toList();
    Set<Term> candidates = new TreeSet<>(inserted);
    candidates.addAll(membership.members(operation));
    operation.arguments().stream()
        .skip(inserted.size())
        .forEach(set -> candidates.addAll(membership.members(set)));
    for (Term element : candidates) {
      boolean belongs =
          inserted.contains(element)
              || Membership.isIn(operation, set -> membership.members(set).contains(element));
      if (belongs != membership.members(operation).contains(element)) {
        lemma(eq(member(element, operation), condition(element, operation)));
      }
    }
  }

  /**
   * When an element is in a union, an intersection, a difference, an insertion or the empty set.
   */
  private static Term condition(Term element, Term operation) {
    List<Term> parts = new ArrayList<>();
    for (Term argument : operation.arguments()) {
      boolean isElement = argument.sort().equals(element.sort());
      parts.add(isElement ? eq(element, argument) : member(element, argument));
    }
    return operation.is(SetSymbol.MINUS)
        ? Terms.and(parts.get(0), not(parts.get(1)))
        : Terms.apply(operation.is(SetSymbol.INTER) ? Core.AND : Core.OR, parts);
  }

  /** Gives a witness to each two sets that must differ, and have the same members. */
  private void separateSets(Membership membership) {
    for (List<Term> sides : disequalities) {
      if (membership.members(sides.get(0)).equals(membership.members(sides.get(1)))) {
        separate(sides.get(0), sides.get(1));
      }
    }
    Map<List<Object>, Term> firstAlike = new HashMap<>();
    for (Term set : compared) {
      Term first = firstAlike.putIfAbsent(List.of(set.sort(), membership.members(set)), set);
      if (first != null && membership.root(first) != membership.root(set)) {
        separate(first, set);
      }
    }
  }

  /** Extensionality: two sets are equal, or their witness is in just one of them. */
  private void separate(Term one, Term other) {
    Sort sort = one.sort();
    Symbol difference = FunctionSymbol.internal(WITNESS, List.of(sort, sort), Sets.elementOf(sort));
    Term witness = Terms.apply(difference, List.copyOf(new TreeSet<>(List.of(one, other))));
    lemma(Terms.or(eq(one, other), not(eq(member(witness, one), member(witness, other)))));
  }

  private boolean isTooLarge() {
    for (Term cardinality : cardinalities) {
      Optional<Term> value = context.proposedValue(cardinality);
      if (value.isPresent() && value.get().number().compareTo(MOST_MEMBERS) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The model rests only on which elements, and which compared sets, are equal. */
  @Override
  public void objections(Coarsening coarsening) {
    Map<Integer, Integer> firstOfRoot = new HashMap<>();
    for (Set<Term> terms : List.of(elements, compared)) {
      for (Term term : terms) {
        int node = graph.node(term);
        coarsening.objectTo(node, firstOfRoot.computeIfAbsent(coarsening.roots()[node], r -> node));
      }
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (Sort sort : sets.stream().map(Term::sort).distinct().toList()) {
      model.defer(sort, () -> assignSets(sort, model));
    }
  }

  /** A set holds its named members, and the anonymous ones that its cardinality calls for. */
  private void assignSets(Sort sort, ModelBuilder model) {
    Membership membership = new Membership(graph, elements, memberAtoms);
    List<Term> counted =
        cardinalities.stream().filter(card -> card.argument(0).sort().equals(sort)).toList();
    Map<Integer, List<Term>> anonymous = new HashMap<>();
    for (VennDiagram diagram : VennDiagram.around(counted, graph, membership)) {
      diagram.fillRegions(model, anonymous);
    }
    for (Term set : sets) {
      if (set.sort().equals(sort)) {
        List<Term> values =
            new ArrayList<>(anonymous.getOrDefault(membership.root(set), List.of()));
        membership.members(set).forEach(member -> values.add(model.valueOf(member)));
        model.assign(set, Sets.holding(sort, values));
      }
    }
  }
}
