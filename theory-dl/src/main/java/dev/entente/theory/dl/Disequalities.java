package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The equalities that are assumed false. They are no part of the graph: most hold in the model by
 * luck, or after a small {@link Shift}. Only one that does not is split, by the lemma {@code a = b
 * or a < b or a > b}.
 */
final class Disequalities {
  private final TheoryContext context;
  private final Edges edges;
  private final Network network;
  private final Counter splits;
  private final Rewriter rewriter = Rewriter.simplifying();

  /** The equalities that have not been split, by their first edge. */
  private final Map<Integer, Term> unsplit = new HashMap<>();

  private final IntList trail = new IntList();
  private final BitSet assumed = new BitSet();

  Disequalities(TheoryContext context, Edges edges, Network network) {
    this.context = context;
    this.edges = edges;
    this.network = network;
    splits = context.counter("dl.splits");
  }

  void register(Term equality, int literal) {
    unsplit.put(edges.ofLiteral(literal), equality);
  }

  /** Assumes the negation of an equality, which is given by its first edge. */
  void assume(int edge) {
    trail.add(edge);
    assumed.set(edge);
  }

  int size() {
    return trail.size();
  }

  void truncate(int size) {
    while (trail.size() > size) {
      assumed.clear(trail.pop());
    }
  }

  /** The first edge of an equality that is assumed false. */
  int get(int index) {
    return trail.get(index);
  }

  /** Whether the model makes an equality true. */
  boolean holds(int edge) {
    Potential potential = network.potential();
    return potential.satisfies(edge) && potential.satisfies(edges.partner(edge));
  }

  /** Whether the model violates any disequality. */
  boolean anyViolated() {
    for (int i = 0; i < trail.size(); i++) {
      if (holds(trail.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the model violates a disequality that has the node on one side. */
  boolean isViolatedAt(int node) {
    if (trail.isEmpty()) {
      return false;
    }
    for (int edge = edges.firstLeaving(node); edge != Edges.NONE; edge = edges.nextLeaving(edge)) {
      int weak = Edges.isWeak(edge) ? edge : Edges.negate(edge);
      if (assumed.get(weak) && holds(weak)) {
        return true;
      }
    }
    return false;
  }

  /** Queues the lemmas that tie an equality to its two bounds, unless that was done before. */
  void split(int edge) {
    Term equality = unsplit.remove(edge);
    if (equality == null) {
      return;
    }
    int equal = edges.literal(edge);
    int atMost = literal(rewriter.apply(Arithmetic.LE, equality.arguments()));
    int atLeast = literal(rewriter.apply(Arithmetic.GE, equality.arguments()));
    context.lemma(equal, Literals.negate(atMost), Literals.negate(atLeast));
    context.lemma(Literals.negate(equal), atMost);
    context.lemma(Literals.negate(equal), atLeast);
    splits.increment();
  }

  private int literal(Term bound) {
    return bound.is(Core.NOT)
        ? Literals.negate(context.literal(bound.argument(0)))
        : context.literal(bound);
  }
}
