package dev.entente.combination.chain;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;

/**
 * The constraints that a link had already passed when it came to know their atoms. The link gets
 * each at a higher level than it was assumed at, and so gets it again after a backtrack to a level
 * in between.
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
