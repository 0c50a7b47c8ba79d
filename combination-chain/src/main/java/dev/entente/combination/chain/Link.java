package dev.entente.combination.chain;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One theory's solver in a chain, with the filter in front of it. The link goes through the assumed
 * literals (<em>constraints</em>) in order. It gives the solver those that are in its {@link
 * Language}, and skips those that this link or an earlier one has deduced.
 *
 * <p>The link is also the context that the solver reports to. It records each propagation in the
 * {@link Labels}, so that later links skip that literal. These propagations are what Cotton and
 * Maler call ρ.
 */
final class Link extends ForwardingContext {
  private record LateAtom(Term atom, int literal) {}

  /** The place in the chain, from 1. */
  final int number;

  final TheorySolver solver;

  private final ChainSolver chain;
  private final Labels labels;
  private final TheoryContext outer;
  private final Language language;
  private final Abbreviations abbreviations = new Abbreviations();

  /** The variables of the atoms that the solver knows. */
  private final BitSet known = new BitSet();

  /** The variables of the atoms outside the language that the solver has asked for. */
  private final BitSet requested = new BitSet();

  /** Those requested atoms that the chain had before, and that are yet to be registered here. */
  private final List<LateAtom> lateAtoms = new ArrayList<>();

  private final MissedConstraints missed;

  private final Counter seen;
  private final Counter filtered;
  private final Counter consequences;
  private final Counter conflicts;

  /** How many of the assumed constraints have their role in this link. */
  private int passed;

  /** Whether the solver has changed since its last consistent check. */
  private boolean stale = true;

  Link(ChainSolver chain, int number, Theory theory, Language language, TheoryContext outer) {
    super(outer);
    this.chain = chain;
    this.number = number;
    this.labels = chain.labels;
    this.outer = outer;
    this.language = language;
    missed = new MissedConstraints(labels);
    String prefix = "chain." + theory.name();
    seen = outer.counter(prefix + ".seen");
    filtered = outer.counter(prefix + ".filtered");
    consequences = outer.counter(prefix + ".consequences");
    conflicts = outer.counter(prefix + ".conflicts");
    solver = theory.newSolver(this);
  }

  /** Registers a new atom of the chain, if it is in the language or the solver has asked for it. */
  void offer(Term atom, int literal) {
    if (language.has(atom) || requested.get(Literals.variable(literal))) {
      register(atom, literal);
    }
  }

  private void register(Term atom, int literal) {
    known.set(Literals.variable(literal));
    stale = true;
    solver.register(atom, literal);
  }

  void share(Term term) {
    stale = true;
    solver.share(term);
  }

  boolean knows(int constraint) {
    return known.get(Literals.variable(constraint));
  }

  /**
   * The filter: passes constraints until the solver has been given something.
   *
   * @return false if nothing was left to give
   */
  boolean takeNext() {
    if (!lateAtoms.isEmpty()) {
      registerLateAtoms();
      return true;
    }
    if (missed.hasNext()) {
      give(missed.next());
      return true;
    }
    while (passed < labels.assumedCount()) {
      int constraint = labels.assumedAt(passed++);
      boolean antecedent = !labels.isInCobasis(constraint, number);
      if (antecedent) {
        labels.markAntecedent(constraint, number);
      }
      if (knows(constraint)) {
        if (antecedent || chain.returnsPropagation(this, constraint)) {
          give(constraint);
          return true;
        }
        filtered.increment();
      }
    }
    return false;
  }

  private void registerLateAtoms() {
    for (int i = 0; i < lateAtoms.size(); i++) {
      LateAtom late = lateAtoms.get(i);
      register(late.atom, late.literal);
      for (int position = 0; position < passed; position++) {
        int constraint = labels.assumedAt(position);
        if (Literals.variable(constraint) == Literals.variable(late.literal)
            && labels.isInBasis(constraint, number)) {
          missed.add(position);
        }
      }
    }
    lateAtoms.clear();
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

  void pushLevel() {
    missed.pushLevel();
    solver.pushLevel();
  }

  /** Follows the labels, which have just been cut back. */
  void backtrackTo(int level) {
    passed = Math.min(passed, labels.assumedCount());
    missed.backtrackTo(level);
    stale = true;
    solver.backtrackTo(level);
  }

  @Override
  public boolean propagate(int literal) {
    boolean propagated = outer.propagate(literal);
    if (knows(literal) && labels.markConsequence(literal, number, propagated)) {
      consequences.increment();
    }
    chain.reported(this, literal, propagated);
    return propagated;
  }

  @Override
  public int literal(Term formula) {
    int literal = outer.literal(formula);
    boolean negated = formula.is(Core.NOT);
    Term atom = negated ? formula.argument(0) : formula;
    if (!abbreviations.isPlainAtom(atom)) {
      chain.awaitAll(number);
      return literal;
    }
    chain.await(number, literal);
    int variable = Literals.variable(literal);
    if (!knows(literal) && !requested.get(variable) && language.admitsOnRequest(atom)) {
      requested.set(variable);
      if (chain.isRegistered(literal)) {
        lateAtoms.add(new LateAtom(atom, Literals.negateUnless(!negated, literal)));
      }
    }
    return literal;
  }

  @Override
  public void lemma(Term formula) {
    chain.awaitAll(number);
    outer.lemma(formula);
  }

  @Override
  public void lemma(int... literals) {
    for (int literal : literals) {
      chain.await(number, literal);
    }
    outer.lemma(literals);
  }
}
