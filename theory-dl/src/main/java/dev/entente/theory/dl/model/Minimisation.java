package dev.entente.theory.dl.model;

import dev.entente.api.Environment;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.theory.dl.graph.Difference;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.Weights;
import dev.entente.theory.dl.potential.Potential;
import dev.entente.theory.dl.potential.Solution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Minimises a difference {@code x - y} under the assumed constraints, by Dijkstra's algorithm.
 *
 * <p>The <em>slack</em> of an edge is how far its tail can be lowered before its head must follow.
 * So x can be lowered, relative to y, by the least total slack of a path from x to y, and without
 * end if there is no such path. Shared terms that are equal must stay so, which ties their nodes
 * together as if by edges without slack.
 *
 * <p>The lowered values may violate a disequality, or make two shared terms equal. They are then
 * raised again. Over the reals the optimum is still approached by models, since only finitely many
 * points on the line towards it have such a fault.
 */
public final class Minimisation implements ObjectiveMinimisation {
  /** What following an edge costs, in units of work. */
  private static final int EDGE_COST = 4;

  private final Environment environment;
  private final Nodes nodes;
  private final Weights weights;
  private final Graph graph;
  private final Solution solution;
  private final Disequalities disequalities;
  private final SharedTerms shared;

  private record Visit(int node, Rational distance) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return distance.compareTo(other.distance);
    }
  }

  public Minimisation(
      Environment environment,
      Nodes nodes,
      Weights weights,
      Graph graph,
      Solution solution,
      Disequalities disequalities,
      SharedTerms shared) {
    this.environment = environment;
    this.nodes = nodes;
    this.weights = weights;
    this.graph = graph;
    this.solution = solution;
    this.disequalities = disequalities;
    this.shared = shared;
  }

  @Override
  public Optional<Infimum> minimise(Term objective) {
    LinearForm form = LinearForm.of(objective);
    if (form.size() == 0) {
      return Optional.of(Infimum.of(form.constant()));
    }
    Difference difference =
        Difference.ofAtom(Terms.le(objective, Terms.numeral(Rational.ZERO, objective.sort())));
    if (difference == null) {
      return Optional.empty();
    }
    if (!nodes.has(difference.plus()) || !nodes.has(difference.minus())) {
      return Optional.of(Infimum.UNBOUNDED); // Nothing constrains that variable.
    }
    int plus = nodes.of(difference.plus(), difference.real());
    int minus = nodes.of(difference.minus(), difference.real());
    int[] classes = shared.classes();
    int[] ties = shared.ties(classes);
    Map<Integer, Rational> distances = slackDistances(plus, minus, ties, false);
    Rational room = distances.get(minus);
    if (room == null) {
      return Optional.of(Infimum.UNBOUNDED);
    }
    if (solution.potential().canMoveBy(room)) {
      move(distances, room, Rational.MINUS_ONE);
      if (disequalities.anyViolated() || !Arrays.equals(classes, shared.classes())) {
        move(distances, room, Rational.ONE);
      }
    }
    Rational least = solution.value(plus).subtract(solution.value(minus));
    if (difference.real()) {
      Rational rest = slackDistances(plus, minus, ties, true).getOrDefault(minus, Rational.ZERO);
      least = least.subtract(rest.divide(weights.scale()));
    }
    return Optional.of(Infimum.of(least.multiply(form.coefficient(0).abs()).add(form.constant())));
  }

  /** Moves each node by as much as is left of the room at its distance, up or down. */
  private void move(Map<Integer, Rational> distances, Rational room, Rational sign) {
    for (Map.Entry<Integer, Rational> node : distances.entrySet()) {
      solution.potential().move(node.getKey(), room.subtract(node.getValue()).multiply(sign));
    }
  }

  /**
   * The least total slack, in units of weight, from a source to each node up to a goal.
   *
   * @param ties for each node, the next in a ring of nodes that must move together
   * @param ignoresStrictness whether a strict edge gets back the unit that it has lost
   */
  private Map<Integer, Rational> slackDistances(
      int source, int goal, int[] ties, boolean ignoresStrictness) {
    Potential potential = solution.potential();
    Map<Integer, Rational> distances = new LinkedHashMap<>();
    PriorityQueue<Visit> queue = new PriorityQueue<>();
    queue.add(new Visit(source, Rational.ZERO));
    while (!queue.isEmpty() && !distances.containsKey(goal)) {
      Visit visit = queue.remove();
      if (distances.putIfAbsent(visit.node, visit.distance) != null) {
        continue;
      }
      Watchdog.poll();
      queue.add(new Visit(ties[visit.node], visit.distance));
      int position = graph.first(visit.node, Graph.FORWARD);
      for (; position != Graph.END; position = graph.next(position, Graph.FORWARD)) {
        int head = graph.end(position, Graph.FORWARD);
        if (!distances.containsKey(head)) {
          Rational slack =
              weight(graph.edge(position), ignoresStrictness)
                  .add(potential.difference(visit.node, head));
          queue.add(new Visit(head, visit.distance.add(slack)));
        }
        environment.spend(EDGE_COST);
      }
    }
    return distances;
  }

  private Rational weight(int edge, boolean ignoresStrictness) {
    Rational weight =
        weights.areSmall() ? Rational.of(weights.of(edge)) : Rational.of(weights.exact(edge));
    return ignoresStrictness && !Edges.isWeak(edge) ? weight.add(Rational.ONE) : weight;
  }
}
