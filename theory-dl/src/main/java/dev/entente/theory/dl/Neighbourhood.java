package dev.entente.theory.dl;

/**
 * Propagation for graphs of any size. It explores a little way back from a new edge's tail and on
 * from its head, and propagates the edges that a path across the two regions makes redundant.
 */
final class Neighbourhood {
  /** How many nodes and edges each of the two waves may visit. */
  private static final int WAVE_BUDGET = 32;

  /** How many registered edges may be tried. */
  private static final int CANDIDATE_BUDGET = 512;

  private final Edges edges;
  private final Graph graph;
  private final LongPotential potential;
  private final Consequences consequences;
  private final Wave before;
  private final Wave after;

  Neighbourhood(Edges edges, Graph graph, LongPotential potential, Consequences consequences) {
    this.edges = edges;
    this.graph = graph;
    this.potential = potential;
    this.consequences = consequences;
    before = new Wave(graph, potential, Graph.BACKWARD);
    after = new Wave(graph, potential, Graph.FORWARD);
  }

  void reserve(int nodes) {
    before.reserve(nodes);
    after.reserve(nodes);
  }

  /** Propagates around an edge of the graph, and returns the work that it took. */
  int propagate(int edge) {
    long leaving = explore(before, edges.tail(edge));
    long entering = explore(after, edges.head(edge));
    Wave side = leaving <= entering ? before : after;
    long slack = potential.slack(edge);
    int tried = 0;
    for (int i = 0; i < side.size(); i++) {
      int next = edges.firstLeaving(side.node(i));
      for (; next != Edges.NONE && tried < CANDIDATE_BUDGET; next = edges.nextLeaving(next)) {
        tryCandidate(side == before ? next : Edges.negate(next), slack);
        tried++;
      }
    }
    return before.work() + after.work() + tried;
  }

  /** Runs a wave, and returns how many registered edges leave the nodes that it reached. */
  private long explore(Wave wave, int origin) {
    wave.start(origin, Wave.NOWHERE, Weights.LIMIT, graph.size());
    boolean more = true;
    while (more && wave.work() < WAVE_BUDGET) {
      more = wave.advance();
    }
    long degree = 0;
    for (int i = 0; i < wave.size(); i++) {
      degree += edges.degree(wave.node(i));
    }
    return degree;
  }

  /** Between the same two nodes, the lighter of a path and an edge is the one with less slack. */
  private void tryCandidate(int candidate, long bridge) {
    int tail = edges.tail(candidate);
    int head = edges.head(candidate);
    if (before.hasReached(tail)
        && after.hasReached(head)
        && before.distance(tail) + bridge + after.distance(head) <= potential.slack(candidate)
        && !edges.isHalfOfEquality(candidate)) {
      consequences.add(candidate);
    }
  }
}
