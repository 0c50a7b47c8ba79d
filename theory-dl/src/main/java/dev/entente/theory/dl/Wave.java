package dev.entente.theory.dl;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * Dijkstra's search through the graph in one direction, with the {@link LongPotential#slackAt
 * slack} of an edge as its length. It advances in small steps, so that two waves can race.
 *
 * <p>Most edges that matter have no slack. The nodes behind them skip the heap and wait in order of
 * arrival, which also keeps the paths short.
 */
final class Wave {
  /** How many edges one step may follow, so that a hub does not hold up the other wave. */
  private static final int EDGES_PER_STEP = 16;

  private static final long UNREACHED = Long.MAX_VALUE;

  private final Graph graph;
  private final LongPotential potential;
  private final int direction;

  private long[] distances = new long[0];
  private int[] via = new int[0];
  private final IntList reached = new IntList();
  private final NodeHeap heap = new NodeHeap();

  /**
   * The nodes whose distance is final. The edges of those from {@link #expanded} on are to come.
   */
  private final IntList settled = new IntList();

  private int expanded;
  private int current;
  private int nextEdge;

  private int origin;
  private int goal;
  private long radius;
  private int horizon;
  private int work;

  Wave(Graph graph, LongPotential potential, int direction) {
    this.graph = graph;
    this.potential = potential;
    this.direction = direction;
  }

  void reserve(int nodes) {
    int old = distances.length;
    if (old < nodes) {
      distances = Arrays.copyOf(distances, nodes + old);
      via = Arrays.copyOf(via, distances.length);
      Arrays.fill(distances, old, distances.length, UNREACHED);
    }
  }

  /** Starts a search for the nodes nearer than the radius, over the edges before the horizon. */
  void start(int origin, int goal, long radius, int horizon) {
    while (!reached.isEmpty()) {
      distances[reached.pop()] = UNREACHED;
    }
    heap.clear();
    settled.clear();
    this.origin = origin;
    this.goal = goal;
    this.radius = radius;
    this.horizon = horizon;
    expanded = 0;
    work = 0;
    nextEdge = Graph.END;
    distances[origin] = 0;
    reached.add(origin);
    settled.add(origin);
  }

  /** Takes one step, and tells whether there is more to do: not once the goal is reached. */
  boolean advance() {
    if (nextEdge == Graph.END) {
      if (hasArrived() || (expanded == settled.size() && !settleNearest())) {
        return false;
      }
      current = settled.get(expanded++);
      nextEdge = graph.first(current, direction);
      work++;
    }
    int position = nextEdge;
    for (int i = 0; i < EDGES_PER_STEP && position != Graph.END; i++) {
      if (position < horizon) {
        follow(position);
      }
      position = graph.next(position, direction);
      work++;
    }
    nextEdge = position;
    return true;
  }

  private void follow(int position) {
    long slack = potential.slackAt(position);
    long distance = distances[current] + slack;
    int node = graph.end(position, direction);
    if (distance >= radius || distance >= distances[node]) {
      return;
    }
    if (distances[node] == UNREACHED) {
      reached.add(node);
    }
    distances[node] = distance;
    via[node] = position;
    if (slack == 0) {
      settled.add(node);
    } else {
      heap.add(node, distance);
    }
  }

  private boolean settleNearest() {
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int node = heap.removeLeast();
      if (distance == distances[node]) {
        settled.add(node);
        return true;
      }
    }
    return false;
  }

  boolean hasArrived() {
    return distances[goal] != UNREACHED;
  }

  /** Gives the literals of the path that reached the goal. */
  void tracePath(LiteralSink path) {
    if (!hasArrived()) {
      throw new IllegalStateException("no negative cycle passes through the edge");
    }
    for (int node = goal; node != origin; node = graph.end(via[node], 1 - direction)) {
      path.add(graph.literal(via[node]));
    }
  }

  /** How many nodes have been reached. */
  int size() {
    return reached.size();
  }

  int node(int index) {
    return reached.get(index);
  }

  /** The slack of the best path so far to a reached node; the least, once the wave has ended. */
  long distance(int node) {
    return distances[node];
  }

  /** The nodes and edges visited since the start. */
  int work() {
    return work;
  }
}
