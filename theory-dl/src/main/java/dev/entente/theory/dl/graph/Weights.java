package dev.entente.theory.dl.graph;

import dev.entente.api.term.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Turns the bound w of each difference constraint {@code x - y <= w} into an integer, the weight of
 * its edge in the constraint graph, so that one algorithm serves both Int and Real, and strict
 * bounds need no special case.
 *
 * <p>Over the integers, {@code x - y < w} is {@code x - y <= w - 1}: a strict edge loses one unit.
 * Real bounds follow the same rule, with a smaller unit, {@code 1 / scale}. The scale is a common
 * denominator of the bounds, times a number that is at least the length of any simple cycle. So a
 * cycle whose bounds have a positive sum does not turn negative when each strict edge loses a unit,
 * and a cycle whose sum is 0 turns negative exactly if it has a strict edge. Unlike the simplex,
 * this solver therefore needs no infinitesimal.
 *
 * <p>Weights are {@link #areSmall small} as long as no simple path can weigh more than {@link
 * #LIMIT}. Only then are they kept as {@code long}s.
 */
public final class Weights {
  /** Seven numbers of this size can be added without overflow. */
  public static final long LIMIT = 1L << 60;

  /** The bound on cycle length grows in large steps, because each step changes all weights. */
  private static final int CYCLE_GROWTH = 4;

  private final Nodes nodes;
  private final Edges edges;

  private Rational denominator = Rational.ONE;
  private long longestCycle = 1;
  private Rational scale = Rational.ONE;

  private int size;
  private long[] weights = new long[0];
  private boolean small = true;

  // A simple path leaves each node at most once, so it weighs at most the sum, over all nodes,
  // of the heaviest edge at each.
  private long[] heaviest = new long[0];
  private long heaviestPath;

  public Weights(Nodes nodes, Edges edges) {
    this.nodes = nodes;
    this.edges = edges;
  }

  /** Computes the weights of new edges, and tells whether the old weights were rescaled. */
  public boolean update() {
    boolean rescaled = updateScale();
    if (rescaled) {
      size = 0;
      heaviestPath = 0;
      Arrays.fill(heaviest, 0);
    }
    if (weights.length < edges.size()) {
      weights = Arrays.copyOf(weights, edges.size() + weights.length);
    }
    if (heaviest.length < nodes.size()) {
      heaviest = Arrays.copyOf(heaviest, nodes.size() + heaviest.length);
    }
    for (int edge = size; small && edge < edges.size(); edge += 2) {
      small = store(edge, scaledBound(edge));
    }
    size = edges.size();
    return rescaled;
  }

  private boolean updateScale() {
    for (int edge = size; edge < edges.size(); edge += 2) {
      if (!edges.bound(edge).isInteger()) {
        BigInteger missing = edges.bound(edge).multiply(denominator).denominator();
        denominator = denominator.multiply(Rational.of(missing));
      }
    }
    while (longestCycle < nodes.realCount()) {
      longestCycle *= CYCLE_GROWTH;
    }
    Rational old = scale;
    scale = denominator.multiply(Rational.of(longestCycle));
    return !scale.equals(old);
  }

  private boolean store(int edge, Rational weight) {
    if (!weight.isSmall() || Math.abs(weight.smallNumerator()) >= LIMIT) {
      return false;
    }
    weights[edge] = weight.smallNumerator();
    weights[edge + 1] = -weights[edge] - 1;
    long magnitude = Math.abs(weights[edge]) + 1;
    raiseHeaviest(edges.head(edge), magnitude);
    raiseHeaviest(edges.tail(edge), magnitude);
    return heaviestPath <= LIMIT;
  }

  private void raiseHeaviest(int node, long magnitude) {
    if (magnitude > heaviest[node]) {
      heaviestPath += magnitude - heaviest[node];
      heaviest[node] = magnitude;
    }
  }

  private Rational scaledBound(int edge) {
    return nodes.isReal(edges.head(edge)) ? edges.bound(edge).multiply(scale) : edges.bound(edge);
  }

  /** How many edges have a weight so far. */
  public int size() {
    return size;
  }

  /** Whether {@link #of} may be used. Once false, it stays false. */
  public boolean areSmall() {
    return small;
  }

  public long of(int edge) {
    return weights[edge];
  }

  /** The weight of an edge, whatever its size. */
  public BigInteger exact(int edge) {
    BigInteger weak = scaledBound(edge).numerator();
    return Edges.isWeak(edge) ? weak : weak.not();
  }

  /** How many units of weight make the number 1, between Real nodes. */
  public Rational scale() {
    return scale;
  }
}
