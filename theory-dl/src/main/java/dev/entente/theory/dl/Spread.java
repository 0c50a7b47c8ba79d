package dev.entente.theory.dl;

import dev.entente.api.Environment;

/**
 * Parts all values that no cycle ties together, at once. Raising an edge's tail never violates it,
 * so the {@link Components} of the graph can be stacked one above the other, each keeping the
 * differences within it. This takes a pass over the whole graph, where a {@link Shift} is local.
 */
final class Spread {
  private final Environment environment;
  private final Nodes nodes;
  private final Graph graph;
  private final Network network;
  private final Disequalities disequalities;

  Spread(
      Environment environment,
      Nodes nodes,
      Graph graph,
      Network network,
      Disequalities disequalities) {
    this.environment = environment;
    this.nodes = nodes;
    this.graph = graph;
    this.network = network;
    this.disequalities = disequalities;
  }

  /** The work of a run. */
  int cost() {
    return nodes.size() + graph.size();
  }

  /** Changes nothing if a value would get too large, or a disequality would be violated. */
  void run() {
    if (!(network.potential() instanceof LongPotential potential)) {
      return;
    }
    environment.spend(cost());
    long[] amounts = new long[nodes.size()];
    if (!stack(new Components(graph, nodes.size()), potential, amounts)) {
      return;
    }
    moveAll(potential, amounts, 1);
    if (disequalities.anyViolated()) {
      moveAll(potential, amounts, -1);
    }
  }

  /** Works out how far each node moves; false if that is too far. */
  private boolean stack(Components components, LongPotential potential, long[] amounts) {
    long gap = gap();
    long top = 0;
    boolean[] placed = new boolean[amounts.length];
    for (int component = 0; component < components.size(); component++) {
      int from = components.start(component);
      int to = components.start(component + 1);
      long amount = Long.MIN_VALUE;
      for (int i = from; i < to; i++) {
        int node = components.member(i);
        amount = Math.max(amount, top + gap - potential.value(node));
        int position = graph.first(node, Graph.FORWARD);
        for (; position != Graph.END; position = graph.next(position, Graph.FORWARD)) {
          int head = graph.end(position, Graph.FORWARD);
          if (placed[head]) {
            amount = Math.max(amount, amounts[head] - potential.slackAt(position));
          }
        }
      }
      for (int i = from; i < to; i++) {
        int node = components.member(i);
        placed[node] = true;
        amounts[node] = amount;
        top = Math.max(top, potential.value(node) + amount);
      }
      if (top > Weights.LIMIT) {
        return false;
      }
    }
    return true;
  }

  /** Wider than the numbers that are usually added to a shared variable. */
  private long gap() {
    return 1 + 2L * nodes.size();
  }

  private static void moveAll(LongPotential potential, long[] amounts, int sign) {
    for (int node = 0; node < amounts.length; node++) {
      potential.move(node, sign * amounts[node]);
    }
  }
}
