package dev.entente.theory.dl;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * The weight of the lightest path between every two nodes, kept up to date edge by edge. It knows
 * at once whether an edge is entailed or refuted, and so propagates every consequence.
 *
 * <p>A cell is {@code from * width + to}. Each change to a cell is an entry in a log, with the old
 * distance and the position of the edge that caused it; the entries of one cell are chained. The
 * log undoes changes, and it explains: a path that edge {@code e} improved is {@code e} between two
 * paths that are older than {@code e}. Changes that will never be undone are not logged, and the
 * cell keeps only the last edge.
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
  private final Consequences consequences;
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
  private final long[] onward;
  private final IntList pending = new IntList();

  /** An empty matrix with room for the given number of nodes. */
  DistanceMatrix(int width, Edges edges, Weights weights, Graph graph, Consequences consequences) {
    this.width = width;
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.consequences = consequences;
    distances = new long[width * width];
    versions = new int[width * width];
    firstInCell = new int[width * width];
    targets = new int[width];
    onward = new long[width];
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

  /** Starts to watch the edges that are new. Until then it propagates none of them. */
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

  /** Propagates an entailed edge, unless it is the first half of an equality to be entailed. */
  void propagate(int edge) {
    if (!edges.isHalfOfEquality(edge) || entails(edges.partner(edge))) {
      consequences.add(edge);
    }
  }

  /**
   * Takes in the edge at a position of the graph, and returns the work that it took. A path from x
   * to y can gain by the edge only if those from x to its head and from its tail to y both do.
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

  private int collectTargets(int tailRow, int headRow, long weight) {
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      long fromHead = distances[headRow + node];
      if (fromHead != NO_PATH && weight + fromHead < distances[tailRow + node]) {
        targets[count] = node;
        onward[count++] = weight + fromHead;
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
      long distance = toTail + onward[i];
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
   * Gives the literals of a path that entails an edge, and that uses only edges before the horizon.
   * There must be one, and no permanent edge may lie beyond the horizon. Where the edge is heavier
   * than it need be, the difference is spent on older paths, which make for better lemmas.
   */
  void explain(int edge, int horizon, LiteralSink path) {
    long spare = weights.of(edge) - distanceBefore(cell(edge), horizon);
    expect(edges.tail(edge), edges.head(edge), horizon);
    while (!pending.isEmpty()) {
      int before = pending.pop();
      int to = pending.pop();
      int from = pending.pop();
      int version = versions[from * width + to];
      long distance = distances[from * width + to];
      while (version >= 0) {
        long older = oldDistances[version];
        if (position(version) < before) {
          if (older == NO_PATH || older - distance > spare) {
            break;
          }
          spare -= older - distance;
        }
        distance = older;
        version = log[ENTRY_SIZE * version + PREVIOUS];
      }
      int position = position(version);
      path.add(graph.literal(position));
      expect(from, graph.end(position, Graph.BACKWARD), position);
      expect(graph.end(position, Graph.FORWARD), to, position);
    }
  }

  private void expect(int from, int to, int before) {
    if (from != to) {
      pending.add(from);
      pending.add(to);
      pending.add(before);
    }
  }

  private long distanceBefore(int cell, int horizon) {
    long distance = distances[cell];
    int version = versions[cell];
    while (version >= 0 && position(version) >= horizon) {
      distance = oldDistances[version];
      version = log[ENTRY_SIZE * version + PREVIOUS];
    }
    return distance;
  }

  private int position(int version) {
    return version < 0 ? ~version : log[ENTRY_SIZE * version + POSITION];
  }
}
