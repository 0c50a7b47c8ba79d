package dev.entente.examples.order;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Core;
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
 * Decides a partial order by paths in a graph. A true {@code (below a b)} is an edge, and a true
 * equality is an edge each way. An atom is entailed exactly when its edges could be walked already.
 */
final class OrderSolver implements TheorySolver {
  private record Edge(Term from, Term to, int literal) {}

  private final TheoryContext context;
  private final Map<Integer, Term> atoms = new LinkedHashMap<>();
  private final Set<Term> terms = new LinkedHashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Set<Integer> assumed = new HashSet<>();
  private final Map<Integer, List<Integer>> reasons = new HashMap<>();

  OrderSolver(TheoryContext context) {
    this.context = context;
  }

  @Override
  public void register(Term atom, int literal) {
    atoms.put(literal, atom);
    terms.addAll(atom.arguments());
  }

  @Override
  public void share(Term term) {
    terms.add(term);
  }

  @Override
  public void assume(int literal) {
    assumed.add(literal);
    context.onBacktrack(() -> assumed.remove(literal));
    Term atom = atoms.get(literal); // Null for a negative literal.
    if (atom != null) {
      for (Edge edge : edgesOf(atom, literal)) {
        edges.add(edge);
        context.onBacktrack(() -> edges.remove(edges.size() - 1));
      }
    }
  }

  private static List<Edge> edgesOf(Term atom, int literal) {
    Edge up = new Edge(atom.argument(0), atom.argument(1), literal);
    return atom.is(Core.EQ) ? List.of(up, new Edge(up.to(), up.from(), literal)) : List.of(up);
  }

  @Override
  public Verdict check(Effort effort) {
    for (Map.Entry<Integer, Term> atom : atoms.entrySet()) {
      int literal = atom.getKey();
      Optional<List<Integer>> proof = prove(edgesOf(atom.getValue(), literal));
      if (proof.isPresent() && assumed.contains(Literals.negate(literal))) {
        LiteralSink conflict = context.conflict();
        proof.get().forEach(conflict::add);
        conflict.add(Literals.negate(literal));
        return Verdict.CONFLICT;
      }
      if (proof.isPresent() && context.propagate(literal)) {
        reasons.put(literal, proof.get());
      }
      if (context.shouldStop()) {
        return Verdict.GAVE_UP;
      }
    }
    return Verdict.CONSISTENT;
  }

  @Override
  public void explain(int literal, LiteralSink sink) {
    Objects.requireNonNull(reasons.get(literal)).forEach(sink::add);
  }

  /** The literals along a path for each of the wanted edges, if they all have one. */
  private Optional<List<Integer>> prove(List<Edge> wanted) {
    List<Integer> proof = new ArrayList<>();
    for (Edge goal : wanted) {
      Map<Term, Edge> arrivals = search(goal.from());
      for (Term at = goal.to(); !at.equals(goal.from()); ) {
        Edge last = arrivals.get(at);
        if (last == null) {
          return Optional.empty();
        }
        proof.add(last.literal());
        at = last.from();
      }
    }
    return Optional.of(proof);
  }

  /** For each other term above the start, the last edge of a shortest path to it. */
  private Map<Term, Edge> search(Term start) {
    Map<Term, Edge> arrivals = new LinkedHashMap<>();
    Deque<Term> frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty()) {
      Term at = frontier.remove();
      context.spend(edges.size());
      for (Edge edge : edges) {
        boolean leaves = edge.from().equals(at) && !edge.to().equals(start);
        if (leaves && arrivals.putIfAbsent(edge.to(), edge) == null) {
          frontier.add(edge.to());
        }
      }
    }
    return arrivals;
  }

  /** The terms on a cycle are one element, and the order is the paths and nothing more. */
  @Override
  public void buildModel(ModelBuilder model) {
    for (Term low : terms) {
      model.equate(low, low);
      for (Term high : search(low).keySet()) {
        if (search(high).containsKey(low)) {
          model.equate(low, high);
        } else {
          Term below = Terms.apply(Order.BELOW, low, high);
          model.assign(below, Terms.TRUE);
          model.tabulate(below);
        }
      }
    }
  }
}
