package dev.entente.combination.common;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One theory's solver inside a {@link CombinedSolver}. */
public final class Member {
  private final CombinedSolver combined;
  private final int index;
  private final Theory theory;
  private final boolean deduces;
  private final TermIndex shared = new TermIndex();
  private final List<Term> sharedView = shared.asList();
  private final TheorySolver solver;

  /** The effort at which the solver is known to be consistent; null if it has changed since. */
  private @Nullable Effort consistentAt;

  /** Whether the solver has ever asked for a {@link TheoryContext#proposedValue proposed value}. */
  private boolean readsValues;

  /** The other members' model, during the check in which the solver may read it. */
  private @Nullable ModelBuilder proposal;

  Member(CombinedSolver combined, int index, Theory theory, TheoryContext outer) {
    this.combined = combined;
    this.index = index;
    this.theory = theory;
    this.deduces = CombinationOptions.deductionOf(theory, outer.options()) != DeductionPower.NONE;
    this.solver = theory.newSolver(new Context(outer));
  }

  /** The position among the members. */
  public int index() {
    return index;
  }

  /** The theory. */
  public Theory theory() {
    return theory;
  }

  /** Whether {@link CombinationOptions#DEDUCTION} lets this theory deduce interface equalities. */
  public boolean deduces() {
    return deduces;
  }

  /**
   * The terms that have been {@link TheorySolver#share shared} with the solver, under the numbers
   * that it knows them by. This is a view, in which {@code indexOf} takes constant time.
   */
  public List<Term> sharedTerms() {
    return sharedView;
  }

  /** An optional ability of the solver, such as {@link CandidateModel}. */
  public <C> Optional<C> capability(Class<C> type) {
    return solver.capability(type);
  }

  /**
   * Checks the solver, unless it has passed such a check and been told nothing since. A conflict
   * set is reported to the combination's context, and kept as {@link CombinedSolver#conflictSet}.
   */
  public Verdict check(Effort effort) {
    if (consistentAt == effort || consistentAt == Effort.FULL) {
      return Verdict.CONSISTENT;
    }
    Verdict verdict = solver.check(effort);
    consistentAt = verdict == Verdict.CONSISTENT ? effort : null;
    if (verdict == Verdict.CONFLICT) {
      combined.reportConflict();
    }
    return verdict;
  }

  boolean readsValues() {
    return readsValues;
  }

  /** Checks the solver in full once more, and lets it read the values of the other members. */
  Verdict checkAgainst(ModelBuilder othersModel) {
    consistentAt = null;
    proposal = othersModel;
    Verdict verdict = check(Effort.FULL);
    proposal = null;
    return verdict;
  }

  void share(Term term) {
    shared.add(term);
    changedSolver().share(term);
  }

  /** The solver, for a call that leaves its last verdict in force. */
  TheorySolver solver() {
    return solver;
  }

  /** The solver, for a call after which it must be checked again. */
  TheorySolver changedSolver() {
    consistentAt = null;
    return solver;
  }

  /** What the solver sees of the combination. */
  private final class Context extends ForwardingContext {
    private final TheoryContext outer;

    Context(TheoryContext outer) {
      super(outer);
      this.outer = outer;
    }

    @Override
    public LiteralSink conflict() {
      return combined.startConflict();
    }

    @Override
    public boolean propagate(int literal) {
      boolean assigned = combined.mayPropagate(Member.this, literal) && super.propagate(literal);
      if (assigned) {
        combined.notePropagation(literal, index);
      }
      return assigned;
    }

    @Override
    public int literal(Term formula) {
      int literal = super.literal(formula);
      combined.request(index, literal);
      combined.splitRequested(literal);
      return literal;
    }

    @Override
    public int newVariable() {
      combined.noteLemma();
      return super.newVariable();
    }

    @Override
    public int newUnreadVariable() {
      combined.noteLemma();
      return outer.newUnreadVariable();
    }

    @Override
    public void lemma(Term formula) {
      combined.noteLemma();
      super.lemma(formula);
    }

    @Override
    public Optional<Term> proposedValue(Term sharedTerm) {
      readsValues = true;
      if (proposal == null) {
        return Optional.empty();
      }
      Optional<Term> value = proposal.assignedValue(sharedTerm);
      return value.isPresent() ? value : super.proposedValue(sharedTerm);
    }
  }
}
