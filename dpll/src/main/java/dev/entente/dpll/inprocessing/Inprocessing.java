package dev.entente.dpll.inprocessing;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.dpll.Dpll;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.EliminatedVariables;
import dev.entente.dpll.clauses.UnitPropagation;
import dev.entente.dpll.learning.Backtracking;
import dev.entente.dpll.learning.ClauseInsertion;
import dev.entente.dpll.theory.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts a long search now and then, to simplify its clauses at level 0 (Järvisalo, Heule and
 * Biere). A round shortens learned clauses by {@link Vivification}, and removes Boolean variables
 * by {@link VariableElimination} from the <em>irredundant</em> clauses, which are those that are
 * never forgotten.
 *
 * <p>Each round is granted a fixed share of the work that the search has done since the last.
 * Vivification stops when that is spent. Elimination has to read all clauses, so it saves up its
 * shares until they match the size of the clauses. Thus a problem that is soon solved pays nothing,
 * however large it is.
 */
public final class Inprocessing {
  /** The most work that one elimination does, as a multiple of the size of the clauses. */
  private static final int ELIMINATION_PASSES = 100;

  private final Trail trail;
  private final Variables variables;
  private final VariableOrder order;
  private final ClauseDatabase database;
  private final EliminatedVariables eliminated;
  private final UnitPropagation propagation;
  private final Conflict conflict;
  private final ClauseInsertion insertion;
  private final Backtracking backtracking;
  private final Environment environment;
  private final @Nullable ClauseLog log;
  private final boolean vivifies;
  private final boolean eliminates;
  private final long interval;
  private final double effort;
  private final IntList clause = new IntList();
  private long dueAtConflicts;
  private long rounds;
  private long workAfterRound;

  /** The work that elimination has been granted since it last ran. */
  private long eliminationCredit;

  /**
   * The credit that elimination needs, as a multiple of the size of the clauses. Each elimination
   * finds less to do than the last, so this doubles each time.
   */
  private long eliminationPrice = 2;

  public Inprocessing(
      boolean enabled,
      Trail trail,
      Variables variables,
      VariableOrder order,
      ClauseDatabase database,
      EliminatedVariables eliminated,
      UnitPropagation propagation,
      Conflict conflict,
      ClauseInsertion insertion,
      Backtracking backtracking,
      EngineContext environment) {
    this.trail = trail;
    this.variables = variables;
    this.order = order;
    this.database = database;
    this.eliminated = eliminated;
    this.propagation = propagation;
    this.conflict = conflict;
    this.insertion = insertion;
    this.backtracking = backtracking;
    this.environment = environment;
    log = environment.clauseLog().orElse(null);
    Options options = environment.options();
    vivifies = enabled && options.get(Dpll.VIVIFICATION);
    eliminates = enabled && options.get(Dpll.ELIMINATION);
    interval = options.get(Dpll.INPROCESSING_INTERVAL);
    effort = options.get(Dpll.INPROCESSING_EFFORT) / 100.0;
    dueAtConflicts = vivifies || eliminates ? interval : Long.MAX_VALUE;
    workAfterRound = environment.work();
  }

  public boolean isDue(long conflicts) {
    return conflicts >= dueAtConflicts;
  }

  /**
   * At a fixed point of propagation: runs a round or, above level 0, goes back there first and
   * stays due. Either way, propagation must run again.
   */
  public Outcome run(long conflicts) {
    if (trail.level() > 0) {
      backtracking.to(0);
      return Outcome.PROGRESS;
    }
    long share = (long) (effort * (environment.work() - workAfterRound + 1));
    boolean consistent = (!vivifies || vivify(share)) && (!eliminates || eliminateIfPaid(share));
    rounds++;
    dueAtConflicts = conflicts + (long) ((interval + 1) * Math.sqrt((double) rounds));
    workAfterRound = environment.work();
    return consistent ? Outcome.PROGRESS : Outcome.CONFLICT;
  }

  private boolean vivify(long share) {
    IntList replacements =
        new Vivification(trail, database, propagation, conflict, environment)
            .run(new Budget(environment, share));
    for (int at = 0; at < replacements.size(); at += replacements.get(at + 1) + 2) {
      if (!read(replacements, at + 1)) {
        continue;
      }
      if (log != null) {
        log.derived(clause);
      }
      if (!insertion.insertShortened(clause, replacements.get(at))) {
        return false;
      }
    }
    if (!propagation.run(Integer.MAX_VALUE)) {
      return false;
    }
    if (!replacements.isEmpty()) {
      database.compact();
    }
    return true;
  }

  private boolean eliminateIfPaid(long share) {
    eliminationCredit += share;
    if (eliminationCredit / eliminationPrice < database.size()) {
      return true;
    }
    eliminationCredit = 0;
    eliminationPrice *= 2;
    Budget budget = new Budget(environment, ELIMINATION_PASSES * database.size());
    OccurrenceLists clauses = new OccurrenceLists(trail.variableCount());
    IntList irredundant = database.irredundantClauses();
    for (int at = 0; at < irredundant.size(); at += irredundant.get(at) + 1) {
      if (read(irredundant, at)) {
        clauses.add(clause);
      }
      budget.spend(1);
      if (budget.isSpent()) {
        return true;
      }
    }
    clauses.log = log;
    new VariableElimination(
            clauses, trail.variableCount(), variables, order, eliminated, budget, environment)
        .run();
    return replaceIrredundantClauses(clauses);
  }

  private boolean replaceIrredundantClauses(OccurrenceLists clauses) {
    database.removeIrredundantClauses(eliminated);
    for (int next = 0; next < clauses.end(); next = clauses.next(next)) {
      if (!clauses.isRemoved(next)) {
        clause.clear();
        clauses.copy(next, Literals.NONE, clause);
        if (!insertion.insertDerived(clause)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Reads {@code [size][literal]...} into {@link #clause}, without the literals that are false.
   *
   * @return false if the clause is true
   */
  private boolean read(IntList words, int at) {
    clause.clear();
    for (int i = 1; i <= words.get(at); i++) {
      int literal = words.get(at + i);
      if (trail.isTrue(literal)) {
        return false;
      }
      if (!trail.isFalse(literal)) {
        clause.add(literal);
      }
    }
    return true;
  }
}
