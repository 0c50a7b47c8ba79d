package dev.entente.api.kit;

import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.List;

/**
 * A stack of actions to run on backtracking. A context of your own can implement {@link
 * TheoryContext#onBacktrack} with it.
 */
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
