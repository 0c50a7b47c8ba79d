package dev.entente.combination.chain;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;

/**
 * A queue of assumed literals that a {@link Link} must still give to its solver. The link skipped
 * them because the solver did not know their atoms, and the solver has asked for those atoms since.
 *
 * <p>Such a literal may have been assumed at level 2, and reach the solver only at level 5. A
 * backtrack to level 3 makes the solver forget the literal although it still holds, so the literal
 * is queued again.
 */
final class MissedConstraints {
  private final Labels labels;

  /** Their positions among the assumed constraints. The first {@link #given} have been given. */
  private final IntList positions = new IntList();

  private int given;
  private final LevelStack givenLevels = new LevelStack();

  MissedConstraints(Labels labels) {
    this.labels = labels;
  }

  void add(int position) {
    positions.add(position);
  }

  boolean hasNext() {
    return given < positions.size();
  }

  int next() {
    return labels.assumedAt(positions.get(given++));
  }

  void pushLevel() {
    givenLevels.push(given);
  }

  /** Follows the labels, which have just been cut back. */
  void backtrackTo(int level) {
    given = givenLevels.popTo(level);
    int kept = given;
    for (int i = given; i < positions.size(); i++) {
      if (positions.get(i) < labels.assumedCount()) {
        positions.set(kept++, positions.get(i));
      }
    }
    positions.truncate(kept);
  }
}
