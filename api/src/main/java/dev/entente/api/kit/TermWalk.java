package dev.entente.api.kit;

import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Computes a value for each term from the values of its arguments, once per term and without
 * recursion. The values are kept from one call to the next, and calls may nest.
 *
 * @param <V> the type of the values
 */
public abstract class TermWalk<V> {
  private static final int TERMS_PER_POLL = 256;

  private final TermMap<V> values = new TermMap<>();
  private final List<Term> path = new ArrayList<>();
  private final IntList nextChild = new IntList();

  /** Starts with no value known. */
  protected TermWalk() {}

  /** A value that is known without looking at the children, or null to visit them. */
  protected @Nullable V enter(Term term) {
    return null;
  }

  /** The value of a term, when those of its children are {@link #known}. */
  protected abstract V leave(Term term);

  /** How many terms the value of this one depends on; by default, its arguments. */
  protected int childCount(Term term) {
    return term.arity();
  }

  /** One of the terms that the value of this one depends on. There must be no cycle. */
  protected Term child(Term term, int index) {
    return term.argument(index);
  }

  /** The value of a term that has been visited. */
  protected final V known(Term term) {
    return Objects.requireNonNull(values.get(term));
  }

  /** Whether the term has a value yet. */
  public final boolean hasVisited(Term term) {
    return values.get(term) != null;
  }

  /** Gives a term its value without visiting it, in the place of any that it has. */
  public final void setValue(Term term, V value) {
    values.put(term, value);
  }

  /** The number of terms visited so far. */
  public final int visitedCount() {
    return values.size();
  }

  /** The value of a term, computed if need be. */
  public final V valueOf(Term root) {
    int base = path.size();
    try {
      visit(root);
      while (path.size() > base) {
        int top = path.size() - 1;
        Term term = path.get(top);
        int index = nextChild.get(top);
        if (index < childCount(term)) {
          nextChild.set(top, index + 1);
          visit(child(term, index));
        } else {
          values.put(term, leave(term));
          path.remove(top);
          nextChild.pop();
          if (values.size() % TERMS_PER_POLL == 0) {
            Watchdog.poll();
          }
        }
      }
      return known(root);
    } finally {
      while (path.size() > base) {
        path.remove(path.size() - 1);
      }
      nextChild.truncate(base);
    }
  }

  private void visit(Term term) {
    if (values.get(term) != null) {
      return;
    }
    V value = enter(term);
    if (value != null) {
      values.put(term, value);
    } else {
      path.add(term);
      nextChild.add(0);
    }
  }
}
