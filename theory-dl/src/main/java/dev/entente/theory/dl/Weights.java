package dev.entente.theory.dl;

import dev.entente.api.term.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Gives every edge an integer weight, so that one algorithm serves Int and Real.
 *
 * <p>Over the integers, the negation of {@code x - y <= w} is {@code y - x <= -w - 1}. Real bounds
 * are counted in units of {@code 1 / scale}, and then obey the same rule: the scale is a common
 * denominator of the bounds times a number that no simple cycle is longer than. A cycle whose
 * bounds have a positive sum therefore does not turn negative when each strict edge loses a unit,
 * and a cycle whose sum is 0 turns negative exactly if it has a strict edge. No infinitesimal is
 * left to choose when a model is built.
 *
 * <p>Weights are {@link #areSmall small} as long as no simple path can weigh more than {@link
 * #LIMIT}. Only then are they kept as {@code long}s.
 */
final class Weights {
  /** Seven numbers of this size can be added without overflow. */
  static final long LIMIT = 1L << 60;

  /**
   * The bound on the length of a cycle grows by this factor, as each step weighs all edges anew.
   */
  private static final int CYCLE_GROWTH = 4;

  private final Nodes nodes;
  private final Edges edges;

  private Rational denominator = Rational.ONE;
  private long longestCycle = 1;
  private Rational scale = Rational.ONE;

  private int size;
  private long[] weights = new long[0];
  private boolean small = true;

  // A simple path leaves each node at most once, so the sum of their heaviest edges bounds it.
  private long[] heaviest = new long[0];
  private long heaviestPath;

  Weights(Nodes nodes, Edges edges) {
    this.nodes = nodes;
    this.edges = edges;
  }

  /** Weighs the new edges, and tells whether the scale changed, and with it the old weights. */
  boolean update() {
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
    while (longestCycle < nodes.reals()) {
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

  /** How many edges have been weighed. */
  int size() {
    return size;
  }

  /** Whether {@link #of} may be used. Once false, it stays false. */
  boolean areSmall() {
    return small;
  }

  long of(int edge) {
    return weights[edge];
  }

  /** The weight of an edge, whatever its size. */
  BigInteger exact(int edge) {
    BigInteger weak = scaledBound(edge).numerator();
    return Edges.isWeak(edge) ? weak : weak.not();
  }

  /** How many units of weight make the number 1, between Real nodes. */
  Rational scale() {
    return scale;
  }
}
