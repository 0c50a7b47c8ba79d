package dev.entente.dpll.decisions;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.term.Term;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.theory.TheoryLink;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Chooses the literal to decide. It asks four sources in turn, and takes the first answer: the
 * {@link SearchPolicy}, by which a user or a combination can steer the search; the random decisions
 * that follow some {@link RandomRestarts restarts}; the literals that the theory has suggested; and
 * the {@link VariableOrder}, which prefers the variables of recent conflicts. This class also
 * answers the policy's questions about the state of the search.
 */
public final class Decisions implements SearchState {
  private final Trail trail;
  private final Variables variables;
  private final VariableOrder order;
  private final TargetPhases targets;
  private final TheoryLink theory;
  private final ClauseDatabase database;
  private final RandomRestarts randomRestarts;
  private final SignTurns signTurns;

  public Decisions(
      Trail trail,
      Variables variables,
      VariableOrder order,
      TargetPhases targets,
      SignTurns signTurns,
      TheoryLink theory,
      ClauseDatabase database,
      Environment environment) {
    this.trail = trail;
    this.variables = variables;
    this.order = order;
    this.targets = targets;
    this.signTurns = signTurns;
    this.theory = theory;
    this.database = database;
    randomRestarts = new RandomRestarts(trail, variables, order, database, environment);
  }

  /** The next decision, or {@link Literals#NONE} if the assignment is complete. */
  public int next(SearchPolicy policy) {
    int literal = choiceOf(policy);
    if (literal == Literals.NONE) {
      literal = randomRestarts.next();
    }
    if (literal == Literals.NONE) {
      literal = theory.suggestion();
    }
    if (literal == Literals.NONE) {
      literal = withPreferredSign(order.best());
    }
    return literal == SearchPolicy.COMPLETE ? Literals.NONE : literal;
  }

  private int choiceOf(SearchPolicy policy) {
    int literal = policy.decide(this);
    if (literal == SearchPolicy.ENGINE_DECIDES) {
      return Literals.NONE;
    }
    boolean exists = literal >= 0 && Literals.variable(literal) < trail.variableCount();
    if (literal != SearchPolicy.COMPLETE && (!exists || trail.isAssigned(literal))) {
      throw new IllegalStateException(
          "the search policy chose " + literal + ", which is no unassigned literal");
    }
    return literal;
  }

  /** The theory's choice of a sign goes before the target's, and that before the saved phase. */
  private int withPreferredSign(int literal) {
    if (literal == Literals.NONE) {
      return literal;
    }
    int targeted = targets.preferredSign(literal);
    return signTurns.theoryChooses() ? theory.preferredSign(targeted) : targeted;
  }

  /**
   * Plans a restart, and returns the level to go back to. An ordinary restart keeps the decisions
   * that it would only make again (van der Tak, Ramos and Heule).
   */
  public int planRestart(int assumptionLevels) {
    targets.noteRestart();
    if (signTurns.isTurnOver() || randomRestarts.planIfDue()) {
      return assumptionLevels;
    }
    int next = order.best();
    int level = assumptionLevels;
    while (next != Literals.NONE
        && level < trail.level()
        && order.precedes(
            Literals.variable(trail.literal(trail.endOf(level))), Literals.variable(next))) {
      level++;
    }
    return level;
  }

  /** After the backtrack of a restart: passes the choice of signs on, if its turn is over. */
  public void afterRestart() {
    if (signTurns.isTurnOver()) {
      signTurns.startNextTurn();
      if (!signTurns.theoryChooses()) {
        order.resetPhases();
        targets.forget();
      }
    }
  }

  @Override
  public int variableCount() {
    return trail.variableCount();
  }

  @Override
  public Optional<Term> atom(int variable) {
    return Optional.ofNullable(variables.atom(Literals.positive(variable)));
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.isTrue(literal);
  }

  @Override
  public int level() {
    return trail.level();
  }

  @Override
  public boolean occursInClause(int variable) {
    return database.occurs(variable);
  }

  @Override
  public boolean occursInInput(int variable) {
    return database.occursInInput(variable);
  }

  @Override
  public int bestLiteral(IntPredicate eligible) {
    return withPreferredSign(order.best(eligible));
  }
}
