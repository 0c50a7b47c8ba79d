package dev.entente.theory.arrays.graph;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;

/**
 * Finds the arrays that must hold the same element at a given index, because only stores at other
 * indices lie between them. Such arrays are <em>weakly equivalent</em> at that index. The method is
 * a breadth-first search of the {@link StoreGraph}, whose vertices are arrays and whose edges are
 * stores, that does not cross the stores at the index.
 *
 * <p>The search starts from <em>sources</em>, the reads and constant arrays that show an element.
 * Each vertex gets its nearest source. Where two sources that show different elements meet, there
 * is a <em>clash</em>: the axioms of arrays do not hold yet.
 */
public final class WeakEquivalenceSearch {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final int[] rounds;
  private final int[] sources;
  private final int[] entries;
  private final IntList queue = new IntList();

  /** Triples: [source][other source][the arc between their regions, or NONE in one vertex]. */
  private final IntList clashes = new IntList();

  private int round;
  private int barrier;
  private int spread;
  private long work;

  public WeakEquivalenceSearch(StoreGraph graph) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.rounds = new int[graph.vertexCount()];
    this.sources = new int[graph.vertexCount()];
    this.entries = new int[graph.vertexCount()];
  }

  /**
   * Searches a component at one index, from the reads at that index and from the constant arrays.
   */
  public void fromSources(ConnectedComponent component, IntList column) {
    restart(graph.root(nodes.index(column.get(0))));
    seed(component.constants());
    seed(column);
    spread(NONE);
  }

  /**
   * Searches from one vertex, and tells whether another is reached.
   *
   * @param index the root of the index whose stores are not crossed, or {@code NONE}
   */
  public boolean connects(int from, int to, int index) {
    restart(index);
    reach(from, NONE, NONE);
    spread(to);
    return isReached(to);
  }

  /** Gives each region that no source reaches a negative number of its own as its source. */
  public void numberUnreachedRegions(ConnectedComponent component) {
    for (int i = 0; i < component.vertices().size(); i++) {
      int vertex = component.vertices().get(i);
      if (!isReached(vertex)) {
        reach(vertex, ~vertex, NONE);
        spread(NONE);
      }
    }
  }

  private void restart(int index) {
    round++;
    barrier = index;
    work += queue.size();
    queue.clear();
    clashes.clear();
    spread = 0;
  }

  private void seed(IntList seeds) {
    for (int i = 0; i < seeds.size(); i++) {
      int source = seeds.get(i);
      int vertex = graph.vertex(nodes.holder(source));
      if (isReached(vertex)) {
        meet(sources[vertex], source, NONE);
      } else {
        reach(vertex, source, NONE);
      }
    }
  }

  private void spread(int goal) {
    while (spread < queue.size() && (goal == NONE || !isReached(goal))) {
      int vertex = queue.get(spread++);
      for (int arc = graph.firstArc(vertex); arc != NONE; arc = graph.nextArc(arc)) {
        if (graph.label(arc) == barrier) {
          continue;
        }
        int target = graph.target(arc);
        if (!isReached(target)) {
          reach(target, sources[vertex], arc);
        } else if (sources[target] > sources[vertex]) {
          meet(sources[vertex], sources[target], arc);
        }
      }
    }
  }

  private void reach(int vertex, int source, int arc) {
    rounds[vertex] = round;
    sources[vertex] = source;
    entries[vertex] = arc;
    queue.add(vertex);
  }

  private void meet(int source, int otherSource, int arc) {
    if (graph.root(nodes.element(source)) != graph.root(nodes.element(otherSource))) {
      clashes.add(source);
      clashes.add(otherSource);
      clashes.add(arc);
    }
  }

  private boolean isReached(int vertex) {
    return rounds[vertex] == round;
  }

  /**
   * The nearest source of a vertex that has been reached; negative if no source reaches the vertex.
   */
  public int source(int vertex) {
    return sources[vertex];
  }

  public IntList clashes() {
    return clashes;
  }

  /** Appends the arcs that lead from a vertex back to where the search for it began. */
  public void traceBack(int vertex, IntList arcs) {
    for (int arc = entries[vertex]; arc != NONE; arc = entries[graph.origin(arc)]) {
      arcs.add(arc ^ 1);
    }
  }

  /** The number of vertices visited since the last call of this method. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
