package dev.entente.theory.dl.graph;

import dev.entente.api.Literals;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The atoms of difference logic as weighted edges between variables, whether or not they are
 * assumed; the {@link Graph} holds those that are. An edge leads from its <em>tail</em> to its
 * <em>head</em>, and stands for the constraint {@code head - tail <= weight}.
 *
 * <p>Edges are numbered in pairs. The even edge is a weak bound, such as {@code x - y <= 3}. The
 * odd edge is its negation, the strict bound {@code y - x < -3}. An inequality has one pair. An
 * equality has two pairs, which are called <em>partners</em>, and it holds when both of their weak
 * edges do.
 */
public final class Edges {
  /** Stands where there is no edge. */
  public static final int NONE = -1;

  private final Nodes nodes;
  private final IntList heads = new IntList();
  private final IntList literals = new IntList();
  private final IntList partners = new IntList();
  private final List<Rational> bounds = new ArrayList<>();
  private final IntList edgeOfLiteral = new IntList();

  // The edges that leave each node, as linked lists. Their negations enter the node.
  private final IntList firstLeaving = new IntList();
  private final IntList nextLeaving = new IntList();
  private final IntList degrees = new IntList();

  // The weak edge of the first pair between two nodes: by the nodes, and by any pair between them.
  private final Map<Long, Integer> firstBetween = new HashMap<>();
  private final IntList firstPairs = new IntList();

  public Edges(Nodes nodes) {
    this.nodes = nodes;
  }

  /** Makes the edges of an atom. */
  public void add(Term atom, int literal) {
    Difference difference = Difference.ofAtom(atom);
    if (difference == null) {
      throw new UnsupportedFeatureException(atom + " is outside difference logic");
    }
    int plus = nodes.of(difference.plus(), difference.real());
    int minus = nodes.of(difference.minus(), difference.real());
    Rational constant = difference.constant();
    int first = size();
    boolean strict = atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT);
    int weak = strict ? Literals.negate(literal) : literal;
    if (atom.is(Core.EQ)) {
      addPair(minus, plus, constant.negate(), weak, first + 2);
      addPair(plus, minus, constant, weak, first);
    } else if (atom.is(Arithmetic.LE) || atom.is(Arithmetic.GT)) {
      addPair(minus, plus, constant.negate(), weak, NONE);
    } else {
      addPair(plus, minus, constant, weak, NONE);
    }
    edgeOfLiteral.growTo((literal | 1) + 1, NONE);
    edgeOfLiteral.set(weak, first);
    edgeOfLiteral.set(Literals.negate(weak), first + 1);
  }

  private void addPair(int tail, int head, Rational bound, int literal, int partner) {
    bounds.add(nodes.isReal(head) ? bound : bound.floor());
    partners.add(partner);
    joinParallels(Math.min(tail, head), Math.max(tail, head));
    addEdge(tail, head, literal);
    addEdge(head, tail, Literals.negate(literal));
  }

  private void joinParallels(int low, int high) {
    // The multiplier is odd and exceeds every node, and it spreads the keys over the table.
    Integer first = firstBetween.putIfAbsent(low * 0x9E3779B1L + high, size());
    firstPairs.add(first == null ? size() : first);
  }

  private void addEdge(int tail, int head, int literal) {
    firstLeaving.growTo(nodes.size(), NONE);
    degrees.growTo(nodes.size(), 0);
    nextLeaving.add(firstLeaving.get(tail));
    firstLeaving.set(tail, size());
    degrees.set(tail, degrees.get(tail) + 1);
    heads.add(head);
    literals.add(literal);
  }

  public static int negate(int edge) {
    return edge ^ 1;
  }

  public static boolean isWeak(int edge) {
    return (edge & 1) == 0;
  }

  /** The weak edge of this edge's pair. */
  public static int weak(int edge) {
    return edge & ~1;
  }

  public int size() {
    return heads.size();
  }

  public int head(int edge) {
    return heads.get(edge);
  }

  public int tail(int edge) {
    return heads.get(negate(edge));
  }

  /** The weight of the weak edge of this edge's pair, as the atom gives it. */
  Rational bound(int edge) {
    return bounds.get(edge >> 1);
  }

  /** The literal that the edge stands for. The strict edges of an equality entail its negation. */
  public int literal(int edge) {
    return literals.get(edge);
  }

  /** The edge of a literal; for an equality, the edge in its first pair. */
  public int ofLiteral(int literal) {
    return edgeOfLiteral.get(literal);
  }

  /** The weak edge of an equality's other pair, or {@link #NONE} for an inequality. */
  public int partner(int edge) {
    return partners.get(edge >> 1);
  }

  /** Whether the edge entails its literal only together with its partner. */
  public boolean isHalfOfEquality(int edge) {
    return isWeak(edge) && partner(edge) != NONE;
  }

  /** The first edge that was made with the same tail and head as this one. */
  int firstParallel(int edge) {
    int weak = firstPairs.get(edge >> 1);
    if (head(edge) == tail(edge)) {
      return weak | (edge & 1);
    }
    return head(weak) == head(edge) ? weak : negate(weak);
  }

  public int firstLeaving(int node) {
    return node < firstLeaving.size() ? firstLeaving.get(node) : NONE;
  }

  public int nextLeaving(int edge) {
    return nextLeaving.get(edge);
  }

  /** How many edges leave the node; as many enter it. */
  public int degree(int node) {
    return node < degrees.size() ? degrees.get(node) : 0;
  }
}
