package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.term.Term;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the literal to decide. The policy has the first word, then a detour, then the theory's
 * suggestions, then the variable order. It is also the policy's view of the search.
 */
final class Decisions implements SearchState {
  private final Trail trail;
  private final VariableOrder order;
  private final TheoryLink theory;
  private final ClauseDatabase database;
  private final Detours detours;
  private final @Nullable OpenClauses openClauses;
  private final boolean theorySigns;

  Decisions(
      Trail trail,
      VariableOrder order,
      TheoryLink theory,
      ClauseDatabase database,
      Detours detours,
      @Nullable OpenClauses openClauses,
      boolean theorySigns) {
    this.trail = trail;
    this.order = order;
    this.theory = theory;
    this.database = database;
    this.detours = detours;
    this.openClauses = openClauses;
    this.theorySigns = theorySigns;
  }

  /** The next decision, or {@link Literals#NONE} if the assignment is complete. */
  int next(SearchPolicy policy) {
    int literal = policy.decide(this);
    if (literal == SearchPolicy.COMPLETE) {
      return Literals.NONE;
    }
    if (literal != SearchPolicy.ENGINE_DECIDES) {
      if (literal < 0
          || Literals.variable(literal) >= trail.variables()
          || trail.isAssigned(literal)) {
        throw new IllegalStateException(
            "the search policy chose " + literal + ", which is no unassigned literal");
      }
      return literal;
    }
    literal = detours.next();
    literal = literal != Literals.NONE ? literal : theory.suggestion();
    if (literal != Literals.NONE) {
      return literal;
    }
    return openClauses != null ? openClauses.next() : withSign(order.best(trail));
  }

  private int withSign(int literal) {
    return theorySigns && literal != Literals.NONE ? theory.preferredSign(literal) : literal;
  }

  /**
   * The level down to which a restart must go: the decisions below it would only be made again (van
   * der Tak, Ramos and Heule).
   */
  int restartLevel(int assumptionLevels) {
    int next = order.best(trail);
    int level = assumptionLevels;
    while (next != Literals.NONE
        && level < trail.level()
        && order.precedes(
            Literals.variable(trail.literal(trail.endOf(level))), Literals.variable(next))) {
      level++;
    }
    return level;
  }

  @Override
  public int variableCount() {
    return trail.variables();
  }

  @Override
  public Optional<Term> atom(int variable) {
    return Optional.ofNullable(theory.atom(variable));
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
    return withSign(order.best(trail, eligible));
  }
}
