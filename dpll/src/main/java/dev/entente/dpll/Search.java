package dev.entente.dpll;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.Pruning;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The CDCL(T) loop: propagate, check the theory, and then either learn from a conflict and
 * backjump, or decide. It applies the rules of Abstract DPLL Modulo Theories with splitting on
 * demand (Barrett, Nieuwenhuis, Oliveras and Tinelli). Assumptions are the first decisions, one to
 * a level.
 */
final class Search implements Engine {
  private static final SearchPolicy FREE = new SearchPolicy() {};

  /** How a step of the search ended. */
  private enum Step {
    /** Nothing more follows from the assignment. */
    SETTLED,
    /** Something changed, so propagation starts over. */
    PROGRESS,
    /** The theory gave up. */
    STUCK
  }

  private final Trail trail = new Trail();
  private final ClauseArena arena = new ClauseArena();
  private final Watches watches = new Watches();
  private final ClauseQueue queue = new ClauseQueue();
  private final IntList conflict = new IntList();
  private final IntList incoming = new IntList();
  private final ClauseDatabase database = new ClauseDatabase(trail, arena, watches);
  private final Propagation propagation = new Propagation(trail, arena, watches, conflict);
  private final EngineContext context;
  private final @Nullable SearchListener listener;
  private final VariableOrder order;
  private final TheoryLink theory;
  private final ConflictAnalysis analysis;
  private final Detours detours;
  private final Decisions decisions;
  private final Restarts restarts;
  private final Reduction reduction;
  private final Progress progress;
  private final SearchPolicy policy;
  private final Occurrences occurrences;
  private final EarlyPruning pruning;
  private final @Nullable Memo memo;
  private final @Nullable StaticLearning staticLearning;
  private final @Nullable Announcer announcer;
  private final Backtracking backtracking;
  private final Insertion insertion;
  private final Recovery recovery;
  private final int keptConflict;

  private int[] assumptions = {};
  private int[] failed = {};
  private boolean searching;
  private boolean refuted;
  private long conflicts;

  Search(Theory background, EngineContext context) {
    Options options = context.options();
    this.context = context;
    listener = context.hook(SearchListener.class).orElse(null);
    if (listener != null) {
      listener.started();
    }

    order = new VariableOrder(options.get(Options.SEED));
    boolean prunes =
        options.get(Techniques.EARLY_PRUNING) != Pruning.OFF
            || background.traits().contains(Trait.PRUNES_EARLY);
    boolean learns = options.get(Techniques.THEORY_LEARNING);
    OpenClauses openClauses =
        !prunes && Techniques.isChronological(options) ? new OpenClauses(trail) : null;
    occurrences =
        new Occurrences(
            options.get(Techniques.DROP_PURE_ATOMS) ? new PureAtoms(trail, context) : null,
            openClauses);
    IntSupplier theoryVariables =
        new IntSupplier() {
          @Override
          public int getAsInt() {
            return addVariable(null);
          }
        };
    theory = new TheoryLink(background, context, theoryVariables, trail, queue, occurrences);
    pruning = new EarlyPruning(trail, theory, options, prunes);
    memo = options.get(Techniques.MEMOIZING) ? new Memo(trail, theory, context) : null;
    staticLearning =
        options.get(Techniques.STATIC_LEARNING)
            ? new StaticLearning(background, context, theory)
            : null;
    policy =
        context
            .hook(SearchPolicy.class)
            .orElse(theory.solver().capability(SearchPolicy.class).orElse(FREE));
    int keptExplanation =
        learns && policy.keepsTheoryClauses() ? options.get(Dpll.KEPT_EXPLANATION).intValue() : 0;
    keptConflict = options.get(Techniques.THEORY_BACKJUMPING) ? keptExplanation : 0;
    Reasons reasons = new Reasons(trail, arena, database, theory, keptExplanation, listener);
    announcer = listener == null ? null : new Announcer(trail, reasons, listener);
    analysis = new ConflictAnalysis(trail, reasons, database, order, listener);
    detours = new Detours(trail, order, database, context);
    decisions =
        new Decisions(
            trail, order, theory, database, detours, openClauses, options.get(Dpll.THEORY_SIGNS));
    // A restart would lose what the theory has refuted, if no clause records it.
    restarts = new Restarts(learns ? options.get(Dpll.RESTARTS) : Dpll.RestartSchedule.NEVER);
    reduction = new Reduction(trail, arena, database, listener);
    progress = new Progress(context);
    backtracking =
        new Backtracking(trail, order, propagation, theory, memo, openClauses, announcer);
    insertion = new Insertion(trail, database, backtracking, conflict);
    recovery =
        new Recovery(
            trail, database, queue, reasons, analysis, backtracking, restarts, progress, context);
  }

  @Override
  public int newVariable() {
    return addVariable(null);
  }

  @Override
  public int newAtom(Term atom) {
    int literal = addVariable(atom);
    if (listener != null) {
      listener.atomAdded(literal, atom);
    }
    if (staticLearning != null && !searching) {
      staticLearning.add(atom, literal);
    }
    return literal;
  }

  private int addVariable(@Nullable Term atom) {
    int variable = trail.addVariable();
    watches.growTo(2 * trail.variables());
    order.addVariable(variable, atom != null);
    theory.addVariable(atom);
    if (searching) {
      detours.noteSplit();
    }
    return Literals.positive(variable);
  }

  @Override
  public void setNeeded(int literal, boolean needed) {
    order.setNeeded(Literals.variable(literal), needed);
  }

  @Override
  public void addClause(int... literals) {
    if (listener != null) {
      listener.clauseAdded(literals.clone());
    }
    database.noteInput(literals);
    if (searching) {
      queue.add(literals, false);
      return;
    }
    backtracking.to(0);
    occurrences.noteClause(literals);
    incoming.clear();
    for (int literal : literals) {
      incoming.add(literal);
    }
    if (!insertion.insert(incoming, false) && !refuted) {
      refuted = true;
      announceConflict();
    }
  }

  @Override
  public Answer solve(int[] newAssumptions, long budget) {
    if (!Arrays.equals(assumptions, newAssumptions)) {
      backtracking.to(Arrays.mismatch(assumptions, newAssumptions));
      assumptions = newAssumptions.clone();
      occurrences.noteLiterals(assumptions);
    }
    if (staticLearning != null) {
      staticLearning.run();
    }
    failed = new int[0];
    searching = true;
    Answer answer = search(budget);
    searching = false;
    policy.afterSearch(answer);
    if (listener != null) {
      listener.finished(answer);
    }
    return answer;
  }

  private Answer search(long budget) {
    long start = context.work();
    while (!refuted) {
      Step step = propagate();
      if (step == Step.SETTLED) {
        if (trail.level() < assumptions.length && trail.isFalse(assumptions[trail.level()])) {
          blame(assumptions[trail.level()]);
          return Answer.UNSAT;
        }
        step = restartOrDecide() ? Step.PROGRESS : checkTheory(Effort.FULL);
      }
      if (step == Step.SETTLED) {
        return Answer.SAT;
      }
      if (!refuted
          && (step == Step.STUCK || context.work() - start >= budget || context.shouldStop())) {
        return Answer.UNKNOWN;
      }
    }
    return Answer.UNSAT;
  }

  /** One round of the cheapest inference that has anything to do. */
  private Step propagate() {
    while (!queue.isEmpty()) {
      boolean hint = queue.remove(incoming);
      for (int i = 0; i < incoming.size() && !hint; i++) {
        order.pin(Literals.variable(incoming.get(i)));
        occurrences.noteSplit(incoming.get(i));
      }
      if (!insertion.insert(incoming, hint)) {
        return booleanConflict();
      }
    }
    if (theory.isOwed()) {
      backtracking.to(0);
      theory.repay();
    }
    int from = propagation.head();
    long visits = propagation.visits();
    boolean consistent = pruning.isEager() ? propagation.step() : propagation.run();
    int end = propagation.head();
    progress.propagations.add(end - from);
    context.spend(propagation.visits() - visits);
    if (announcer != null) {
      announcer.catchUp();
    }
    if (!consistent) {
      if (propagation.conflictingClause() != Watches.BINARY) {
        database.noteUse(propagation.conflictingClause());
      }
      return booleanConflict();
    }
    Step step = pruning.isDue(end, policy, decisions) ? checkTheory(Effort.PARTIAL) : Step.SETTLED;
    return step == Step.SETTLED && end < trail.size() ? Step.PROGRESS : step;
  }

  private void announceConflict() {
    if (announcer != null && listener != null) {
      announcer.catchUp();
      listener.conflict(conflict.toArray());
    }
  }

  private Step booleanConflict() {
    announceConflict();
    recover(false, trail.level());
    return Step.PROGRESS;
  }

  private Step checkTheory(Effort effort) {
    int end = propagation.head();
    if (memo != null && memo.refutes(conflict)) {
      return theoryConflict(trail.level());
    }
    if (memo != null && effort == Effort.PARTIAL && memo.admits(end)) {
      return Step.SETTLED;
    }
    int assigned = trail.size();
    int variables = trail.variables();
    boolean deduces = effort == Effort.FULL || pruning.deduces(end);
    Verdict verdict =
        theory.check(
            effort, end, deduces ? TheoryLink.Deductions.ALLOWED : TheoryLink.Deductions.IF_NEEDED);
    if (verdict == Verdict.CONFLICT) {
      progress.theoryConflicts.increment();
      progress.earlyPrunings.add(effort == Effort.PARTIAL ? 1 : 0);
      theory.conflictClause(conflict);
      if (memo != null) {
        database.orderForWatching(conflict);
        memo.noteConflict(conflict);
      }
      return theoryConflict(theory.level());
    }
    if (verdict == Verdict.GAVE_UP) {
      return Step.STUCK;
    }
    if (memo != null && verdict == Verdict.CONSISTENT) {
      memo.noteConsistent(end);
    }
    boolean changed = trail.size() > assigned || trail.variables() > variables || !queue.isEmpty();
    return changed || verdict == Verdict.LEMMAS || theory.isOwed() ? Step.PROGRESS : Step.SETTLED;
  }

  private Step theoryConflict(int seenLevel) {
    if (announcer != null && listener != null) {
      announcer.catchUp();
      listener.theoryConflict(conflict.toArray());
    }
    database.orderForWatching(conflict);
    boolean isItsOwnUip =
        conflict.size() < 2 || trail.levelOf(conflict.get(0)) > trail.levelOf(conflict.get(1));
    if (!isItsOwnUip && conflict.size() <= keptConflict) {
      database.attach(conflict, true);
      if (listener != null) {
        listener.lemmaAdded(conflict.toArray());
      }
    }
    recover(true, seenLevel);
    return Step.PROGRESS;
  }

  private void recover(boolean ofTheory, int seenLevel) {
    conflicts++;
    progress.noteConflict(trail);
    SearchPolicy.Learning learning = policy.learning(decisions);
    refuted = !recovery.from(conflict, ofTheory, seenLevel, learning, policy.minimises());
    order.decay();
  }

  /** Takes the next step of a settled search, unless the assignment is complete. */
  private boolean restartOrDecide() {
    if (restarts.isDue() && policy.restarts()) {
      restarts.noteRestart();
      progress.restarts.increment();
      if (listener != null) {
        listener.restarted();
      }
      int kept = Math.min(assumptions.length, trail.level());
      backtracking.to(detours.planIfDue() ? kept : decisions.restartLevel(kept));
      return true;
    }
    reduction.runIfDue(conflicts, propagation.visits(), policy.forgets());
    int literal =
        trail.level() < assumptions.length ? assumptions[trail.level()] : decisions.next(policy);
    if (literal == Literals.NONE) {
      return false;
    }
    trail.openLevel();
    if (!trail.isTrue(literal)) {
      progress.decisions.increment();
      trail.assign(literal, Trail.DECISION);
    }
    if (listener != null) {
      listener.decided(literal);
    }
    return true;
  }

  /** Finds the assumptions that made this one false. */
  private void blame(int assumption) {
    conflict.clear();
    conflict.add(assumption);
    IntList others = analysis.decisions(conflict);
    failed = new int[others.size() + 1];
    for (int i = 0; i < others.size(); i++) {
      failed[i] = Literals.negate(others.get(i));
    }
    failed[others.size()] = assumption;
  }

  @Override
  public int[] failedAssumptions() {
    return failed.clone();
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.isTrue(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    theory.solver().buildModel(model);
  }
}
