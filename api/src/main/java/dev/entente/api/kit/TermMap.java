package dev.entente.api.kit;

import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map from terms that allocates nothing per entry, and never forgets one.
 *
 * @param <V> the type of the values
 */
public final class TermMap<V> {
  private final TermIndex keys = new TermIndex();
  private final List<V> values = new ArrayList<>();

  /** Starts empty. */
  public TermMap() {}

  /** The number of entries. */
  public int size() {
    return values.size();
  }

  /** The value of a term, or null. */
  public @Nullable V get(Term term) {
    int number = keys.find(term);
    return number == TermIndex.ABSENT ? null : values.get(number);
  }

  /** Sets or replaces the value of a term. */
  public void put(Term term, V value) {
    int number = keys.add(term);
    if (number == values.size()) {
      values.add(value);
    } else {
      values.set(number, value);
    }
  }
}
