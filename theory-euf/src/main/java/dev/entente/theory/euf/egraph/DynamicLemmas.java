package dev.entente.theory.euf.egraph;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;

/**
 * Gives the engine lemmas, over new atoms, for the steps of congruence and transitivity that the
 * e-graph's explanations use again and again.
 *
 * <p>An engine that learns only over the atoms of the input can need exponentially many conflicts
 * where a few more equalities allow a short proof. Two kinds are added: {@code a = b -> f(a) =
 * f(b)} (dynamic Ackermannization, after de Moura and Bjørner, "Model-based Theory Combination"),
 * and {@code a = b & b = c -> a = c} along long paths. Each new atom slows every later merge, so
 * there is a quota.
 */
final class DynamicLemmas {
  private static final int CONGRUENCE_USES = 10;
  private static final int TRANSITIVITY_USES = 10;

  /** A path with fewer nodes has too few variants to be worth new atoms. */
  private static final int LONG_PATH = 8;

  private static final int LEAST_QUOTA = 500;
  private static final int NODES_PER_LEMMA = 2;

  /** With this many pairs counted, counting starts afresh. */
  private static final int MAX_COUNTED = 1 << 16;

  private final TheoryContext context;
  private final Nodes nodes;
  private final boolean enabled;
  private final Counter congruenceLemmas;
  private final Counter transitivityLemmas;
  private final PairTable congruenceUses = new PairTable();
  private final PairTable transitivityUses = new PairTable();

  /** Pairs of applications. */
  private final IntList dueCongruences = new IntList();

  /** Quadruples: [one end][other end][first literal][second literal]. */
  private final IntList dueTransitivities = new IntList();

  private final IntList clause = new IntList();
  private int chosen;

  DynamicLemmas(TheoryContext context, Nodes nodes, boolean enabled) {
    this.context = context;
    this.nodes = nodes;
    this.enabled = enabled;
    this.congruenceLemmas = context.counter("euf.ackermann_lemmas");
    this.transitivityLemmas = context.counter("euf.transitivity_lemmas");
  }

  void noteCongruence(int one, int other) {
    if (hasQuota() && isDue(congruenceUses, one, other, CONGRUENCE_USES)) {
      dueCongruences.add(one);
      dueCongruences.add(other);
    }
  }

  /** Notes that two literals in a row lead from one node to another, on a path of some length. */
  void noteTransitivity(int one, int other, int firstLiteral, int secondLiteral, int pathLength) {
    if (pathLength >= LONG_PATH
        && hasQuota()
        && suitsTransitivity(nodes.term(one).sort())
        && isDue(transitivityUses, one, other, TRANSITIVITY_USES)) {
      dueTransitivities.add(one);
      dueTransitivities.add(other);
      dueTransitivities.add(firstLiteral);
      dueTransitivities.add(secondLiteral);
    }
  }

  /** Numbers are left out, since each new equality between them can slow arithmetic too. */
  private static boolean suitsTransitivity(Sort sort) {
    return !sort.isBool() && !sort.isNumeric();
  }

  private boolean hasQuota() {
    return enabled && chosen < LEAST_QUOTA + nodes.count() / NODES_PER_LEMMA;
  }

  private boolean isDue(PairTable uses, int one, int other, int threshold) {
    if (uses.size() == MAX_COUNTED) {
      uses.truncate(0);
    }
    boolean due = uses.increment(one, other) == threshold;
    chosen += due ? 1 : 0;
    return due;
  }

  /** Gives the engine the lemmas whose steps have been used often enough. */
  void flush() {
    while (!dueCongruences.isEmpty()) {
      addCongruence(nodes.term(dueCongruences.pop()), nodes.term(dueCongruences.pop()));
    }
    while (!dueTransitivities.isEmpty()) {
      int second = Literals.negate(dueTransitivities.pop());
      int first = Literals.negate(dueTransitivities.pop());
      Term one = nodes.term(dueTransitivities.pop());
      context.hint(first, second, equality(one, nodes.term(dueTransitivities.pop())));
      transitivityLemmas.increment();
    }
  }

  private void addCongruence(Term one, Term other) {
    for (int i = 0; i < one.arity(); i++) {
      if (one.argument(i).sort().isBool() && !one.argument(i).equals(other.argument(i))) {
        return;
      }
    }
    clause.clear();
    for (int i = 0; i < one.arity(); i++) {
      if (!one.argument(i).equals(other.argument(i))) {
        clause.add(Literals.negate(equality(one.argument(i), other.argument(i))));
      }
    }
    if (one.sort().isBool()) {
      hintImplication(context.literal(one), context.literal(other));
      hintImplication(context.literal(other), context.literal(one));
    } else {
      clause.add(equality(one, other));
      context.hint(clause.toArray());
    }
    congruenceLemmas.increment();
  }

  private void hintImplication(int premise, int conclusion) {
    clause.add(Literals.negate(premise));
    clause.add(conclusion);
    context.hint(clause.toArray());
    clause.truncate(clause.size() - 2);
  }

  private int equality(Term one, Term other) {
    return context.literal(Terms.eq(one, other));
  }
}
