package dev.entente.api.kit;

import dev.entente.api.theory.TheoryContext;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map in which each {@link #put} lasts until the level at which it was made is undone. Entries
 * cannot be removed in any other way. It iterates in the order in which the keys were added.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class BacktrackableMap<K, V> extends AbstractMap<K, V> {
  private final TheoryContext context;
  private final Map<K, V> entries = new LinkedHashMap<>();

  /** An empty map that follows the levels of a context. */
  public BacktrackableMap(TheoryContext context) {
    this.context = context;
  }

  /** Sets the value of a key, until the current level is undone. */
  @Override
  public @Nullable V put(K key, V value) {
    V previous = entries.put(key, Objects.requireNonNull(value));
    context.onBacktrack(
        new Runnable() {
          @Override
          public void run() {
            if (previous == null) {
              entries.remove(key);
            } else {
              entries.put(key, previous);
            }
          }
        });
    return previous;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return entries.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(key);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return Collections.unmodifiableMap(entries).entrySet();
  }
}
