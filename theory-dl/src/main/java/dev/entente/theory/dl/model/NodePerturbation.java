package dev.entente.theory.dl.model;

import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.Weights;
import dev.entente.theory.dl.potential.LongPotential;
import dev.entente.theory.dl.potential.Solution;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Changes the value of one variable in the solution of the difference constraints, to separate
 * values that are equal only by chance. Each such equality would otherwise cost a case split.
 *
 * <p>In the constraint graph, variables are nodes and constraints are edges. An edge's
 * <em>slack</em> is the amount by which the values could change before they violate the edge. The
 * node moves up or down together with a group: the nodes that edges of slack 0 force to follow. The
 * amount is random, but no more than the slack of any edge between the group and the other nodes. A
 * move that violates a disequality is taken back.
 */
public final class NodePerturbation {
  /** Decides whether a move is kept. */
  public interface Filter {
    /** Whether to keep the new values of these nodes. */
    boolean accepts(IntList moved);
  }

  /** A node stays where it is if finding its group takes more steps than this. */
  private static final int MAX_STEPS = 400;

  private static final int EDGES_PER_STEP = 4;
  private static final int ATTEMPTS = 3;

  /** Amounts are drawn from this many values for each node, so that few of them collide. */
  private static final int AMOUNTS_PER_NODE = 16;

  private final Environment environment;
  private final Nodes nodes;
  private final Edges edges;
  private final Graph graph;
  private final Solution solution;
  private final Disequalities disequalities;
  private final SplittableRandom random;

  private final IntList group = new IntList();
  private final BitSet inGroup = new BitSet();

  public NodePerturbation(
      Environment environment,
      Nodes nodes,
      Edges edges,
      Graph graph,
      Solution solution,
      Disequalities disequalities) {
    this.environment = environment;
    this.nodes = nodes;
    this.edges = edges;
    this.graph = graph;
    this.solution = solution;
    this.disequalities = disequalities;
    random = new SplittableRandom(environment.options().get(Options.SEED));
  }

  /** Tries to move a node, and tells whether it did. Without a filter, any move is kept. */
  public boolean move(int node, @Nullable Filter filter) {
    return solution.potential() instanceof LongPotential potential
        && (move(node, Graph.BACKWARD, potential, filter)
            || move(node, Graph.FORWARD, potential, filter));
  }

  private boolean move(int node, int direction, LongPotential potential, @Nullable Filter filter) {
    long room = collectGroup(node, direction, potential) ? room(direction, potential) : 0;
    for (int attempt = 0; attempt < Math.min(ATTEMPTS, room); attempt++) {
      long amount = 1 + random.nextLong(room);
      amount = direction == Graph.BACKWARD ? amount : -amount;
      moveGroup(potential, amount);
      if (keepsDisequalities() && (filter == null || filter.accepts(group))) {
        return true;
      }
      moveGroup(potential, -amount);
    }
    return false;
  }

  /** Finds the nodes that must move with the given node. Returns false if they are too many. */
  private boolean collectGroup(int node, int direction, LongPotential potential) {
    while (!group.isEmpty()) {
      inGroup.clear(group.pop());
    }
    int steps = addToGroup(node);
    for (int i = 0; i < group.size() && steps <= MAX_STEPS; i++) {
      int position = graph.first(group.get(i), direction);
      for (;
          position != Graph.END && steps <= MAX_STEPS;
          position = graph.next(position, direction)) {
        int neighbour = graph.end(position, direction);
        if (potential.slackAt(position) == 0 && !inGroup.get(neighbour)) {
          steps += addToGroup(neighbour);
        }
      }
    }
    environment.spend(Math.min(steps, MAX_STEPS));
    return steps <= MAX_STEPS;
  }

  /** Adds a node to the group, and returns the cost of moving that node, in steps. */
  private int addToGroup(int node) {
    group.add(node);
    inGroup.set(node);
    return 1 + edges.degree(node) / EDGES_PER_STEP;
  }

  /** How far the group can move. */
  private long room(int direction, LongPotential potential) {
    long room = (long) AMOUNTS_PER_NODE * nodes.size();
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
