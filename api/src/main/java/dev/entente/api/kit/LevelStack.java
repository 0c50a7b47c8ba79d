package dev.entente.api.kit;

/**
 * Remembers one number for each open decision level, usually the length that a trail had when the
 * level was opened. Keep one stack for each trail:
 *
 * <pre>{@code
 * public void pushLevel() {
 *   mergeLevels.push(merges.size());
 * }
 *
 * public void backtrackTo(int level) {
 *   for (int kept = mergeLevels.popTo(level); merges.size() > kept; ) {
 *     undo(merges.pop());
 *   }
 * }
 * }</pre>
 */
public final class LevelStack {
  private final IntList marks = new IntList();

  /** Starts at level 0. */
  public LevelStack() {}

  /** The current level, which is the number of open levels. */
  public int level() {
    return marks.size();
  }

  /** Opens a level. The mark describes the state in which the current level is left. */
  public void push(int mark) {
    marks.add(mark);
  }

  /** The mark with which a level below the current one was left. */
  public int markAt(int level) {
    return marks.get(level);
  }

  /** Returns to a level below the current one, and gives the mark with which it was left. */
  public int popTo(int level) {
    int mark = marks.get(level);
    marks.truncate(level);
    return mark;
  }
}
