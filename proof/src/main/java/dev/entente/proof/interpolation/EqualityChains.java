package dev.entente.proof.interpolation;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.PartitionedConflict;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds chains of equal terms in which each step is made by one part, which may mention both terms
 * of the step (Fuchs, Goel, Grundy, Krstić and Tinelli, "Ground Interpolation for the Theory of
 * Equality").
 *
 * <p>A congruence {@code f(a) = f(b)} may have no such part. But the chain from a to b then passes
 * through a term s that both sides share, and the congruence is split into {@code f(a) = f(s)} and
 * {@code f(s) = f(b)}. In a tree, this is done at each edge on the way from a part of the one
 * application to a part of the other.
 */
final class EqualityChains {
  /**
   * One part's inference that two terms are equal.
   *
   * @param premises for a congruence, the chains between the arguments; none for a literal
   */
  record Step(Term from, Term to, int part, List<Segment> premises) {}

  /** Steps that lead from a term to another. A chain is compared by identity. */
  static final class Chain {
    final List<Step> steps;

    Chain(List<Step> steps) {
      this.steps = steps;
    }

    Segment whole() {
      return new Segment(this, 0, steps.size());
    }
  }

  /** The steps of a chain from one index up to another. */
  record Segment(Chain chain, int start, int end) {
    Step step(int index) {
      return chain.steps.get(index);
    }
  }

  private final PartitionedConflict conflict;

  EqualityChains(PartitionedConflict conflict) {
    this.conflict = conflict;
  }

  /**
   * The steps for a congruence, given a chain from each argument of one application to the other's.
   */
  List<Step> congruence(Term from, Term to, List<Chain> arguments) {
    int last = homeOf(to);
    int part = homeOf(from);
    int[] reached = new int[arguments.size()];
    List<Step> steps = new ArrayList<>();
    for (Term current = from; !current.equals(to); ) {
      boolean isLast = conflict.mayMention(part, to);
      int next = isLast ? part : neighbourTowards(part, last);
      List<Term> values = new ArrayList<>(current.arguments());
      List<Segment> premises = new ArrayList<>();
      for (int i = 0; i < reached.length; i++) {
        List<Step> chain = arguments.get(i).steps;
        int start = reached[i];
        while (isLast ? reached[i] < chain.size() : !conflict.mayMention(next, values.get(i))) {
          values.set(i, chain.get(reached[i]++).to);
        }
        premises.add(new Segment(arguments.get(i), start, reached[i]));
      }
      Term application = Terms.apply(from.symbol(), values);
      if (!application.equals(current)) {
        steps.add(new Step(current, application, part, premises));
      }
      current = application;
      part = next;
    }
    return steps;
  }

  private int homeOf(Term term) {
    int part = conflict.partCount() - 1;
    while (!conflict.mayMention(part, term)) {
      part--;
    }
    return part;
  }

  /** The first part on the way through the tree from a part to another. */
  int neighbourTowards(int part, int target) {
    int below = target;
    while (below < part && conflict.parent(below) < part) {
      below = conflict.parent(below);
    }
    return below < part && conflict.parent(below) == part ? below : conflict.parent(part);
  }
}
