package dev.entente.api.kit;

import dev.entente.api.theory.TheoryContext;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * A list that only grows, and that loses each item again when the level at which it was added is
 * undone. Do not keep atoms or shared terms in one: those must survive backtracking.
 *
 * @param <E> the type of the items
 */
public final class BacktrackableList<E> extends AbstractList<E> implements RandomAccess {
  private final TheoryContext context;
  private final List<E> items = new ArrayList<>();

  private final Runnable removeLast =
      new Runnable() {
        @Override
        public void run() {
          items.remove(items.size() - 1);
        }
      };

  /** An empty list that follows the levels of a context. */
  public BacktrackableList(TheoryContext context) {
    this.context = context;
  }

  /** Appends an item, until the current level is undone. */
  @Override
  public boolean add(E item) {
    context.onBacktrack(removeLast);
    return items.add(item);
  }

  @Override
  public E get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
