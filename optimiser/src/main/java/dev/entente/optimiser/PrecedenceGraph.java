package dev.entente.optimiser;

import dev.entente.api.Environment;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Some {@link Precedence}s that all hold, and the least distances between variables that follow
 * from them: their longest paths, by the Bellman-Ford algorithm. Every path gives a valid distance,
 * so the algorithm may end early.
 */
final class PrecedenceGraph {
  /** The search for paths ends after following each precedence this often, on average. */
  private static final int MAX_PASSES = 20;

  private final Environment environment;
  private final Map<Term, List<Precedence>> leaving = new HashMap<>();
  private final Map<Term, List<Precedence>> entering = new HashMap<>();
  private long size;

  PrecedenceGraph(Environment environment) {
    this.environment = environment;
  }

  void add(Precedence precedence) {
    leaving.computeIfAbsent(precedence.before(), unused -> new ArrayList<>()).add(precedence);
    entering.computeIfAbsent(precedence.after(), unused -> new ArrayList<>()).add(precedence);
    size++;
  }

  /** For each variable x that has one: a lower bound on {@code x - origin}. */
  Map<Term, Rational> distancesFrom(Term origin) {
    return longestPaths(origin, true);
  }

  /** For each variable x that has one: a lower bound on {@code end - x}. */
  Map<Term, Rational> distancesTo(Term end) {
    return longestPaths(end, false);
  }

  private Map<Term, Rational> longestPaths(Term source, boolean forward) {
    Map<Term, Rational> distances = new HashMap<>(Map.of(source, Rational.ZERO));
    Set<Term> waiting = new LinkedHashSet<>(List.of(source));
    long stepsLeft = MAX_PASSES * size;
    while (!waiting.isEmpty() && stepsLeft > 0 && !environment.shouldStop()) {
      Term node = waiting.iterator().next();
      waiting.remove(node);
      Rational reached = Objects.requireNonNull(distances.get(node));
      List<Precedence> edges = (forward ? leaving : entering).getOrDefault(node, List.of());
      for (Precedence edge : edges) {
        Term next = forward ? edge.after() : edge.before();
        Rational distance = reached.add(edge.gap());
        Rational known = distances.get(next);
        if (known == null || distance.compareTo(known) > 0) {
          distances.put(next, distance);
          waiting.add(next);
        }
      }
      stepsLeft -= edges.size();
      environment.spend(edges.size());
    }
    return distances;
  }
}
