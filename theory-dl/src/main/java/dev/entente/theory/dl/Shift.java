package dev.entente.theory.dl;

import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for another model, to part values that are equal by accident. It moves a node up or down,
 * together with the nodes that edges without slack tie to it, by an amount that the other edges
 * allow and that violates no disequality.
 */
final class Shift {
  /** Judges the model after a shift. */
  interface Judge {
    /** Whether to keep the new values of these nodes. */
    boolean accepts(IntList moved);
  }

  /** A group is given up when finding it has taken this many steps. */
  private static final int BUDGET = 400;

  private static final int EDGES_PER_STEP = 4;
  private static final int ATTEMPTS = 3;

  /** Amounts are drawn from this many values for each node, so that few of them collide. */
  private static final int ROOM_PER_NODE = 16;

  private final Environment environment;
  private final Nodes nodes;
  private final Edges edges;
  private final Graph graph;
  private final Network network;
  private final Disequalities disequalities;
  private final SplittableRandom random;

  private final IntList group = new IntList();
  private final BitSet inGroup = new BitSet();

  Shift(
      Environment environment,
      Nodes nodes,
      Edges edges,
      Graph graph,
      Network network,
      Disequalities disequalities) {
    this.environment = environment;
    this.nodes = nodes;
    this.edges = edges;
    this.graph = graph;
    this.network = network;
    this.disequalities = disequalities;
    random = new SplittableRandom(environment.options().get(Options.SEED));
  }

  /** Tries to move a node, and tells whether it did. Without a judge, any shift will do. */
  boolean move(int node, @Nullable Judge judge) {
    return network.potential() instanceof LongPotential potential
        && (move(node, Graph.BACKWARD, potential, judge)
            || move(node, Graph.FORWARD, potential, judge));
  }

  private boolean move(int node, int direction, LongPotential potential, @Nullable Judge judge) {
    long room = gather(node, direction, potential) ? room(direction, potential) : 0;
    for (int attempt = 0; attempt < Math.min(ATTEMPTS, room); attempt++) {
      long amount = 1 + random.nextLong(room);
      amount = direction == Graph.BACKWARD ? amount : -amount;
      moveGroup(potential, amount);
      if (keepsDisequalities() && (judge == null || judge.accepts(group))) {
        return true;
      }
      moveGroup(potential, -amount);
    }
    return false;
  }

  /** Finds the nodes that must move with the given one; false if they are too many. */
  private boolean gather(int node, int direction, LongPotential potential) {
    while (!group.isEmpty()) {
      inGroup.clear(group.pop());
    }
    int steps = join(node);
    for (int i = 0; i < group.size() && steps <= BUDGET; i++) {
      int position = graph.first(group.get(i), direction);
      for (; position != Graph.END && steps <= BUDGET; position = graph.next(position, direction)) {
        int neighbour = graph.end(position, direction);
        if (potential.slackAt(position) == 0 && !inGroup.get(neighbour)) {
          steps += join(neighbour);
        }
      }
    }
    environment.spend(Math.min(steps, BUDGET));
    return steps <= BUDGET;
  }

  /** Adds a node to the group, and returns the steps that it will take to move it. */
  private int join(int node) {
    group.add(node);
    inGroup.set(node);
    return 1 + edges.degree(node) / EDGES_PER_STEP;
  }

  /** How far the group can move. */
  private long room(int direction, LongPotential potential) {
    long room = (long) ROOM_PER_NODE * nodes.size();
    for (int i = 0; i < group.size(); i++) {
      room = Math.min(room, Weights.LIMIT - Math.abs(potential.value(group.get(i))));
      int position = graph.first(group.get(i), direction);
      for (; position != Graph.END; position = graph.next(position, direction)) {
        if (!inGroup.get(graph.end(position, direction))) {
          room = Math.min(room, potential.slackAt(position));
        }
      }
    }
    return room;
  }

  private void moveGroup(LongPotential potential, long amount) {
    for (int i = 0; i < group.size(); i++) {
      potential.move(group.get(i), amount);
    }
  }

  private boolean keepsDisequalities() {
    for (int i = 0; i < group.size(); i++) {
      if (disequalities.isViolatedAt(group.get(i))) {
        return false;
      }
    }
    return true;
  }
}
