package dev.entente.combination.common.probing;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.DeductionPower;
import dev.entente.combination.common.counting.BranchCounter;
import java.util.List;
import java.util.Optional;

/**
 * The solver of a {@link ProbedTheory}. It adds to an ordinary theory, the <em>base</em>, full
 * checks that need no case split from the engine, deduction of interface equalities, and minimal
 * conflict sets. To do so it runs up to three solvers of the base theory:
 *
 * <ul>
 *   <li>the <em>pruner</em> makes the partial checks and propagates. Its splits and lemmas are
 *       ignored.
 *   <li>a {@link Probe} follows the assumed literals, and gives full checks, deductions and models.
 *   <li>the {@link ConflictMinimiser} has a probe of its own, for small sets of literals.
 * </ul>
 */
final class ProbedSolver implements TheorySolver, Prover, EqualityDeduction, ObjectiveMinimisation {
  private static final long NO_MODEL = -1;

  private final ProbedTheory theory;
  private final TheoryContext context;
  private final Counter dropped;
  private final TermIndex shared = new TermIndex();
  private final PrivateAtomContext local;
  private final Bridges bridges;
  private final TheorySolver pruner;
  private final Probe probe;
  private final AssumedLiterals assumptions;
  private final Deducer deducer;
  private final ConflictMinimiser minimiser;

  /** Whether {@link #deduction} is current: nothing has been assumed or undone since its search. */
  private boolean searched;

  private Optional<Entailment> deduction = Optional.empty();
  private boolean reported;

  /** The number of the question whose answer is the model. A later question loses that model. */
  private long modelQuestion = NO_MODEL;

  /** Whether that model keeps apart all the shared terms that are not known to be equal. */
  private boolean modelSeparates;

  ProbedSolver(ProbedTheory theory, TheoryContext context) {
    this.theory = theory;
    this.context = context;
    dropped = context.counter(BranchCounter.DROPPED);
    local = new PrunerContext();
    bridges = new Bridges(theory, context, local);
    pruner = theory.base().newSolver(local);
    probe = new Probe(theory.base(), context, new Probe.Outside(bridges, context));
    assumptions = new AssumedLiterals(local, probe, shared);
    deducer = new Deducer(probe, shared, assumptions);
    minimiser = new ConflictMinimiser(theory.base(), context, local, assumptions, dropped);
  }

  @Override
  public void register(Term atom, int literal) {
    bridges.noteAtom(atom);
    local.adopt(atom, literal);
    registerNewAtoms();
  }

  /** Gives the pruner the atoms that it lacks, and tells whether there were any. */
  private boolean registerNewAtoms() {
    boolean any = false;
    for (int next = local.nextUnregistered();
        next != Literals.NONE;
        next = local.nextUnregistered()) {
      pruner.register(local.atom(next), next);
      any = true;
    }
    return any;
  }

  @Override
  public void share(Term term) {
    bridges.noteTerm(term);
    shared.add(term);
    pruner.share(term);
    probe.share(term);
    forgetResults();
  }

  @Override
  public void assume(int literal) {
    assumptions.add(local.inward(literal));
    pruner.assume(local.inward(literal));
    forgetResults();
  }

  private void forgetResults() {
    searched = false;
    modelQuestion = NO_MODEL;
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = prune();
    while (verdict == Verdict.LEMMAS && effort == Effort.FULL) {
      verdict = context.shouldStop() ? Verdict.GAVE_UP : prune();
    }
    try {
      if (verdict == Verdict.CONFLICT && effort == Effort.FULL) {
        return reportEarliest(local.conflictSet());
      }
      if (verdict == Verdict.CONFLICT) {
        boolean minimal = theory.base().traits().contains(Trait.MINIMAL_CONFLICTS);
        return local.reportConflict(
            minimal ? local.conflictSet() : minimised(local.conflictSet(), List.of()));
      }
      if (verdict != Verdict.GAVE_UP && effort == Effort.FULL) {
        return checkInFull();
      }
      return verdict;
    } catch (Undecided stopped) {
      return verdict == Verdict.CONFLICT
          ? local.reportConflict(local.conflictSet())
          : Verdict.GAVE_UP;
    }
  }

  private Verdict prune() {
    Verdict verdict;
    registerNewAtoms();
    do {
      verdict = pruner.check(Effort.PARTIAL);
    } while (verdict == Verdict.CONSISTENT && registerNewAtoms());
    return verdict;
  }

  private Verdict checkInFull() {
    if (probe.readsValues() && modelQuestion == probe.questionCount()) {
      modelQuestion = NO_MODEL;
      if (!probe.confirmsModel()) {
        forgetResults();
        return Verdict.LEMMAS;
      }
      return keepModel(modelSeparates);
    }
    if (probe.isConsistent(assumptions.inProbe(), new IntList())) {
      return keepModel(false);
    }
    return reportEarliest(assumptions.fromProbe(probe.core(), new IntList()));
  }

  /** Takes the probe's last answer for the model, unless the engine has yet to decide a bridge. */
  private Verdict keepModel(boolean separates) {
    if (bridges.takeAwaitsEngine()) {
      forgetResults();
      return Verdict.LEMMAS;
    }
    modelQuestion = probe.questionCount();
    modelSeparates = separates;
    return Verdict.CONSISTENT;
  }

  private Verdict reportEarliest(IntList conflict) {
    return local.reportConflict(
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
      if (foundNothingToDeduce()) {
        modelQuestion = probe.questionCount();
        modelSeparates = true;
      }
    }
    return deduction;
  }

  /**
   * Whether a complete search found no deduction. If so, the combination relies on a model in which
   * all open interface equalities are false.
   */
  private boolean foundNothingToDeduce() {
    return theory.power == DeductionPower.COMPLETE && searched && deduction.isEmpty();
  }

  @Override
  public Optional<Entailment> entailment(List<Term> disjuncts) {
    return deducer.entailment(disjuncts).map(this::outward);
  }

  private Entailment outward(Entailment entailment) {
    IntList reasons = minimised(entailment.reasons(), entailment.disjuncts());
    for (int i = 0; i < reasons.size(); i++) {
      reasons.set(i, local.outward(reasons.get(i)));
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

  @Override
  public Verdict prepareModel() {
    try {
      findModel();
      return keepModel(modelSeparates);
    } catch (Undecided stopped) {
      return Verdict.GAVE_UP;
    }
  }

  /** Asks the probe for the model again, if a later question has lost it. */
  private void findModel() {
    boolean mustSeparate = foundNothingToDeduce();
    if (modelQuestion == probe.questionCount() && (modelSeparates || !mustSeparate)) {
      return;
    }
    boolean found =
        mustSeparate
            ? deducer.deduce(true).isEmpty()
            : probe.isConsistent(assumptions.inProbe(), new IntList());
    if (!found) {
      throw new IllegalStateException(
          "the theory " + theory.name() + " has no model for literals that it found consistent");
    }
    modelQuestion = probe.questionCount();
    modelSeparates = mustSeparate;
  }

  @Override
  public Optional<Infimum> minimise(Term objective) {
    findModelWithoutStopping();
    return probe.minimise(objective);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    findModelWithoutStopping();
    probe.buildModel(model);
  }

  private void findModelWithoutStopping() {
    probe.setStoppable(false);
    try {
      findModel();
    } finally {
      probe.setStoppable(true);
    }
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    pruner.explain(local.inward(literal), local.outward(reasons));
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
    forgetResults();
  }

  @Override
  public int preferredSign(int literal) {
    int inner = local.inward(literal);
    return Literals.negateUnless(pruner.preferredSign(inner) == inner, literal);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    boolean lacks = type == EqualityDeduction.class && theory.power == DeductionPower.NONE;
    return lacks ? Optional.empty() : TheorySolver.super.capability(type);
  }

  /** The pruner may ask the outside for one thing only: the truth value of a given argument. */
  private final class PrunerContext extends PrivateAtomContext {
    PrunerContext() {
      super(context);
    }

    @Override
    protected boolean isPublic(Term atom) {
      if (!Atoms.equatesFormulas(atom)) {
        return false;
      }
      Term left = atom.argument(0);
      Term right = atom.argument(1);
      return left.isTrue() ? bridges.isGiven(right) : right.isTrue() && bridges.isGiven(left);
    }
  }
}
