package dev.entente.theory.dl.potential;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.theory.dl.graph.Graph;
import java.util.Arrays;

/**
 * Finds the variables whose values must change to satisfy a new difference constraint, for {@link
 * LongPotential}. It is Dijkstra's shortest-path search through the constraint graph, along the
 * edges or against them. The length of an edge is its {@link LongPotential#slackAt slack}: how far
 * the values are from violating its constraint. It advances in small steps, so that {@link
 * LongPotential} can run two searches in turns.
 *
 * <p>Most edges that a repair follows have no slack. A node reached by such an edge is settled at
 * once, in order of arrival. That saves the heap operations, and keeps the paths short.
 */
final class DijkstraSearch {
  /**
   * How many edges one step may follow, so that a node of high degree cannot delay the other
   * search.
   */
  private static final int EDGES_PER_STEP = 16;

  private static final long UNREACHED = Long.MAX_VALUE;

  private final Graph graph;
  private final LongPotential potential;
  private final int direction;

  private long[] distances = new long[0];
  private int[] parentEdges = new int[0];
  private final IntList reached = new IntList();
  private final NodeHeap heap = new NodeHeap();

  /**
   * The nodes whose distance is final. The first {@link #expanded} have had their edges followed.
   */
  private final IntList settled = new IntList();

  private int expanded;
  private int current;
  private int nextEdge;

  private int origin;
  private int goal;
  private long radius;
  private int graphSize;
  private int work;

  DijkstraSearch(Graph graph, LongPotential potential, int direction) {
    this.graph = graph;
    this.potential = potential;
    this.direction = direction;
  }

  void reserve(int nodes) {
    int old = distances.length;
    if (old < nodes) {
      distances = Arrays.copyOf(distances, nodes + old);
      parentEdges = Arrays.copyOf(parentEdges, distances.length);
      Arrays.fill(distances, old, distances.length, UNREACHED);
    }
  }

  /** Starts to look for the nodes nearer than the radius, over the first edges of the graph. */
  void start(int origin, int goal, long radius, int graphSize) {
    while (!reached.isEmpty()) {
      distances[reached.pop()] = UNREACHED;
    }
    heap.clear();
    settled.clear();
    this.origin = origin;
    this.goal = goal;
    this.radius = radius;
    this.graphSize = graphSize;
    expanded = 0;
    work = 0;
    nextEdge = Graph.END;
    distances[origin] = 0;
    reached.add(origin);
    settled.add(origin);
  }

  /** Takes one step. Returns false once the goal is reached, or no node is left in the radius. */
  boolean advance() {
    if (nextEdge == Graph.END) {
      if (reachedGoal() || (expanded == settled.size() && !settleNearest())) {
        return false;
      }
      current = settled.get(expanded++);
      nextEdge = graph.first(current, direction);
      work++;
    }
    int position = nextEdge;
    for (int i = 0; i < EDGES_PER_STEP && position != Graph.END; i++) {
      if (position < graphSize) {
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
    parentEdges[node] = position;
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

  boolean reachedGoal() {
    return distances[goal] != UNREACHED;
  }

  /** Gives the literals of the path that reached the goal. */
  void tracePath(LiteralSink path) {
    if (!reachedGoal()) {
      throw new IllegalStateException("no negative cycle passes through the edge");
    }
    for (int node = goal; node != origin; node = graph.end(parentEdges[node], 1 - direction)) {
      path.add(graph.literal(parentEdges[node]));
    }
  }

  /** How many nodes have been reached. */
  int size() {
    return reached.size();
  }

  int node(int index) {
    return reached.get(index);
  }

  /** The slack of the best path so far to a reached node; the least, once the search has ended. */
  long distance(int node) {
    return distances[node];
  }

  /** The nodes and edges visited since the start. */
  int work() {
    return work;
  }
}
