package dev.entente.combination.chain;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.BitSet;

/**
 * One theory's solver in a chain, and the context that it sees. The link goes through the assumed
 * constraints in order, and gives the solver those of its language that are not in its cobasis.
 * Whatever the solver propagates is the paper's ρ.
 */
final class Link extends ForwardingContext {
  /** The place in the chain, from 1. */
  final int number;

  final TheorySolver solver;

  private final ChainSolver chain;
  private final Labels labels;
  private final TheoryContext outer;

  /** The variables of the atoms that the solver knows. */
  private final BitSet language = new BitSet();

  private final Counter seen;
  private final Counter filtered;
  private final Counter consequences;
  private final Counter conflicts;

  /** How many of the assumed constraints have their role in this link. */
  private int passed;

  /** Whether the solver has changed since its last consistent check. */
  private boolean stale = true;

  Link(ChainSolver chain, int number, Theory theory, TheoryContext outer) {
    super(outer);
    this.chain = chain;
    this.number = number;
    this.labels = chain.labels;
    this.outer = outer;
    String prefix = "chain." + theory.name();
    seen = outer.counter(prefix + ".seen");
    filtered = outer.counter(prefix + ".filtered");
    consequences = outer.counter(prefix + ".consequences");
    conflicts = outer.counter(prefix + ".conflicts");
    solver = theory.newSolver(this);
  }

  void register(Term atom, int literal) {
    language.set(Literals.variable(literal));
    stale = true;
    solver.register(atom, literal);
  }

  void share(Term term) {
    stale = true;
    solver.share(term);
  }

  boolean speaks(int constraint) {
    return language.get(Literals.variable(constraint));
  }

  /**
   * The filter: passes constraints until the solver has been given one.
   *
   * @return false if none was left to give
   */
  boolean takeNext() {
    while (passed < labels.assumedCount()) {
      int constraint = labels.assumedAt(passed++);
      boolean antecedent = !labels.isInCobasis(constraint, number);
      if (antecedent) {
        labels.markAntecedent(constraint, number);
      }
      if (speaks(constraint)) {
        if (antecedent || chain.isOwed(this, constraint)) {
          give(constraint);
          return true;
        }
        filtered.increment();
      }
    }
    return false;
  }

  void give(int constraint) {
    seen.increment();
    stale = true;
    solver.assume(constraint);
  }

  boolean isStale() {
    return stale;
  }

  Verdict check(Effort effort) {
    Verdict verdict = solver.check(effort);
    stale = verdict != Verdict.CONSISTENT;
    if (verdict == Verdict.CONFLICT) {
      conflicts.increment();
    }
    return verdict;
  }

  /** Follows the labels, which have just been cut back. */
  void backtrackTo(int level) {
    passed = Math.min(passed, labels.assumedCount());
    stale = true;
    solver.backtrackTo(level);
  }

  @Override
  public LiteralSink conflict() {
    return outer.conflict();
  }

  @Override
  public boolean propagate(int literal) {
    boolean propagated = outer.propagate(literal);
    if (speaks(literal) && labels.markConsequence(literal, number, propagated)) {
      consequences.increment();
    }
    chain.reported(this, literal, propagated);
    return propagated;
  }

  @Override
  public int literal(Term atom) {
    int literal = outer.literal(atom);
    chain.requested(number, literal);
    return literal;
  }

  @Override
  public void lemma(int... literals) {
    for (int literal : literals) {
      chain.requested(number, literal);
    }
    super.lemma(literals);
  }
}
