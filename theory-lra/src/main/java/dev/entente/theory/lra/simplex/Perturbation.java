package dev.entente.theory.lra.simplex;

/**
 * Moves a variable off a value that it has only by accident. The simplex leaves variables at 0 or
 * on their bounds, so many are equal that need not be, and each such pair would cost a case split.
 *
 * <p>A move keeps all bounds and all integers, and puts no variable on a value that a disequality
 * forbids.
 */
final class Perturbation {
  /** How many variables of a row are tried, to move the one that it is solved for. */
  private static final int MAX_LEVERS = 4;

  /** A variable that would drag more unknowns than this along is left where it is. */
  private static final int MAX_DRAGGED = 100;

  private enum Result {
    MOVED,
    STUCK,
    /** An equation that stood in the way is now part of the basis, so another try may succeed. */
    PIVOTED
  }

  private final Simplex simplex;
  private final Variables variables;
  private final Assignment assignment;
  private final Freedom freedom;

  Perturbation(Simplex simplex) {
    this.simplex = simplex;
    this.variables = simplex.variables();
    this.assignment = simplex.assignment();
    this.freedom = new Freedom(simplex);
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
    for (int i = 1, tries = 0;
        result == Result.STUCK && i < row.size() && tries < MAX_LEVERS;
        i++) {
      Variable lever = variables.get(row.variable(i));
      if (!lever.isFixed()) {
        tries++;
        result = moveNonBasic(lever);
      }
    }
    return result;
  }

  private Result moveNonBasic(Variable variable) {
    if (variable.columnSize > MAX_DRAGGED) {
      return Result.STUCK;
    }
    Variable equation = freedom.measure(variable);
    if (equation != null) {
      simplex.exchange(equation, variable);
      return Result.PIVOTED;
    }
    DeltaRational move = freedom.randomMove();
    if (move == null) {
      return Result.STUCK;
    }
    assignment.shift(variable, move);
    for (Variable moved : freedom.moved()) {
      if (moved.atoms.hasEqualities() && moved.atoms.denying(assignment.valueOf(moved)) != null) {
        assignment.rollBack();
        return Result.STUCK;
      }
    }
    return assignment.commitIfFeasible() ? Result.MOVED : Result.STUCK;
  }
}
