package dev.entente.dpll.theory;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.Conflict;
import java.util.Objects;

/**
 * The calls from the search to the theory solver. The link registers new atoms, has the solver
 * assume the atoms' literals from the trail, checks it and backtracks it. It turns conflict sets
 * and explanations into clauses (Nieuwenhuis, Oliveras and Tinelli).
 *
 * <p>All this is done lazily, at a check, and the solver opens a level only when it is checked at a
 * higher decision level. So decisions that involve no atom cost the solver nothing, and one of its
 * levels may span several decision levels.
 *
 * <p>Invariant: the solver has been given the atoms' literals before {@link #head} on the trail,
 * and none of them is above {@link #checkedLevel}.
 *
 * <p>For experiments with the options of {@code Techniques}, a subclass overrides methods of this
 * class, above all those at its end.
 */
public class TheoryLink {
  /** Registering can take long, so after this many atoms the link asks whether to stop. */
  private static final int ATOMS_PER_POLL = 256;

  private final TheorySolver solver;
  private final LinkContext context;
  private final Trail trail;
  private final Variables variables;
  private final Conflict conflict;
  private final Counter checks;
  private final Counter conflicts;
  private final Counter earlyPrunings;
  private final IntList reasons = new IntList();

  /** The positive literals of the new atoms, of which the first few may be registered already. */
  private final IntList newAtoms = new IntList();

  private int registered;

  /** The decision level at which the solver's current level was opened. */
  private int checkedLevel;

  /** The position on the trail of the first literal that the solver has not been given. */
  private int head;

  /** What {@link #checkedLevel} and {@link #head} were at each of the solver's earlier levels. */
  private final LevelStack checkedLevels = new LevelStack();

  private final LevelStack heads = new LevelStack();

  /** Whether the solver's last check was consistent, and nothing has been undone since. */
  private boolean knownConsistent;

  /** Links the search to a solver that was made with the given context. */
  public TheoryLink(TheorySolver solver, LinkContext context, Conflict conflict) {
    this.solver = solver;
    this.context = context;
    this.trail = context.trail;
    this.variables = context.variables;
    this.conflict = conflict;
    checks = context.counter("dpll.theory_checks");
    conflicts = context.counter("dpll.theory_conflicts");
    earlyPrunings = context.counter("dpll.early_prunings");
  }

  public final TheorySolver solver() {
    return solver;
  }

  /** Queues a new atom, to be registered at the next check. */
  public void addAtom(Term atom, int literal, boolean isSplit) {
    newAtoms.add(literal);
  }

  /** Whether the solver has opened a level at the current decision level. */
  public final boolean isAtCurrentLevel() {
    return checkedLevel == trail.level();
  }

  /** Whether a partial check of the trail before a position could find anything new. */
  public boolean needsCheck(int end) {
    while (head < end && !variables.isAtom(trail.literal(head))) {
      head++;
    }
    return !knownConsistent || head < end || !newAtoms.isEmpty();
  }

  /** Checks the literals on the trail before a position in the theory. */
  public Outcome check(Effort effort, int end) {
    int assigned = trail.size();
    int variableCount = trail.variableCount();
    Verdict verdict = assumeAndCheck(effort, end);
    if (verdict == Verdict.CONFLICT) {
      conflicts.increment();
      earlyPrunings.add(effort == Effort.PARTIAL ? 1 : 0);
      return Outcome.CONFLICT;
    }
    if (verdict == Verdict.GAVE_UP) {
      return Outcome.GAVE_UP;
    }
    boolean changed =
        trail.size() > assigned
            || trail.variableCount() > variableCount
            || !context.queue.isEmpty();
    return changed || verdict == Verdict.LEMMAS ? Outcome.PROGRESS : Outcome.FIXED_POINT;
  }

  /**
   * Brings the solver up to a position on the trail, and checks it. The verdict {@link
   * Verdict#LEMMAS} means that the call must be repeated.
   */
  public Verdict assumeAndCheck(Effort effort, int end) {
    if (checkedLevel < trail.level()) {
      if (!knownConsistent) {
        // A solver is promised a consistent check before each new level.
        Verdict verdict = checkSolver(Effort.PARTIAL);
        return verdict == Verdict.CONSISTENT ? Verdict.LEMMAS : verdict;
      }
      pushLevel();
    }
    if (!registerNewAtoms()) {
      knownConsistent = false;
      return Verdict.GAVE_UP;
    }
    for (; head < end; head++) {
      if (variables.isAtom(trail.literal(head))) {
        solver.assume(trail.literal(head));
      }
    }
    // Registering and assuming may have queued lemmas over the solver's own variables. A full check
    // must wait until those have values.
    boolean mayLackValues =
        (variables.hasAuxiliaries() || context.hasFormulaLemmas) && !context.queue.isEmpty();
    return checkSolver(mayLackValues ? Effort.PARTIAL : effort);
  }

  private void pushLevel() {
    checkedLevels.push(checkedLevel);
    heads.push(head);
    checkedLevel = trail.level();
    context.undoActions.pushLevel();
    solver.pushLevel();
  }

  /** Returns false if the search had to stop before all were registered. */
  private boolean registerNewAtoms() {
    while (registered < newAtoms.size()) {
      int literal = newAtoms.get(registered++);
      solver.register(Objects.requireNonNull(variables.atom(literal)), literal);
      if (registered % ATOMS_PER_POLL == 0 && context.shouldStop()) {
        return false;
      }
    }
    newAtoms.clear();
    registered = 0;
    return true;
  }

  private Verdict checkSolver(Effort effort) {
    checks.increment();
    Verdict verdict = solver.check(effort);
    knownConsistent = verdict == Verdict.CONSISTENT;
    if (verdict == Verdict.CONFLICT) {
      addNegations(context.conflictSet, conflict.startTheory(checkedLevel));
      if (context.log != null) {
        context.log.conflict(wholeClause(Literals.NONE, context.conflictSet));
      }
    }
    return verdict;
  }

  /** Follows the trail, which has just been cut back. */
  public void backtrack() {
    context.suggestions.clear();
    head = Math.min(head, trail.size());
    if (checkedLevel > trail.level()) {
      int solverLevel = checkedLevels.level() - 1;
      while (checkedLevels.markAt(solverLevel) > trail.level()) {
        solverLevel--;
      }
      checkedLevel = checkedLevels.popTo(solverLevel);
      head = Math.min(heads.popTo(solverLevel), trail.size());
      context.undoActions.backtrackTo(solverLevel);
      solver.backtrackTo(solverLevel);
      knownConsistent = false;
    }
  }

  /** Writes the clause that explains a literal that the solver propagated, that literal first. */
  public final void explain(int literal, IntList clause) {
    reasons.clear();
    solver.explain(literal, reasons);
    clause.clear();
    clause.add(literal);
    addNegations(reasons, clause);
    if (context.log != null && trail.levelOf(literal) == 0) {
      context.log.lemma(wholeClause(literal, reasons));
    } else if (context.log != null) {
      context.log.explanation(wholeClause(literal, reasons));
    }
  }

  /** The clause that says that some literals imply another, or contradict each other if none. */
  private static IntList wholeClause(int implied, IntList literals) {
    IntList clause = new IntList();
    if (implied != Literals.NONE) {
      clause.add(implied);
    }
    for (int i = 0; i < literals.size(); i++) {
      clause.add(Literals.negate(literals.get(i)));
    }
    return clause;
  }

  /** Leaves out literals of level 0, unless a listener needs a clause that is valid by itself. */
  private void addNegations(IntList literals, IntList clause) {
    literals.sort();
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (!trail.isTrue(literal)) {
        throw new IllegalStateException(
            "the theory cites " + variables.atom(literal) + " with a value that it does not have");
      }
      boolean repeated = i > 0 && literal == literals.get(i - 1);
      if (!repeated && (trail.levelOf(literal) > 0 || context.listener != null)) {
        clause.add(Literals.negate(literal));
      }
    }
  }

  /**
   * The unassigned literal that the solver has most recently suggested as a decision, or {@link
   * Literals#NONE}. A subclass may also answer {@link SearchPolicy#COMPLETE}.
   */
  public int suggestion() {
    while (!context.suggestions.isEmpty()) {
      int literal = context.suggestions.pop();
      if (!trail.isAssigned(literal)) {
        return literal;
      }
    }
    return Literals.NONE;
  }

  /** The literal or its negation, whichever the solver prefers as a decision. */
  public final int preferredSign(int literal) {
    return variables.isAtom(literal) && newAtoms.isEmpty()
        ? solver.preferredSign(literal)
        : literal;
  }

  protected final boolean isKnownConsistent() {
    return knownConsistent;
  }

  /** The most literals that unit propagation may process before the next partial check. */
  public int literalsBetweenChecks() {
    return Integer.MAX_VALUE;
  }

  /** Called for each clause that is added between searches. */
  public void noteInputClause(int[] clause) {}

  /** Called for each literal of a lemma, or of another clause that is added during a search. */
  public void noteLemmaLiteral(int literal) {}

  /** Called at the start of each search. */
  public void beforeSearch(int[] assumptions) {}

  /** Called before the trail is cut back to a level. */
  public void beforeBacktrack(int level) {}

  /** Whether the solver lacks literals that were withheld from it, and have come to matter. */
  public boolean lacksWithheldLiterals() {
    return false;
  }

  /** At level 0: gives the solver the literals that it {@link #lacksWithheldLiterals lacks}. */
  public void assumeWithheldLiterals() {
    knownConsistent = false;
  }
}
