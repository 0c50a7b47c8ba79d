package dev.entente.dpll.decisions;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.dpll.Dpll;

/**
 * Says whether the theory chooses the signs of decided atoms. The theory takes the signs that its
 * present solution satisfies, which saves it work and is usually best. But that also holds the
 * search near that solution, and some problems are solved only far from it. So in a long search the
 * theory and the engine take turns at choosing. The engine starts each of its turns from the
 * initial signs, which is called rephasing (Biere and Fleury). Each pair of turns is twice as long
 * as the pair before, so that either way of searching gets a long turn in the end.
 */
public final class SignTurns {
  private final Environment environment;
  private final boolean theoryMayChoose;
  private final boolean takesTurns;
  private final long firstLength;
  private final Counter engineTurns;
  private boolean theoryChooses;
  private long length;
  private long workAtStart;

  /** Unless the search may restart at will, the first turn never ends. */
  public SignTurns(Environment environment, boolean mayRestart) {
    this.environment = environment;
    theoryMayChoose = environment.options().get(Dpll.THEORY_SIGNS);
    firstLength = environment.options().get(Dpll.SIGN_TURN);
    takesTurns = mayRestart && theoryMayChoose && firstLength > 0;
    engineTurns = environment.counter("dpll.rephasings");
  }

  /** Starts the theory's first turn. */
  public void startFirstTurn() {
    theoryChooses = theoryMayChoose;
    length = firstLength;
    workAtStart = environment.work();
  }

  boolean theoryChooses() {
    return theoryChooses;
  }

  /** Whether the search should restart, so that the next turn can begin. */
  public boolean isTurnOver() {
    return takesTurns && environment.work() - workAtStart >= length;
  }

  void startNextTurn() {
    theoryChooses = !theoryChooses;
    workAtStart = environment.work();
    if (theoryChooses) {
      length *= 2;
    } else {
      engineTurns.increment();
    }
  }
}
