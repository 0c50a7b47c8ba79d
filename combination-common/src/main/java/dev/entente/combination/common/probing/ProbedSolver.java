package dev.entente.combination.common.probing;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.DeductionPower;
import dev.entente.combination.common.members.Ledger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The solver of a {@link ProbedTheory}. It runs up to three solvers of the base theory:
 *
 * <ul>
 *   <li>one behind a {@link Shield}, for early pruning and propagation, whose splits go nowhere;
 *   <li>a {@link Probe} that follows the assumed literals, for full checks, deductions and models;
 *   <li>the {@link Minimiser}'s probe, for small sets of literals.
 * </ul>
 */
final class ProbedSolver implements TheorySolver, Prover, EqualityDeduction {
  private final ProbedTheory theory;
  private final TheoryContext context;
  private final Counter dropped;
  private final TermIndex shared = new TermIndex();
  private final TermIndex subterms = new TermIndex();
  private final Shield shield;
  private final TheorySolver pruner;
  private final Probe probe;
  private final Assumptions assumptions;
  private final Deducer deducer;
  private final Minimiser minimiser;

  /** Whether {@link #deduction} is current: nothing has been assumed or undone since its search. */
  private boolean searched;

  private Optional<Entailment> deduction = Optional.empty();
  private boolean reported;

  ProbedSolver(ProbedTheory theory, TheoryContext context) {
    this.theory = theory;
    this.context = context;
    dropped = context.counter(Ledger.DROPPED);
    shield =
        new Shield(context) {
          /** The truth value of an argument of the input is for the outside to decide. */
          @Override
          protected boolean isPublic(Term atom) {
            Term oriented =
                Atoms.equatesFormulas(atom) && atom.argument(0).isTrue()
                    ? Terms.eq(atom.argument(1), Terms.TRUE)
                    : atom;
            return Atoms.equatesFormulas(oriented)
                && oriented.argument(1).isTrue()
                && subterms.contains(oriented.argument(0));
          }
        };
    pruner = theory.base().newSolver(shield);
    probe = new Probe(theory.base(), context);
    assumptions = new Assumptions(shield, probe, shared);
    deducer = new Deducer(probe, shared, assumptions);
    minimiser = new Minimiser(theory.base(), context, shield, assumptions, dropped);
  }

  @Override
  public void register(Term atom, int literal) {
    noteSubterms(atom);
    shield.adopt(atom, literal);
    shield.registerNewAtoms(pruner);
  }

  private void noteSubterms(Term root) {
    Deque<Term> waiting = new ArrayDeque<>(root.arguments());
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      probe.finiteSorts().meet(term.sort(), context);
      if (subterms.addIfNew(term)
          && !term.isVariable()
          && theory.signatures().contains(term.symbol().signature())) {
        waiting.addAll(term.arguments());
      }
    }
  }

  @Override
  public void share(Term term) {
    noteSubterms(Terms.eq(term, term));
    shared.add(term);
    pruner.share(term);
    probe.share(term);
    searched = false;
  }

  @Override
  public void assume(int literal) {
    assumptions.add(shield.inward(literal));
    pruner.assume(shield.inward(literal));
    searched = false;
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = prune();
    while (verdict == Verdict.LEMMAS && effort == Effort.FULL) {
      verdict = context.shouldStop() ? Verdict.GAVE_UP : prune();
    }
    try {
      if (verdict == Verdict.CONFLICT && effort == Effort.FULL) {
        return reportEarliest(shield.conflictSet());
      }
      if (verdict == Verdict.CONFLICT) {
        boolean minimal = theory.base().traits().contains(Trait.MINIMAL_CONFLICTS);
        return shield.reportConflict(
            minimal ? shield.conflictSet() : minimised(shield.conflictSet(), List.of()));
      }
      if (verdict != Verdict.GAVE_UP && effort == Effort.FULL) {
        return checkInFull();
      }
      return verdict;
    } catch (Undecided stopped) {
      return verdict == Verdict.CONFLICT
          ? shield.reportConflict(shield.conflictSet())
          : Verdict.GAVE_UP;
    }
  }

  private Verdict prune() {
    Verdict verdict;
    shield.registerNewAtoms(pruner);
    do {
      verdict = pruner.check(Effort.PARTIAL);
    } while (verdict == Verdict.CONSISTENT && shield.registerNewAtoms(pruner));
    return verdict;
  }

  private Verdict checkInFull() {
    if (probe.isConsistent(assumptions.inProbe(), new IntList())) {
      return Verdict.CONSISTENT;
    }
    return reportEarliest(assumptions.fromProbe(probe.core(), new IntList()));
  }

  private Verdict reportEarliest(IntList conflict) {
    return shield.reportConflict(
        theory.minimal
            ? new EarliestConflict(probe, assumptions, dropped).from(conflict)
            : conflict);
  }

  private IntList minimised(IntList literals, List<Term> disjuncts) {
    return theory.minimal ? minimiser.minimise(literals, disjuncts) : literals;
  }

  @Override
  public boolean isConsistent(List<Term> literals) {
    return minimiser.isConsistent(literals);
  }

  @Override
  public Optional<Entailment> deduction() {
    if (!searched && theory.power != DeductionPower.NONE) {
      deduction = deducer.deduce(theory.power == DeductionPower.COMPLETE).map(this::outward);
      searched = true;
      reported = false;
    }
    return deduction;
  }

  @Override
  public Optional<Entailment> entailment(List<Term> disjuncts) {
    return deducer.entailment(disjuncts).map(this::outward);
  }

  private Entailment outward(Entailment entailment) {
    IntList reasons = minimised(entailment.reasons(), entailment.disjuncts());
    for (int i = 0; i < reasons.size(); i++) {
      reasons.set(i, shield.outward(reasons.get(i)));
    }
    return new Entailment(reasons, entailment.disjuncts());
  }

  /** Reports one deduction for each set of assumed literals: the next comes when it is acted on. */
  @Override
  public boolean deduce(Effort effort, PairSink disjuncts) {
    try {
      if (effort != Effort.FULL || deduction().isEmpty() || reported) {
        return false;
      }
    } catch (Undecided stopped) {
      return false;
    }
    reported = true;
    for (Term equality : deduction.orElseThrow().disjuncts()) {
      disjuncts.add(shared.find(equality.argument(0)), shared.find(equality.argument(1)));
    }
    return true;
  }

  /** If a complete search has found no deduction, the model keeps apart all that may be apart. */
  @Override
  public void buildModel(ModelBuilder model) {
    probe.setStoppable(false);
    try {
      boolean separated =
          theory.power == DeductionPower.COMPLETE && searched && deduction.isEmpty();
      boolean found =
          separated
              ? deducer.deduce(true).isEmpty()
              : probe.isConsistent(assumptions.inProbe(), new IntList());
      if (!found) {
        throw new IllegalStateException(
            "the theory " + theory.name() + " has no model for literals that it found consistent");
      }
      probe.buildModel(model);
    } finally {
      probe.setStoppable(true);
    }
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    shield.explain(pruner, literal, reasons);
  }

  @Override
  public void pushLevel() {
    assumptions.pushLevel();
    pruner.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    assumptions.backtrackTo(level);
    pruner.backtrackTo(level);
    deducer.forgetSuspects();
    searched = false;
  }

  @Override
  public int preferredSign(int literal) {
    int local = shield.inward(literal);
    return Literals.negateUnless(pruner.preferredSign(local) == local, literal);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    boolean lacks = type == EqualityDeduction.class && theory.power == DeductionPower.NONE;
    return lacks ? Optional.empty() : TheorySolver.super.capability(type);
  }
}
