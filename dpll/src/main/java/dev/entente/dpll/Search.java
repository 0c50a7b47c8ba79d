package dev.entente.dpll;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.support.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;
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
    /** The clause in {@link Search#conflict} is false. */
    CONFLICT,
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
  private final Reasons reasons;
  private final ConflictAnalysis analysis;
  private final Decisions decisions;
  private final Restarts restarts;
  private final Reduction reduction;
  private final Progress progress;
  private final SearchPolicy policy;
  private final int keptExplanation;

  private int[] assumptions = {};
  private int[] failed = {};
  private boolean searching;
  private boolean refuted;
  private long conflicts;

  Search(Theory of, EngineContext context) {
    Options options = context.options();
    this.context = context;
    listener = context.hook(SearchListener.class).orElse(null);
    if (listener != null) {
      listener.started();
    }

    order = new VariableOrder(options.get(Options.SEED));
    theory = new TheoryLink(of, context, trail, queue);
    policy =
        context
            .hook(SearchPolicy.class)
            .orElse(theory.solver().capability(SearchPolicy.class).orElse(FREE));
    keptExplanation =
        policy.keepsTheoryClauses() ? options.get(Dpll.KEPT_EXPLANATION).intValue() : 0;
    reasons = new Reasons(trail, arena, database, theory, keptExplanation);
    analysis = new ConflictAnalysis(trail, reasons, database, order, listener);
    decisions = new Decisions(trail, order, theory, database, options.get(Dpll.THEORY_SIGNS));
    restarts = new Restarts(options.get(Dpll.RESTARTS));
    reduction = new Reduction(trail, arena, database, listener);
    progress = new Progress(context);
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
    return literal;
  }

  private int addVariable(@Nullable Term atom) {
    int variable = trail.addVariable();
    watches.growTo(2 * trail.variables());
    order.addVariable(variable);
    theory.addVariable(atom);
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
    if (searching) {
      queue.add(literals, false);
      return;
    }
    backjump(0);
    incoming.clear();
    for (int literal : literals) {
      incoming.add(literal);
    }
    refuted |= !insert(incoming, false);
  }

  @Override
  public Answer solve(int[] newAssumptions, long budget) {
    if (!Arrays.equals(assumptions, newAssumptions)) {
      backjump(Arrays.mismatch(assumptions, newAssumptions));
      assumptions = newAssumptions.clone();
    }
    failed = new int[0];
    searching = true;
    Answer answer = search(budget);
    searching = false;
    policy.finished(answer);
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
      if (step == Step.CONFLICT) {
        learnAndBackjump();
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
      }
      if (!insert(incoming, hint)) {
        return booleanConflict();
      }
    }
    int from = propagation.head();
    long visits = propagation.visits();
    boolean consistent = propagation.run();
    progress.propagations.add(propagation.head() - from);
    context.spend(propagation.visits() - visits);
    if (listener != null) {
      announceImplied(from, listener);
    }
    if (!consistent) {
      if (propagation.conflictingClause() != Watches.BINARY) {
        database.noteUse(propagation.conflictingClause());
      }
      return booleanConflict();
    }
    boolean prunes =
        theory.isBehind() && (theory.isAtCurrentLevel() || policy.prunesEarly(decisions));
    return prunes ? checkTheory(Effort.PARTIAL) : Step.SETTLED;
  }

  private void announceImplied(int from, SearchListener hearer) {
    for (int position = from; position < trail.size(); position++) {
      int literal = trail.literal(position);
      int reason = trail.reasonOf(literal);
      if (reason == Trail.THEORY) {
        hearer.theoryPropagated(literal);
      } else if (reason != Trail.DECISION) {
        hearer.propagated(literal, reasons.clause(literal, reason));
      } else if (trail.levelOf(literal) == 0) {
        hearer.propagated(literal, new int[] {literal});
      }
    }
  }

  private Step booleanConflict() {
    if (listener != null) {
      listener.conflict(conflict.toArray());
    }
    return Step.CONFLICT;
  }

  private Step checkTheory(Effort effort) {
    int assigned = trail.size();
    int variables = trail.variables();
    Verdict verdict = theory.check(effort);
    if (verdict == Verdict.CONFLICT) {
      return theoryConflict(assigned);
    }
    if (verdict == Verdict.GAVE_UP) {
      return Step.STUCK;
    }
    boolean changed = trail.size() > assigned || trail.variables() > variables || !queue.isEmpty();
    return changed || verdict == Verdict.LEMMAS ? Step.PROGRESS : Step.SETTLED;
  }

  private Step theoryConflict(int announced) {
    progress.theoryConflicts.increment();
    theory.conflictClause(conflict);
    if (listener != null) {
      announceImplied(announced, listener);
      listener.theoryConflict(conflict.toArray());
    }
    database.orderForWatching(conflict);
    boolean isItsOwnUip =
        conflict.size() < 2 || trail.levelOf(conflict.get(0)) > trail.levelOf(conflict.get(1));
    if (!isItsOwnUip && conflict.size() <= keptExplanation) {
      database.attach(conflict, true);
    }
    return Step.CONFLICT;
  }

  /**
   * Attaches a clause at any level, and propagates it if it is unit. A clause that would have been
   * unit at a lower level propagates at this one: going back costs more than it brings.
   *
   * @return false if the clause is false, and is now the conflict
   */
  private boolean insert(IntList clause, boolean learned) {
    database.noteOccurrences(clause);
    if (!dropRedundantLiterals(clause)) {
      return true;
    }
    if (clause.size() == 1) {
      backjump(0);
      trail.assign(clause.get(0), Trail.DECISION);
      return true;
    }
    if (!clause.isEmpty()) {
      database.orderForWatching(clause);
      int reason = database.attach(clause, learned);
      int first = clause.get(0);
      int second = clause.get(1);
      if (trail.isFalse(first) && trail.levelOf(first) > trail.levelOf(second)) {
        backjump(trail.levelOf(second));
      }
      if (!trail.isAssigned(first) && trail.isFalse(second)) {
        trail.assign(first, reason);
      }
      if (!trail.isFalse(first)) {
        return true;
      }
    }
    conflict.clear();
    conflict.addAll(clause);
    return false;
  }

  /** Drops repeats and what is false for good; tells whether the clause can ever be false. */
  private boolean dropRedundantLiterals(IntList clause) {
    clause.sort();
    int kept = 0;
    int previous = Literals.NONE;
    for (int i = 0; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.isFact(literal) || literal == Literals.negate(previous)) {
        return false;
      }
      if (literal != previous && !trail.isFact(Literals.negate(literal))) {
        clause.set(kept++, literal);
      }
      previous = literal;
    }
    clause.truncate(kept);
    return true;
  }

  private void learnAndBackjump() {
    conflicts++;
    progress.noteConflict(trail);
    database.orderForWatching(conflict);
    int level = conflict.isEmpty() ? 0 : trail.levelOf(conflict.get(0));
    SearchPolicy.Learning learning = policy.learning(decisions);
    IntList clause =
        level > 0 && learning == SearchPolicy.Learning.FIRST_UIP
            ? analysis.firstUip(conflict, level, policy.minimises())
            : analysis.decisions(conflict);
    order.decay();
    if (clause.isEmpty()) {
      refuted = true;
      return;
    }
    database.orderForWatching(clause);
    int reason = Trail.DECISION;
    if (learning != SearchPolicy.Learning.NONE) {
      reason = learn(clause);
    } else if (clause.size() > 1) {
      reason = database.temporaryReason(clause);
    }
    backjump(clause.size() == 1 ? 0 : trail.levelOf(clause.get(1)));
    trail.assign(clause.get(0), reason);
  }

  private int learn(IntList clause) {
    progress.learnedClauses.increment();
    progress.learnedLiterals.add(clause.size());
    database.noteOccurrences(clause);
    if (listener != null) {
      listener.learned(clause.toArray());
    }
    int reason = clause.size() == 1 ? Trail.DECISION : database.attach(clause, true);
    restarts.noteConflict(reason >= 0 ? arena.glue(reason) : clause.size());
    return reason;
  }

  /** Takes the next step of a settled search, unless the assignment is complete. */
  private boolean restartOrDecide() {
    if (restarts.isDue() && policy.restarts()) {
      restarts.noteRestart();
      progress.restarts.increment();
      if (listener != null) {
        listener.restarted();
      }
      backjump(decisions.restartLevel(assumptions.length));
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
      if (listener != null) {
        listener.decided(literal);
      }
    }
    return true;
  }

  private void backjump(int level) {
    if (level < trail.level()) {
      if (listener != null) {
        listener.backjumped(level);
      }
      trail.backtrackTo(level, order);
      propagation.backtrack();
      theory.backtrack();
    }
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
