package dev.entente.theory.dl.model;

import dev.entente.api.Environment;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.Weights;
import dev.entente.theory.dl.potential.LongPotential;
import dev.entente.theory.dl.potential.Solution;

/**
 * Changes the solution of the difference constraints so that fewer variables are equal by chance,
 * since each such equality can cost a case split. It gives each of the constraint graph's {@link
 * StronglyConnectedComponents} its own range of values.
 *
 * <p>The constraint {@code x - y <= w} is an edge from y to x, and raising y never violates it. So
 * the components can be placed one above another in topological order, each keeping the differences
 * within it. This takes a pass over the whole graph, whereas a {@link NodePerturbation} is local.
 */
public final class ComponentSeparation {
  private final Environment environment;
  private final Nodes nodes;
  private final Graph graph;
  private final Solution solution;
  private final Disequalities disequalities;

  public ComponentSeparation(
      Environment environment,
      Nodes nodes,
      Graph graph,
      Solution solution,
      Disequalities disequalities) {
    this.environment = environment;
    this.nodes = nodes;
    this.graph = graph;
    this.solution = solution;
    this.disequalities = disequalities;
  }

  /** The work of a run. */
  int cost() {
    return nodes.size() + graph.size();
  }

  /** Changes nothing if a value would get too large, or a disequality would be violated. */
  void run() {
    if (!(solution.potential() instanceof LongPotential potential)) {
      return;
    }
    environment.spend(cost());
    long[] amounts = new long[nodes.size()];
    if (!planMoves(new StronglyConnectedComponents(graph, nodes.size()), potential, amounts)) {
      return;
    }
    moveAll(potential, amounts, 1);
    if (disequalities.anyViolated()) {
      moveAll(potential, amounts, -1);
    }
  }

  /** Computes how far each node moves. Returns false if a value would get too large. */
  private boolean planMoves(
      StronglyConnectedComponents components, LongPotential potential, long[] amounts) {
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

  /**
   * The distance between components. It exceeds the usual offsets in shared terms like {@code x +
   * 1}.
   */
  private long gap() {
    return 1 + 2L * nodes.size();
  }

  private static void moveAll(LongPotential potential, long[] amounts, int sign) {
    for (int node = 0; node < amounts.length; node++) {
      potential.move(node, sign * amounts[node]);
    }
  }
}
