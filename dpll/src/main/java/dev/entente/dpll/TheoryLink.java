package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the theory's solver in step with the trail, and serves as its context.
 *
 * <p>The solver hears nothing until it is checked, and gets a level only when there is something to
 * tell it at a higher level of the engine. So decisions that involve no atom cost it nothing, and
 * one of its levels may span several of the engine's.
 */
final class TheoryLink extends ForwardingEnvironment implements TheoryContext {
  private static final int ATOMS_PER_POLL = 256;

  /** Whether a check may give values to unassigned atoms. */
  enum Deductions {
    ALLOWED,
    /** Refused, unless the solver has shown that it cannot go on without. */
    IF_NEEDED,
    NEVER
  }

  private final EngineContext context;

  /** Makes the variables that the theory asks for, which stand for no atom. */
  private final IntSupplier variables;

  private final Trail trail;
  private final ClauseQueue queue;
  private final Occurrences occurrences;
  private final @Nullable PureAtoms pureAtoms;
  private final boolean combines;
  private final boolean takesHints;
  private final @Nullable SearchListener listener;
  private final Counter checks;
  private final Counter propagations;
  private final Counter lemmas;
  private final UndoTrail undo = new UndoTrail();
  private final List<@Nullable Term> atoms = new ArrayList<>();
  private boolean[] isAtom = {};
  private final IntList unregistered = new IntList();
  private final IntList conflictSet = new IntList();
  private final IntList reasons = new IntList();
  private final IntList suggestions = new IntList();
  private final TheorySolver solver;

  /** For each closed level of the solver: the engine's level, and the part of the trail told. */
  private final IntList closedLevels = new IntList();

  private final IntList closedTold = new IntList();

  /** The engine's level when the solver's current level was opened. */
  private int level;

  private int told;

  /** How many of the queued atoms the solver has already. */
  private int registered;

  /** Whether the solver has changed since its last consistent check. */
  private boolean stale = true;

  private boolean deduces = true;

  /** Whether the last check was refused a deduction, and did not settle. */
  private boolean refused;

  TheoryLink(
      Theory theory,
      EngineContext context,
      IntSupplier variables,
      Trail trail,
      ClauseQueue queue,
      Occurrences occurrences) {
    super(context);
    this.context = context;
    this.variables = variables;
    this.trail = trail;
    this.queue = queue;
    this.occurrences = occurrences;
    this.pureAtoms = occurrences.pureAtoms;
    this.combines = theory.signatures().size() > 1;
    this.takesHints = context.options().get(Techniques.THEORY_LEARNING);
    this.listener = context.hook(SearchListener.class).orElse(null);
    this.checks = context.counter("dpll.theory_checks");
    this.propagations = context.counter("dpll.theory_propagations");
    this.lemmas = context.counter("dpll.lemmas");
    this.solver = theory.newSolver(this);
  }

  TheorySolver solver() {
    return solver;
  }

  void addVariable(@Nullable Term atom) {
    int variable = atoms.size();
    atoms.add(atom);
    if (variable == isAtom.length) {
      isAtom = Arrays.copyOf(isAtom, 2 * variable + 16);
    }
    if (atom != null) {
      isAtom[variable] = true;
      unregistered.add(variable);
      if (pureAtoms != null && combines && atom.is(Core.EQ)) {
        // Any equality may turn out to be an interface equality, which both theories must honour.
        occurrences.noteLiterals(
            Literals.positive(variable), Literals.negate(Literals.positive(variable)));
      }
    }
  }

  @Nullable Term atom(int variable) {
    return atoms.get(variable);
  }

  boolean isAtom(int literal) {
    return isAtom[Literals.variable(literal)];
  }

  /** Whether the solver has a level for the engine's current one, which it must then finish. */
  boolean isAtCurrentLevel() {
    return level == trail.level();
  }

  /** The engine's level when the solver's current level was opened. */
  int level() {
    return level;
  }

  /** Whether a check of the trail before a position would tell the solver something new. */
  boolean isBehind(int end) {
    while (told < end && !isAtom(trail.literal(told))) {
      told++;
    }
    return stale || told < end || !unregistered.isEmpty();
  }

  /** Whether the solver has been kept from a literal that matters after all. */
  boolean isOwed() {
    return pureAtoms != null && pureAtoms.owes();
  }

  /** Gives the solver what it {@link #isOwed is owed}. The engine must be at level 0. */
  void repay() {
    Objects.requireNonNull(pureAtoms).repay(solver);
    stale = true;
  }

  /** Tells the solver what is new on the trail before a position, and checks it. */
  Verdict check(Effort effort, int end, Deductions deductions) {
    deduces = deductions == Deductions.ALLOWED || (deductions == Deductions.IF_NEEDED && refused);
    refused = false;
    if (level < trail.level()) {
      if (stale) {
        Verdict verdict = checkAsItIs(Effort.PARTIAL);
        return verdict == Verdict.CONSISTENT ? Verdict.LEMMAS : verdict;
      }
      closedLevels.add(level);
      closedTold.add(told);
      level = trail.level();
      undo.pushLevel();
      solver.pushLevel();
    }
    if (!registerNewAtoms()) {
      stale = true;
      return Verdict.GAVE_UP;
    }
    for (; told < end; told++) {
      if (isAtom(trail.literal(told)) && (pureAtoms == null || !pureAtoms.drops(told))) {
        solver.assume(trail.literal(told));
      }
    }
    return checkAsItIs(effort);
  }

  /** Tells whether it got through them all before the search had to stop. */
  private boolean registerNewAtoms() {
    while (registered < unregistered.size()) {
      int variable = unregistered.get(registered++);
      solver.register(Objects.requireNonNull(atoms.get(variable)), Literals.positive(variable));
      if (registered % ATOMS_PER_POLL == 0 && shouldStop()) {
        return false;
      }
    }
    unregistered.clear();
    registered = 0;
    return true;
  }

  private Verdict checkAsItIs(Effort effort) {
    checks.increment();
    Verdict verdict = solver.check(effort);
    stale = verdict != Verdict.CONSISTENT;
    refused &= verdict == Verdict.LEMMAS;
    return verdict;
  }

  /** Follows the trail, which has just been cut back. */
  void backtrack() {
    suggestions.clear();
    told = Math.min(told, trail.size());
    if (level > trail.level()) {
      while (level > trail.level()) {
        level = closedLevels.pop();
        told = Math.min(closedTold.pop(), trail.size());
      }
      undo.backtrackTo(closedLevels.size());
      solver.backtrackTo(closedLevels.size());
      stale = true;
    }
    if (pureAtoms != null) {
      pureAtoms.backtrackTo(told);
    }
  }

  /** Writes the clause that negates the last conflict set. */
  void conflictClause(IntList clause) {
    clause.clear();
    addNegations(conflictSet, clause);
  }

  /** Writes the clause that explains a propagated literal, with that literal first. */
  void explain(int literal, IntList clause) {
    reasons.clear();
    solver.explain(literal, reasons);
    clause.clear();
    clause.add(literal);
    addNegations(reasons, clause);
  }

  /** Facts are left out, unless a listener wants the clause to be valid by itself. */
  private void addNegations(IntList literals, IntList clause) {
    literals.sort();
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (!trail.isTrue(literal)) {
        throw new IllegalStateException(
            "the theory cites "
                + atom(Literals.variable(literal))
                + " with a value that it does not have");
      }
      boolean repeated = i > 0 && literal == literals.get(i - 1);
      if (!repeated && (trail.levelOf(literal) > 0 || listener != null)) {
        clause.add(Literals.negate(literal));
      }
    }
  }

  /** The latest suggestion that is still unassigned, or {@link Literals#NONE}. */
  int suggestion() {
    while (!suggestions.isEmpty()) {
      int literal = suggestions.pop();
      if (!trail.isAssigned(literal)) {
        return literal;
      }
    }
    return Literals.NONE;
  }

  /** The sign that the solver would like for a decision. */
  int preferredSign(int literal) {
    return isAtom(literal) && unregistered.isEmpty() ? solver.preferredSign(literal) : literal;
  }

  @Override
  public LiteralSink conflict() {
    conflictSet.clear();
    return conflictSet;
  }

  @Override
  public boolean propagate(int literal) {
    if (trail.isAssigned(literal)) {
      return false;
    }
    if (!deduces) {
      refused = true;
      return false;
    }
    propagations.increment();
    trail.assign(literal, Trail.THEORY);
    return true;
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.isTrue(literal);
  }

  @Override
  public boolean isAssigned(int literal) {
    return trail.isAssigned(literal);
  }

  @Override
  public int literal(Term atom) {
    int literal = context.literal(atom);
    occurrences.noteSplit(literal);
    return literal;
  }

  @Override
  public void lemma(int... literals) {
    enqueue(literals, false);
  }

  @Override
  public void lemma(Term formula) {
    for (int[] clause : context.clausify(formula)) {
      enqueue(clause, false);
    }
  }

  @Override
  public int newVariable() {
    return variables.getAsInt();
  }

  @Override
  public Optional<Term> proposedValue(Term sharedTerm) {
    return context.proposedValue(sharedTerm);
  }

  @Override
  public void hint(int... literals) {
    if (takesHints) {
      enqueue(literals, true);
    }
  }

  /** Queues a valid clause. */
  void enqueue(int[] literals, boolean hint) {
    lemmas.increment();
    if (listener != null) {
      listener.lemmaAdded(literals.clone());
    }
    queue.add(literals, hint);
  }

  @Override
  public void suggest(int literal) {
    suggestions.add(literal);
  }

  @Override
  public void onBacktrack(Runnable action) {
    undo.add(action);
  }
}
