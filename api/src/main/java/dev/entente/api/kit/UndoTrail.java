package dev.entente.api.kit;

import java.util.ArrayList;
import java.util.List;

/** Actions to run on backtracking: what stands behind {@code TheoryContext.onBacktrack}. */
public final class UndoTrail {
  private final List<Runnable> actions = new ArrayList<>();
  private final LevelStack levels = new LevelStack();

  /** Starts at level 0. */
  public UndoTrail() {}

  /** The number of open levels. */
  public int level() {
    return levels.level();
  }

  /** Records an action of the current level. Level 0 is never undone, so it records none. */
  public void add(Runnable action) {
    if (level() > 0) {
      actions.add(action);
    }
  }

  /** Opens a level. */
  public void pushLevel() {
    levels.push(actions.size());
  }

  /** Runs the actions of the levels above the given one, the latest first. */
  public void backtrackTo(int level) {
    if (level < level()) {
      int start = levels.popTo(level);
      while (actions.size() > start) {
        actions.remove(actions.size() - 1).run();
      }
    }
  }
}
