package dev.entente.theory.dl.model;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.potential.Potential;
import dev.entente.theory.dl.potential.Solution;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The equalities that are assumed false. A disequality is not a difference constraint, so it stays
 * out of the graph. Most hold in the solution by chance, or after a small {@link NodePerturbation}.
 * Only the others are split, by the lemma {@code a = b or a < b or a > b}.
 */
public final class Disequalities {
  private final TheoryContext context;
  private final Edges edges;
  private final Solution solution;
  private final Counter splits;
  private final Rewriter rewriter = Rewriter.simplifying();

  /** The equalities that have not been split, by their first edge. */
  private final Map<Integer, Term> unsplit = new HashMap<>();

  private final IntList trail = new IntList();
  private final LevelStack levels = new LevelStack();
  private final BitSet assumed = new BitSet();

  public Disequalities(TheoryContext context, Edges edges, Solution solution) {
    this.context = context;
    this.edges = edges;
    this.solution = solution;
    splits = context.counter("dl.splits");
  }

  public void register(Term equality, int literal) {
    unsplit.put(edges.ofLiteral(literal), equality);
  }

  /** Assumes the negation of an equality, which is given by its first edge. */
  public void assume(int edge) {
    trail.add(edge);
    assumed.set(edge);
  }

  public int size() {
    return trail.size();
  }

  public void pushLevel() {
    levels.push(trail.size());
  }

  public void backtrackTo(int level) {
    for (int kept = levels.popTo(level); trail.size() > kept; ) {
      assumed.clear(trail.pop());
    }
  }

  /** The first edge of an equality that is assumed false. */
  public int get(int index) {
    return trail.get(index);
  }

  /** Whether the solution makes an equality true. */
  public boolean equalityHolds(int edge) {
    Potential potential = solution.potential();
    return potential.satisfies(edge) && potential.satisfies(edges.partner(edge));
  }

  /** Whether the solution violates any disequality. */
  boolean anyViolated() {
    for (int i = 0; i < trail.size(); i++) {
      if (equalityHolds(trail.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the solution violates a disequality that has the node on one side. */
  boolean isViolatedAt(int node) {
    if (trail.isEmpty()) {
      return false;
    }
    for (int edge = edges.firstLeaving(node); edge != Edges.NONE; edge = edges.nextLeaving(edge)) {
      int weak = Edges.weak(edge);
      if (assumed.get(weak) && equalityHolds(weak)) {
        return true;
      }
    }
    return false;
  }

  /** Queues the lemmas that tie an equality to its two bounds, unless that was done before. */
  public void split(int edge) {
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
