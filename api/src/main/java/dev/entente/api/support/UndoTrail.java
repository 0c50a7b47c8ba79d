package dev.entente.api.support;

import java.util.ArrayList;
import java.util.List;

/** Actions to run on backtracking: what stands behind {@code TheoryContext.onBacktrack}. */
public final class UndoTrail {
  private final List<Runnable> actions = new ArrayList<>();
  private final IntList levelStarts = new IntList();

  /** Starts at level 0. */
  public UndoTrail() {}

  /** The number of open levels. */
  public int level() {
    return levelStarts.size();
  }

  /** Records an action of the current level. Level 0 is never undone, so it records none. */
  public void add(Runnable action) {
    if (level() > 0) {
      actions.add(action);
    }
  }

  /** Opens a level. */
  public void pushLevel() {
    levelStarts.add(actions.size());
  }

  /** Runs the actions of the levels above the given one, the latest first. */
  public void backtrackTo(int level) {
    if (level < level()) {
      int start = levelStarts.get(level);
      while (actions.size() > start) {
        actions.remove(actions.size() - 1).run();
      }
      levelStarts.truncate(level);
    }
  }
}
