package dev.entente.theory.dl.propagation;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Weights;
import java.util.Arrays;

/**
 * Finds every atom that the assumed difference constraints entail. It keeps the weight of the
 * shortest path between every two nodes of the constraint graph, updated as each edge is added. The
 * atom {@code x - y <= w} is entailed exactly if the distance from y to x is at most w, so the
 * matrix propagates every entailed atom. This is exhaustive theory propagation (Nieuwenhuis and
 * Oliveras, "DPLL(T) with Exhaustive Theory Propagation and Its Application to Difference Logic").
 *
 * <p>The distance between two nodes is in the cell {@code from * width + to}. Each change to a cell
 * is logged with the old distance and the position of the edge that caused the change, and the
 * entries of one cell are linked. The log serves to backtrack, and also to explain: if edge {@code
 * e} shortened a path, the new path is {@code e} between two paths that are older than {@code e}.
 * Changes at level 0 are never undone, so they are not logged, and the cell remembers only the last
 * edge.
 */
final class DistanceMatrix {
  private static final long NO_PATH = Long.MAX_VALUE;

  // A log entry: [cell][the cell's previous version][position of the edge].
  private static final int CELL = 0;
  private static final int PREVIOUS = 1;
  private static final int POSITION = 2;
  private static final int ENTRY_SIZE = 3;

  /** Scanning a row and a column costs one unit of work for so many nodes. */
  private static final int NODES_PER_WORK = 4;

  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final PropagatedLiterals propagated;
  private final int width;
  private int nodes;

  private final long[] distances;

  /** A cell's latest log entry, or else the complement of the position of its last edge. */
  private final int[] versions;

  private int[] log = new int[ENTRY_SIZE * 1024];
  private long[] oldDistances = new long[1024];
  private int logSize;

  // The registered edges between the nodes of each cell, as linked lists.
  private final int[] firstInCell;
  private final IntList nextInCell = new IntList();

  private final int[] targets;
  private final long[] viaEdgeToTarget;

  /** The parts of a path that are still to be explained, as triples: from, to, graph size. */
  private final IntList subpaths = new IntList();

  /** An empty matrix with room for the given number of nodes. */
  DistanceMatrix(
      int width, Edges edges, Weights weights, Graph graph, PropagatedLiterals propagated) {
    this.width = width;
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.propagated = propagated;
    distances = new long[width * width];
    versions = new int[width * width];
    firstInCell = new int[width * width];
    targets = new int[width];
    viaEdgeToTarget = new long[width];
    Arrays.fill(distances, NO_PATH);
    Arrays.fill(versions, ~0);
    Arrays.fill(firstInCell, Edges.NONE);
    for (int node = 0; node < width; node++) {
      distances[node * width + node] = 0;
    }
  }

  int width() {
    return width;
  }

  int logSize() {
    return logSize;
  }

  /** Enters newly registered edges in their cells. Only such edges are propagated. */
  void watchNewEdges() {
    for (int edge = nextInCell.size(); edge < edges.size(); edge++) {
      nextInCell.add(firstInCell[cell(edge)]);
      firstInCell[cell(edge)] = edge;
    }
  }

  private int cell(int edge) {
    return edges.tail(edge) * width + edges.head(edge);
  }

  boolean entails(int edge) {
    return distances[cell(edge)] <= weights.of(edge);
  }

  /** Propagates an entailed edge. Half of an equality waits until its partner is entailed too. */
  void propagate(int edge) {
    if (!edges.isHalfOfEquality(edge) || entails(edges.partner(edge))) {
      propagated.add(edge);
    }
  }

  /**
   * Adds the edge at a position of the graph, and returns the work done. The edge can shorten the
   * path from x to y only if it shortens both the path from x to its head and the path from its
   * tail to y.
   */
  long add(int position, boolean permanent) {
    int edge = graph.edge(position);
    int tail = edges.tail(edge);
    int head = edges.head(edge);
    long weight = weights.of(edge);
    nodes = Math.max(nodes, Math.max(tail, head) + 1);
    int count = collectTargets(tail * width, head * width, weight);
    long work = nodes / NODES_PER_WORK;
    for (int row = 0, end = nodes * width; row < end; row += width) {
      long toTail = distances[row + tail];
      if (toTail != NO_PATH && toTail + weight < distances[row + head]) {
        improveRow(row, toTail, count, position, permanent);
        work += count;
      }
    }
    return work;
  }

  /** Lists the nodes that the new edge brings closer to its tail, and returns their number. */
  private int collectTargets(int tailRow, int headRow, long weight) {
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      long fromHead = distances[headRow + node];
      if (fromHead != NO_PATH && weight + fromHead < distances[tailRow + node]) {
        targets[count] = node;
        viaEdgeToTarget[count++] = weight + fromHead;
      }
    }
    return count;
  }

  private void improveRow(int row, long toTail, int count, int position, boolean permanent) {
    if (logSize + count > oldDistances.length) {
      oldDistances = Arrays.copyOf(oldDistances, 2 * (logSize + count));
      log = Arrays.copyOf(log, ENTRY_SIZE * oldDistances.length);
    }
    for (int i = 0; i < count; i++) {
      int cell = row + targets[i];
      long distance = toTail + viaEdgeToTarget[i];
      long old = distances[cell];
      if (distance < old) {
        distances[cell] = distance;
        versions[cell] = permanent ? ~position : record(cell, old, position);
        if (firstInCell[cell] != Edges.NONE) {
          propagateBetween(cell, distance, old);
        }
      }
    }
  }

  private int record(int cell, long old, int position) {
    int entry = ENTRY_SIZE * logSize;
    log[entry + CELL] = cell;
    log[entry + PREVIOUS] = versions[cell];
    log[entry + POSITION] = position;
    oldDistances[logSize] = old;
    return logSize++;
  }

  private void propagateBetween(int cell, long distance, long old) {
    for (int edge = firstInCell[cell]; edge != Edges.NONE; edge = nextInCell.get(edge)) {
      if (distance <= weights.of(edge) && weights.of(edge) < old) {
        propagate(edge);
      }
    }
  }

  /** Undoes the edges from the given position on. */
  void truncate(int size) {
    int top = logSize;
    while (top > 0 && log[ENTRY_SIZE * (top - 1) + POSITION] >= size) {
      top--;
      int cell = log[ENTRY_SIZE * top + CELL];
      distances[cell] = oldDistances[top];
      versions[cell] = log[ENTRY_SIZE * top + PREVIOUS];
    }
    logSize = top;
  }

  /**
   * Gives the literals of a path that entailed an edge when the graph had the given size, which
   * must cover all of level 0. If the edge is heavier than the shortest path, the surplus is used
   * to choose longer but older subpaths. Older literals make better learned clauses.
   */
  void explain(int edge, int graphSize, LiteralSink path) {
    long surplus = weights.of(edge) - distanceBefore(cell(edge), graphSize);
    pushSubpath(edges.tail(edge), edges.head(edge), graphSize);
    while (!subpaths.isEmpty()) {
      int before = subpaths.pop();
      int to = subpaths.pop();
      int from = subpaths.pop();
      int version = versions[from * width + to];
      long distance = distances[from * width + to];
      while (version >= 0) {
        long older = oldDistances[version];
        if (position(version) < before) {
          if (older == NO_PATH || older - distance > surplus) {
            break;
          }
          surplus -= older - distance;
        }
        distance = older;
        version = log[ENTRY_SIZE * version + PREVIOUS];
      }
      int position = position(version);
      path.add(graph.literal(position));
      pushSubpath(from, graph.end(position, Graph.BACKWARD), position);
      pushSubpath(graph.end(position, Graph.FORWARD), to, position);
    }
  }

  private void pushSubpath(int from, int to, int before) {
    if (from != to) {
      subpaths.add(from);
      subpaths.add(to);
      subpaths.add(before);
    }
  }

  private long distanceBefore(int cell, int graphSize) {
    long distance = distances[cell];
    int version = versions[cell];
    while (version >= 0 && position(version) >= graphSize) {
      distance = oldDistances[version];
      version = log[ENTRY_SIZE * version + PREVIOUS];
    }
    return distance;
  }

  private int position(int version) {
    return version < 0 ? ~version : log[ENTRY_SIZE * version + POSITION];
  }
}
