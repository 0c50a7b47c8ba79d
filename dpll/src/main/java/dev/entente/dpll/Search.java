package dev.entente.dpll;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseReduction;
import dev.entente.dpll.clauses.ClauseSharing;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.EliminatedVariables;
import dev.entente.dpll.clauses.UnitPropagation;
import dev.entente.dpll.decisions.Decisions;
import dev.entente.dpll.decisions.RestartPolicy;
import dev.entente.dpll.decisions.SignTurns;
import dev.entente.dpll.decisions.TargetPhases;
import dev.entente.dpll.inprocessing.Inprocessing;
import dev.entente.dpll.learning.Backtracking;
import dev.entente.dpll.learning.ChronologicalBacktracking;
import dev.entente.dpll.learning.ClauseInsertion;
import dev.entente.dpll.learning.ConflictAnalysis;
import dev.entente.dpll.learning.ConflictRecovery;
import dev.entente.dpll.reporting.EventReporter;
import dev.entente.dpll.reporting.ProgressLog;
import dev.entente.dpll.theory.Outcome;
import dev.entente.dpll.theory.TheoryLink;
import java.util.Arrays;
import java.util.Optional;

/**
 * The CDCL(T) search: conflict-driven clause learning, as in MiniSat (Eén and Sörensson), modulo a
 * theory. It looks for an assignment that satisfies the clauses and is consistent in the theory.
 *
 * <p>The {@link #search loop} propagates what the clauses and the theory imply. At a conflict it
 * learns a clause and backjumps. Otherwise it decides a literal, or, if none is left to decide,
 * asks the theory for a full check. Assumptions are the first decisions, one to a level. These are
 * the rules of Abstract DPLL Modulo Theories with splitting on demand (Barrett, Nieuwenhuis,
 * Oliveras and Tinelli). Now and then a long search restarts, forgets learned clauses, or pauses
 * for {@link Inprocessing} to simplify the clauses.
 */
final class Search implements Engine {
  private final EngineContext context;
  private final Trail trail;
  private final Variables variables;
  private final VariableOrder order;
  private final Conflict conflict;
  private final ClauseSharing sharing;
  private final ClauseInsertion insertion;
  private final UnitPropagation propagation;
  private final TheoryLink theory;
  private final ConflictAnalysis analysis;
  private final ConflictRecovery recovery;
  private final Backtracking backtracking;
  private final ChronologicalBacktracking chronological;
  private final Decisions decisions;
  private final TargetPhases targets;
  private final SignTurns signTurns;
  private final RestartPolicy restartPolicy;
  private final ClauseReduction reduction;
  private final EliminatedVariables eliminated;
  private final Inprocessing inprocessing;
  private final SearchPolicy policy;
  private final EventReporter events;
  private final ProgressLog progress;

  private int[] assumptions = {};
  private int[] failedAssumptions = {};
  private boolean searching;
  private long conflicts;

  /** Whether the last search ended without an answer, so that the next one continues it. */
  private boolean paused;

  /** Whether the clauses are unsatisfiable, whatever is assumed. */
  private boolean refuted;

  Search(SearchParts parts) {
    context = parts.context;
    trail = parts.trail;
    variables = parts.variables;
    order = parts.order;
    conflict = parts.conflict;
    sharing = parts.sharing;
    insertion = parts.insertion;
    propagation = parts.propagation;
    theory = parts.theory;
    analysis = parts.analysis;
    recovery = parts.recovery;
    backtracking = parts.backtracking;
    chronological = parts.chronological;
    decisions = parts.decisions;
    targets = parts.targets;
    signTurns = parts.signTurns;
    restartPolicy = parts.restartPolicy;
    reduction = parts.reduction;
    eliminated = parts.eliminated;
    inprocessing = parts.inprocessing;
    policy = parts.policy;
    events = parts.events;
    progress = parts.progress;
  }

  @Override
  public Answer solve(int[] newAssumptions, long budget) {
    if (!Arrays.equals(assumptions, newAssumptions)) {
      backtracking.to(Arrays.mismatch(assumptions, newAssumptions));
      assumptions = newAssumptions.clone();
    }
    eliminated.beforeSearch(assumptions);
    theory.beforeSearch(assumptions);
    failedAssumptions = new int[0];
    if (!paused) {
      signTurns.startFirstTurn();
    }
    searching = true;
    Answer answer = refuted ? Answer.UNSAT : search(budget);
    searching = false;
    paused = answer == Answer.UNKNOWN;
    if (!paused) {
      targets.forget();
    }
    policy.afterSearch(answer);
    events.finished(answer);
    return answer;
  }

  private Answer search(long budget) {
    long start = context.work();
    while (true) {
      Outcome outcome = propagate();
      if (outcome == Outcome.FIXED_POINT) {
        assert propagation.invariantsHold();
        if (hasAssumptionsLeft() && trail.isFalse(nextAssumption())) {
          failedAssumptions = analysis.failedAssumptions(nextAssumption());
          return Answer.UNSAT;
        } else if ((restartPolicy.isDue() || signTurns.isTurnOver()) && policy.restarts()) {
          restart();
        } else if (inprocessing.isDue(conflicts)) {
          outcome = inprocessing.run(conflicts);
        } else {
          reduction.runIfDue(conflicts, propagation.visits(), policy.forgets());
          outcome = decide() ? Outcome.PROGRESS : theory.check(Effort.FULL, propagation.head());
          if (outcome == Outcome.FIXED_POINT) {
            return Answer.SAT;
          }
        }
      }
      if (outcome == Outcome.CONFLICT && !learnAndBackjump()) {
        refuted = true;
        return Answer.UNSAT;
      }
      if (outcome == Outcome.GAVE_UP || context.work() - start >= budget || context.shouldStop()) {
        return Answer.UNKNOWN;
      }
    }
  }

  /** One round of inference: new lemmas, unit propagation, and a partial check of the theory. */
  private Outcome propagate() {
    if (!insertion.insertQueued()) {
      return Outcome.CONFLICT;
    }
    chronological.implyAgain();
    boolean consistent = propagation.run(theory.literalsBetweenChecks());
    events.propagations();
    if (!consistent) {
      return Outcome.CONFLICT;
    }
    int end = propagation.head();
    if (theory.needsCheck(end) && (theory.isAtCurrentLevel() || policy.prunesEarly(decisions))) {
      Outcome outcome = theory.check(Effort.PARTIAL, end);
      if (outcome != Outcome.FIXED_POINT) {
        return outcome;
      }
    }
    return end < trail.size() ? Outcome.PROGRESS : Outcome.FIXED_POINT;
  }

  /** Returns false if the conflict depends on no decision. */
  private boolean learnAndBackjump() {
    conflicts++;
    events.conflict(conflict);
    progress.noteConflict();
    targets.noteConflict(assumptions.length);
    boolean recovered = recovery.recover(conflict, policy.learning(decisions), policy.minimises());
    order.decay();
    return recovered;
  }

  private void restart() {
    restartPolicy.noteRestart();
    progress.noteRestart();
    events.restarted();
    backtracking.to(decisions.planRestart(Math.min(assumptions.length, trail.level())));
    decisions.afterRestart();
    sharing.importClauses();
  }

  /** Opens a level for the next assumption or decision. Returns false if there is none. */
  private boolean decide() {
    int literal = hasAssumptionsLeft() ? nextAssumption() : decisions.next(policy);
    if (literal == Literals.NONE) {
      return false;
    }
    trail.openLevel();
    if (!trail.isTrue(literal)) {
      progress.noteDecision();
      trail.assign(literal, Trail.DECISION);
    }
    events.decided(literal);
    return true;
  }

  private boolean hasAssumptionsLeft() {
    return trail.level() < assumptions.length;
  }

  private int nextAssumption() {
    return assumptions[trail.level()];
  }

  @Override
  public int newVariable() {
    return variables.add(null, searching);
  }

  @Override
  public int newAtom(Term atom) {
    int literal = variables.add(atom, searching);
    theory.addAtom(atom, literal, searching);
    events.atomAdded(literal, atom);
    return literal;
  }

  @Override
  public void setNeeded(int literal, boolean needed) {
    order.setNeeded(Literals.variable(literal), needed);
  }

  @Override
  public void addClause(int... literals) {
    events.clauseAdded(literals);
    if (searching) {
      insertion.queueInput(literals);
    } else if (!insertion.insertInput(literals) && !refuted) {
      refuted = true;
      events.conflict(conflict);
    }
  }

  @Override
  public void setClauseExchange(ClauseExchange exchange) {
    sharing.connect(exchange);
  }

  @Override
  public int[] failedAssumptions() {
    return failedAssumptions.clone();
  }

  @Override
  public boolean isTrue(int literal) {
    return eliminated.contains(literal) ? eliminated.isTrue(literal) : trail.isTrue(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    theory.solver().buildModel(model);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return theory.solver().capability(type);
  }
}
