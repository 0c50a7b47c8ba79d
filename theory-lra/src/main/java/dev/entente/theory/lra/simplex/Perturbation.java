package dev.entente.theory.lra.simplex;

import dev.entente.theory.lra.number.DeltaRational;

/**
 * Moves a variable off a value that it has only by chance. The simplex leaves variables at 0 or on
 * their bounds, so many variables are equal that need not be. Each such pair would cost a case
 * split, on a disequality or on an interface equality.
 *
 * <p>A move is random, within the {@link FreedomInterval} of a non-basic variable. It keeps all
 * bounds, keeps integers integral, and puts no variable on a value that a disequality forbids.
 */
final class Perturbation {
  /** To move a basic variable, at most this many variables of its row are tried. */
  private static final int MAX_TRIES = 4;

  /** A variable is not moved if more unknowns than this would move with it. */
  private static final int MAX_COLUMN_SIZE = 100;

  private enum Result {
    MOVED,
    STUCK,
    /** A fixed variable that blocked the move has left the basis, so another try may succeed. */
    PIVOTED
  }

  private final Simplex simplex;
  private final Variables variables;
  private final Assignment assignment;
  private final FreedomInterval freedom;

  Perturbation(Simplex simplex) {
    this.simplex = simplex;
    this.variables = simplex.variables();
    this.assignment = simplex.assignment();
    this.freedom = new FreedomInterval(simplex);
  }

  /** Tries to change the value of a variable, from values that satisfy all bounds. */
  boolean move(Variable variable) {
    Result result = variable.isFixed() ? Result.STUCK : Result.PIVOTED;
    while (result == Result.PIVOTED && !simplex.shouldStop()) {
      result = variable.basic ? moveBasic(variable) : moveNonBasic(variable);
    }
    return result == Result.MOVED;
  }

  private Result moveBasic(Variable variable) {
    Row row = simplex.tableau().rowOf(variable);
    Result result = Result.STUCK;
    for (int i = 1, tries = 0; result == Result.STUCK && i < row.size() && tries < MAX_TRIES; i++) {
      Variable nonBasic = variables.get(row.variable(i));
      if (!nonBasic.isFixed()) {
        tries++;
        result = moveNonBasic(nonBasic);
      }
    }
    return result;
  }

  private Result moveNonBasic(Variable variable) {
    if (variable.columnSize > MAX_COLUMN_SIZE) {
      return Result.STUCK;
    }
    Variable blocking = freedom.measure(variable);
    if (blocking != null) {
      simplex.exchange(blocking, variable);
      return Result.PIVOTED;
    }
    DeltaRational move = freedom.randomMove();
    if (move == null) {
      return Result.STUCK;
    }
    assignment.shift(variable, move);
    for (Variable moved : freedom.moved()) {
      if (moved.atoms.hasEqualities()
          && moved.atoms.disequalityAt(assignment.valueOf(moved)) != null) {
        assignment.rollBack();
        return Result.STUCK;
      }
    }
    return assignment.commitIfFeasible() ? Result.MOVED : Result.STUCK;
  }
}
