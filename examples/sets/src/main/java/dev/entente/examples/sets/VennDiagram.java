package dev.entente.examples.sets;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.not;
import static dev.entente.examples.sets.SetSolver.member;

import dev.entente.api.Environment;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.theory.euf.extension.EGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Turns the cardinalities of some connected sets into linear arithmetic, by Venn regions (Zarba,
 * "Combining Sets with Integers"). Two sets are connected if one is an argument of the other, or if
 * they are equal and not empty.
 *
 * <p>The <em>counted</em> sets, whose cardinality is taken, cut the elements into regions. The
 * elements that insertions name are left out of the regions, and counted one by one. Only a region
 * that the operations and the present equalities allow to have an element gets a variable. So a
 * chain of n subsets has n regions, although n unrelated sets in one union have 2^n - 1.
 */
final class VennDiagram {
  private final EGraph graph;
  private final Membership membership;
  private final Sort sort;

  /** The connected sets, each next to one before it. */
  private final List<Term> sets = new ArrayList<>();

  private final Set<Term> counted = new TreeSet<>();
  private final Set<Term> inserted = new TreeSet<>();

  /** For the size of each region, the roots of the sets that one of its elements could be in. */
  private final Map<Term, BitSet> regions = new TreeMap<>();

  /** The diagrams that the arguments of the cardinalities belong to. */
  static List<VennDiagram> around(List<Term> cardinalities, EGraph graph, Membership membership) {
    List<VennDiagram> diagrams = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    for (Term cardinality : cardinalities) {
      if (seen.add(cardinality.argument(0))) {
        diagrams.add(new VennDiagram(cardinality.argument(0), seen, graph, membership));
      }
    }
    return diagrams;
  }

  private VennDiagram(Term start, Set<Term> seen, EGraph graph, Membership membership) {
    this.graph = graph;
    this.membership = membership;
    this.sort = start.sort();
    sets.add(start);
    for (int i = 0; i < sets.size(); i++) {
      Term set = sets.get(i);
      int node = graph.node(set);
      List<Term> neighbours = new ArrayList<>(isOperation(set) ? set.arguments() : List.of());
      neighbours.add(isEmpty(set) ? set : graph.term(graph.nextMember(node)));
      for (int j = 0; j < graph.parentCount(node); j++) {
        Term parent = graph.term(graph.parent(node, j));
        if (parent.is(SetSymbol.CARD)) {
          counted.add(set);
        } else if (isOperation(parent) && isSetOfDiagram(set)) {
          neighbours.add(parent);
        }
      }
      neighbours.stream().filter(this::isSetOfDiagram).filter(seen::add).forEach(sets::add);
      inserted.addAll(Sets.inserted(set));
    }
  }

  private boolean isSetOfDiagram(Term term) {
    return term.sort().equals(sort) && !(term.symbol() instanceof EmptySet);
  }

  private static boolean isOperation(Term term) {
    return term.belongsTo(Sets.SIGNATURE) && term.arity() > 0;
  }

  private boolean isEmpty(Term set) {
    return graph.term(membership.root(set)).symbol() instanceof EmptySet;
  }

  /**
   * Lists the ways in which one element can be in the sets. It takes in one operation at a time,
   * and keeps just one of the ways that differ only in sets which no longer matter.
   *
   * @return false if the search should stop
   */
  boolean findRegions(Environment environment) {
    List<Term> steps = new ArrayList<>(sets.stream().filter(VennDiagram::isOperation).toList());
    steps.addAll(counted);
    Map<Integer, Integer> lastStep = new HashMap<>();
    for (int step = 0; step < steps.size(); step++) {
      for (int root : rootsIn(steps.get(step))) {
        lastStep.put(root, step);
      }
    }
    counted.forEach(set -> lastStep.put(membership.root(set), steps.size()));
    BitSet matters = new BitSet();
    List<BitSet> ways = new ArrayList<>(List.of(new BitSet()));
    for (int step = 0; step < steps.size(); step++) {
      Term set = steps.get(step);
      for (int root : rootsIn(set)) {
        for (int i = matters.get(root) ? 0 : ways.size(); i > 0; i--) {
          ways.add((BitSet) ways.get(i - 1).clone());
          ways.get(i - 1).set(root);
        }
        matters.set(root, lastStep.getOrDefault(root, step) > step);
      }
      Set<BitSet> kept = new HashSet<>();
      ways.removeIf(way -> !obeys(set, way) || !kept.add(intersection(way, matters)));
      environment.spend(ways.size());
      if (environment.shouldStop()) {
        return false;
      }
    }
    for (BitSet way : ways) {
      if (counted.stream().anyMatch(contains(way))) {
        regions.put(sizeOfRegion(contains(way)), way);
      }
    }
    return true;
  }

  /** The classes of a set and of its operands, but for that of the empty set. */
  private List<Integer> rootsIn(Term set) {
    List<Term> parts = new ArrayList<>(isOperation(set) ? set.arguments() : List.of());
    parts.add(set);
    parts.removeIf(part -> !part.sort().equals(sort) || isEmpty(part));
    return parts.stream().map(membership::root).distinct().toList();
  }

  private boolean obeys(Term set, BitSet way) {
    return !isOperation(set) || contains(way).test(set) == Membership.isIn(set, contains(way));
  }

  private Predicate<Term> contains(BitSet way) {
    return set -> way.get(membership.root(set));
  }

  private static BitSet intersection(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }

  /** The size of the region that lies in just the chosen counted sets; 0 if none is chosen. */
  private Term sizeOfRegion(Predicate<Term> chosen) {
    Term outside = Sets.holding(sort, inserted);
    Term inside = null;
    for (Term set : counted) {
      if (chosen.test(set)) {
        inside = inside == null ? set : Terms.apply(SetSymbol.INTER, inside, set);
      } else {
        outside = Terms.apply(SetSymbol.UNION, outside, set);
      }
    }
    return inside == null
        ? integer(0)
        : Terms.apply(SetSymbol.REGION_SIZE, Terms.apply(SetSymbol.MINUS, inside, outside));
  }

  /** The elements that no insertion of the diagram names, by the {@link #sizeOfRegion}. */
  private Map<Term, List<Term>> namedElements() {
    List<Term> names = new ArrayList<>(membership.elements(Sets.elementOf(sort)));
    inserted.forEach(element -> names.remove(membership.nameOf(element)));
    Map<Term, List<Term>> named = new TreeMap<>();
    for (Term name : names) {
      Term size = sizeOfRegion(set -> membership.members(set).contains(name));
      named.computeIfAbsent(size, unused -> new ArrayList<>()).add(name);
    }
    return named;
  }

  /** Valid formulas that, under the present classes, leave the sizes only values with a model. */
  List<Term> lemmas() {
    List<Term> lemmas = new ArrayList<>();
    Term equalities = equalities();
    for (Term set : counted) {
      Term cardinality = Terms.apply(SetSymbol.CARD, set);
      Term sum = count(List.of(set));
      // Two bounds, since an equality would make the sum a shared term.
      Term bounds = Terms.and(Terms.le(cardinality, sum), Terms.ge(cardinality, sum));
      lemmas.add(implies(equalities, bounds));
      // This follows from the rest, but only after trying each way to spread members over regions.
      Set<Term> members = membership.members(set);
      List<Term> premises = areDistinct(members);
      members.forEach(member -> premises.add(member(member, set)));
      lemmas.add(implies(and(premises), Terms.ge(cardinality, integer(members.size()))));
    }
    Map<Term, List<Term>> named = namedElements();
    List<Term> outside = named.getOrDefault(integer(0), List.of());
    named.remove(integer(0));
    named.forEach(
        (size, names) -> lemmas.add(implies(stay(names), Terms.ge(size, integer(names.size())))));
    long available = Domains.UNBOUNDED.size(Sets.elementOf(sort));
    if (available != Domains.INFINITE) {
      lemmas.add(
          implies(stay(outside), Terms.le(count(List.of()), integer(available - outside.size()))));
    }
    return lemmas;
  }

  /** The equalities between the sets, on which the choice of regions rests. */
  private Term equalities() {
    Map<Integer, Term> firstOfRoot = new HashMap<>();
    List<Term> equalities = new ArrayList<>();
    for (Term set : new TreeSet<>(sets)) {
      int root = membership.root(set);
      Term first = firstOfRoot.computeIfAbsent(root, r -> isEmpty(set) ? graph.term(r) : set);
      if (!first.equals(set)) {
        equalities.add(eq(first, set));
      }
    }
    return and(equalities);
  }

  /** The number of inserted elements and elements of regions that are in all the given sets. */
  private Term count(List<Term> within) {
    List<Term> summands = new ArrayList<>(List.of(integer(0)));
    List<Term> earlier = new ArrayList<>();
    for (Term element : inserted) {
      List<Term> conditions = differs(element, earlier);
      within.forEach(set -> conditions.add(member(element, set)));
      summands.add(Terms.ite(and(conditions), integer(1), integer(0)));
      earlier.add(element);
    }
    regions.forEach(
        (size, way) -> summands.add(within.stream().allMatch(contains(way)) ? size : integer(0)));
    return Terms.add(summands.toArray(Term[]::new));
  }

  /** Says that some elements are distinct, and are in the regions that they are in now. */
  private Term stay(List<Term> elements) {
    List<Term> facts = areDistinct(elements);
    for (Term element : elements) {
      facts.addAll(differs(element, inserted));
      for (Term set : counted) {
        Term atom = member(element, set);
        facts.add(membership.members(set).contains(element) ? atom : not(atom));
      }
    }
    return and(facts);
  }

  private static List<Term> areDistinct(Collection<Term> elements) {
    List<Term> facts = new ArrayList<>();
    if (elements.size() > 1) {
      facts.add(Terms.apply(Core.DISTINCT, List.copyOf(elements)));
    }
    return facts;
  }

  private static List<Term> differs(Term element, Collection<Term> others) {
    return new ArrayList<>(others.stream().map(other -> not(eq(element, other))).toList());
  }

  private static Term and(List<Term> formulas) {
    return Terms.apply(Core.AND, formulas);
  }

  /** Fills each region up to its size with values that no element has, and lists them by root. */
  void fillRegions(ModelBuilder model, Map<Integer, List<Term>> valuesOfRoot) {
    findRegions(new PlainEnvironment());
    Sort element = Sets.elementOf(sort);
    Set<Term> taken = new HashSet<>();
    membership.elements(element).forEach(name -> taken.add(model.valueOf(name)));
    Map<Term, List<Term>> named = namedElements();
    int next = 0;
    for (Map.Entry<Term, BitSet> region : regions.entrySet()) {
      long missing =
          model.valueOf(region.getKey()).number().smallNumerator()
              - named.getOrDefault(region.getKey(), List.of()).size();
      List<Term> values = new ArrayList<>();
      while (values.size() < missing) {
        if (next == model.domains().size(element)) {
          throw new UnsupportedFeatureException(
              "sets cannot count " + element + " when another theory makes it finite");
        }
        Term value = model.domains().value(element, next++);
        if (!taken.contains(value)) {
          values.add(value);
        }
      }
      region.getValue().stream()
          .forEach(
              root -> valuesOfRoot.computeIfAbsent(root, r -> new ArrayList<>()).addAll(values));
    }
  }
}
