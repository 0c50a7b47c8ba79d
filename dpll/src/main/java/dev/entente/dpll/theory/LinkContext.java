package dev.entente.dpll.theory;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseQueue;
import dev.entente.dpll.clauses.EliminatedVariables;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The context that the engine gives to the theory solver: it receives the solver's calls back to
 * the search. A propagated literal goes on the trail at once. Conflict sets, lemmas and suggestions
 * are only recorded, and the search takes them up after the solver has returned.
 */
public final class LinkContext extends ForwardingEnvironment implements TheoryContext {
  final IntList conflictSet = new IntList();
  final IntList suggestions = new IntList();
  final UndoTrail undoActions = new UndoTrail();
  final Trail trail;
  final Variables variables;
  final ClauseQueue queue;
  final @Nullable SearchListener listener;
  final @Nullable ClauseLog log;

  private final EngineContext engineContext;
  private final EliminatedVariables eliminated;
  private final Counter propagations;
  private final Counter lemmas;

  /** Whether the theory has ever given a lemma as a formula. */
  boolean hasFormulaLemmas;

  public LinkContext(
      EngineContext engineContext,
      Trail trail,
      Variables variables,
      ClauseQueue queue,
      EliminatedVariables eliminated) {
    super(engineContext);
    this.engineContext = engineContext;
    this.trail = trail;
    this.variables = variables;
    this.queue = queue;
    this.eliminated = eliminated;
    listener = engineContext.hook(SearchListener.class).orElse(null);
    log = engineContext.clauseLog().orElse(null);
    propagations = engineContext.counter("dpll.theory_propagations");
    lemmas = engineContext.counter("dpll.lemmas");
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
  public int literal(Term formula) {
    return frozen(engineContext.literal(formula));
  }

  @Override
  public int newVariable() {
    return frozen(variables.addAuxiliary());
  }

  @Override
  public int newUnreadVariable() {
    return variables.addAuxiliary();
  }

  /** The theory may read the value of a literal that it is given, so it must not be eliminated. */
  private int frozen(int literal) {
    eliminated.freeze(literal);
    return literal;
  }

  @Override
  public void lemma(int... literals) {
    enqueue(literals, false);
  }

  @Override
  public void lemma(Term formula) {
    hasFormulaLemmas = true;
    for (int[] clause : engineContext.clausify(formula)) {
      enqueue(clause, false);
    }
  }

  @Override
  public void hint(int... literals) {
    enqueue(literals, true);
  }

  private void enqueue(int[] literals, boolean hint) {
    lemmas.increment();
    if (listener != null) {
      listener.lemmaAdded(literals.clone());
    }
    if (log != null) {
      IntList clause = new IntList();
      for (int literal : literals) {
        clause.add(literal);
      }
      log.lemma(clause);
    }
    queue.add(literals, hint);
  }

  @Override
  public void suggest(int literal) {
    suggestions.add(literal);
  }

  @Override
  public Optional<Term> proposedValue(Term sharedTerm) {
    return engineContext.valueProposedOutside(sharedTerm);
  }

  @Override
  public void onBacktrack(Runnable action) {
    undoActions.add(action);
  }
}
