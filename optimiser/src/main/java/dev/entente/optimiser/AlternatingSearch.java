package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * Lets a search by cores and a search by bounds take turns of growing length, until one of them
 * settles the optimum. They share their {@link Progress}, so each gains from the other's models.
 */
final class AlternatingSearch implements ObjectiveSearch {
  /** The work of each search's first turn. It doubles with each round. */
  private static final long FIRST_TURN = 500_000;

  private final Environment environment;
  private final CoreGuidedSearch cores;
  private final BoundSearch bounds;
  private ObjectiveSearch latest;

  AlternatingSearch(Environment environment, CoreGuidedSearch cores, BoundSearch bounds) {
    this.environment = environment;
    this.cores = cores;
    this.bounds = bounds;
    latest = cores;
  }

  @Override
  public Answer run() {
    for (long turn = FIRST_TURN; ; turn *= 2) {
      long endOfTurn = environment.work() + turn;
      Answer answer = cores.runUntil(endOfTurn);
      // An unknown before the end of the turn comes from a limit, or from an incomplete theory.
      if (answer != Answer.UNKNOWN || environment.work() < endOfTurn) {
        return answer;
      }
      if (bounds.runUntil(environment.work() + turn) == Answer.SAT) {
        latest = bounds;
        return Answer.SAT;
      }
    }
  }

  @Override
  public List<Term> asGoodAsBestModel() {
    return latest.asGoodAsBestModel();
  }
}
