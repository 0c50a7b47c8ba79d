package dev.entente.combination.common.members;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.DeductionPower;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One theory's solver inside a combination. This is also the context that the solver sees. */
public final class Member extends ForwardingContext {
  private final Members group;
  private final int index;
  private final Theory theory;
  private final boolean deduces;
  private final TheoryContext outer;
  private final TermIndex shared = new TermIndex();
  private final TheorySolver solver;

  /** The effort at which the solver is known to be consistent; null if it has changed since. */
  private @Nullable Effort settledAt;

  private boolean hasNewInput = true;
  private int ownDeduction = Literals.NONE;

  Member(Members group, int index, Theory theory, TheoryContext outer) {
    super(outer);
    this.group = group;
    this.index = index;
    this.theory = theory;
    this.deduces = CombinationOptions.deductionOf(theory, outer.options()) != DeductionPower.NONE;
    this.outer = outer;
    this.solver = theory.newSolver(this);
  }

  /** The position among the members. */
  public int index() {
    return index;
  }

  /** The theory. */
  public Theory theory() {
    return theory;
  }

  /** Whether the options let this theory deduce interface equalities. */
  public boolean deduces() {
    return deduces;
  }

  /** The terms that have been shared with the solver, under the numbers that it knows them by. */
  public TermIndex sharedTerms() {
    return shared;
  }

  /** An optional ability of the solver. */
  public <C> Optional<C> capability(Class<C> type) {
    return solver.capability(type);
  }

  /** Whether a check of this effort could tell anything new. */
  public boolean needsCheck(Effort effort) {
    return settledAt != effort && settledAt != Effort.FULL;
  }

  /** Checks the solver, if it {@link #needsCheck needs} it. */
  public Verdict check(Effort effort) {
    if (!needsCheck(effort)) {
      return Verdict.CONSISTENT;
    }
    Verdict verdict = solver.check(effort);
    settledAt = verdict == Verdict.CONSISTENT ? effort : null;
    hasNewInput &= settledAt != Effort.FULL;
    if (verdict == Verdict.CONFLICT) {
      group.reportConflict(index);
    }
    return verdict;
  }

  /** Whether the solver has been told more than its own deductions since it passed a full check. */
  public boolean hasNewInput() {
    return hasNewInput;
  }

  /** Says that the solver has deduced a literal, which is about to be assumed. */
  public void noteOwnDeduction(int literal) {
    ownDeduction = literal;
  }

  void register(Term atom, int literal) {
    boolean old =
        !hasNewInput
            && atom.is(Core.EQ)
            && shared.contains(atom.argument(0))
            && shared.contains(atom.argument(1));
    changing().register(atom, literal);
    hasNewInput = !old;
  }

  void assume(int literal) {
    boolean old = !hasNewInput && literal == ownDeduction;
    changing().assume(literal);
    hasNewInput = !old;
  }

  void backtrackTo(int level) {
    ownDeduction = Literals.NONE;
    changing().backtrackTo(level);
  }

  TheorySolver solver() {
    return solver;
  }

  /** The solver, for a call that changes it. */
  private TheorySolver changing() {
    settledAt = null;
    hasNewInput = true;
    return solver;
  }

  void share(Term term) {
    shared.add(term);
    changing().share(term);
  }

  @Override
  public LiteralSink conflict() {
    return group.startConflict();
  }

  @Override
  public boolean propagate(int literal) {
    boolean assigned = group.mayPropagate(index, literal) && outer.propagate(literal);
    if (assigned) {
      group.notePropagation(literal, index);
    }
    return assigned;
  }

  @Override
  public int literal(Term atom) {
    return group.request(index, atom);
  }
}
