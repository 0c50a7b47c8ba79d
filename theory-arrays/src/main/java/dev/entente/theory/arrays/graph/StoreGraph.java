package dev.entente.theory.arrays.graph;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The graph of which arrays are made from which by stores: the <em>weak equivalence graph</em> of
 * Christ and Hoenicke ("Weakly Equivalent Arrays"). It is built afresh for given classes of equal
 * terms, the e-graph's or proposed ones. A vertex is a class of arrays. Each {@code store(a, i, v)}
 * is an edge between its own class and that of a: the two have the same elements everywhere but at
 * i. The graph also sorts the arrays and their reads into {@link ConnectedComponent}s.
 *
 * <p>An <em>arc</em> is an edge with a direction; arcs {@code 2e} and {@code 2e + 1} are opposite.
 */
public final class StoreGraph {
  private final ArrayNodes nodes;
  private final int[] roots;
  private final int[] vertexOfRoot;
  private final IntList oldestNodes = new IntList();
  private final List<ConnectedComponent> components = new ArrayList<>();
  private final int[] componentOfVertex;
  private final int[] firstArcs;
  private final int[] nextArcs;
  private final int[] targets;
  private final int[] labels;
  private final BitSet written = new BitSet();

  /** For each vertex, how many stores are in its class. */
  private final int[] storeCounts;

  /** The components that are {@link #isTreeOfStores trees of stores}, by their numbers. */
  private final BitSet trees = new BitSet();

  public StoreGraph(ArrayNodes nodes, int[] roots) {
    this.nodes = nodes;
    this.roots = roots;
    vertexOfRoot = filled(roots.length);
    numberVertices();
    componentOfVertex = filled(vertexCount());
    firstArcs = filled(vertexCount());
    nextArcs = new int[2 * nodes.stores().size()];
    targets = new int[nextArcs.length];
    labels = new int[nodes.stores().size()];
    storeCounts = new int[vertexCount()];
    addEdges();
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      if (componentOfVertex[vertex] == NONE) {
        addComponent(vertex);
      }
    }
    distributeSources();
  }

  public static int[] filled(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  private void numberVertices() {
    for (int i = 0; i < nodes.arrays().size(); i++) {
      int node = nodes.arrays().get(i);
      if (vertex(node) == NONE) {
        vertexOfRoot[roots[node]] = vertexCount();
        oldestNodes.add(node);
      }
    }
  }

  private void addEdges() {
    for (int edge = 0; edge < labels.length; edge++) {
      int store = nodes.stores().get(edge);
      labels[edge] = roots[nodes.index(store)];
      written.set(labels[edge]);
      storeCounts[vertex(store)]++;
      addArc(2 * edge, vertex(store), vertex(nodes.array(store)));
      addArc(2 * edge + 1, vertex(nodes.array(store)), vertex(store));
    }
  }

  private void addArc(int arc, int from, int to) {
    targets[arc] = to;
    if (from != to) {
      nextArcs[arc] = firstArcs[from];
      firstArcs[from] = arc;
    }
  }

  private void addComponent(int start) {
    ConnectedComponent component = new ConnectedComponent(nodes.term(oldestNode(start)).sort());
    IntList vertices = component.vertices();
    vertices.add(start);
    componentOfVertex[start] = components.size();
    for (int i = 0; i < vertices.size(); i++) {
      for (int arc = firstArc(vertices.get(i)); arc != NONE; arc = nextArc(arc)) {
        if (componentOfVertex[target(arc)] == NONE) {
          componentOfVertex[target(arc)] = components.size();
          vertices.add(target(arc));
        }
      }
    }
    int bases = 0;
    int stores = 0;
    for (int i = 0; i < vertices.size(); i++) {
      bases += storeCounts[vertices.get(i)] == 0 ? 1 : 0;
      stores += storeCounts[vertices.get(i)];
    }
    trees.set(components.size(), bases == 1 && stores == vertices.size() - 1);
    components.add(component);
  }

  private void distributeSources() {
    for (int i = 0; i < nodes.constants().size(); i++) {
      int constant = nodes.constants().get(i);
      component(vertex(constant)).constants().add(constant);
      if (storeCounts[vertex(constant)] > 0) {
        trees.clear(componentOfVertex[vertex(constant)]);
      }
    }
    PairTable columnNumbers = new PairTable();
    for (int i = 0; i < nodes.reads().size(); i++) {
      int read = nodes.reads().get(i);
      ConnectedComponent component = component(vertex(nodes.array(read)));
      List<IntList> columns = component.columns();
      int firstNode = oldestNode(component.vertices().get(0));
      int number = columnNumbers.putIfAbsent(firstNode, root(nodes.index(read)), columns.size());
      if (number == PairTable.ABSENT) {
        number = columns.size();
        columns.add(new IntList());
      }
      columns.get(number).add(read);
    }
  }

  public ArrayNodes nodes() {
    return nodes;
  }

  /** The root of a node in the partition that this graph is for. */
  public int root(int node) {
    return roots[node];
  }

  /** The number of nodes that there were when this graph was made. */
  public int nodeCount() {
    return roots.length;
  }

  /** Whether some store is at an index of the same class. */
  boolean isWritten(int index) {
    return written.get(roots[index]);
  }

  public int vertexCount() {
    return oldestNodes.size();
  }

  public int vertex(int array) {
    return vertexOfRoot[roots[array]];
  }

  public int oldestNode(int vertex) {
    return oldestNodes.get(vertex);
  }

  public List<ConnectedComponent> components() {
    return components;
  }

  public ConnectedComponent component(int vertex) {
    return components.get(componentOfVertex[vertex]);
  }

  /**
   * Whether each array of a component is built from one base array by stores in just one way, and
   * no array but the base is a constant array.
   */
  public boolean isTreeOfStores(ConnectedComponent component) {
    return trees.get(componentOfVertex[component.vertices().get(0)]);
  }

  public int firstArc(int vertex) {
    return firstArcs[vertex];
  }

  public int nextArc(int arc) {
    return nextArcs[arc];
  }

  public int origin(int arc) {
    return targets[arc ^ 1];
  }

  public int target(int arc) {
    return targets[arc];
  }

  /** The root of the index of an arc's store. */
  public int label(int arc) {
    return labels[arc >> 1];
  }

  public int store(int arc) {
    return nodes.stores().get(arc >> 1);
  }

  /** Whether an arc leads from its store to the array that the store changes. */
  public boolean descends(int arc) {
    return (arc & 1) == 0;
  }

  /** The node that an arc leaves from: its store, or the array that the store changes. */
  public int originNode(int arc) {
    return descends(arc) ? store(arc) : nodes.array(store(arc));
  }

  public int targetNode(int arc) {
    return originNode(arc ^ 1);
  }
}
