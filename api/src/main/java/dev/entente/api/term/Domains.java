package dev.entente.api.term;

import java.util.HashMap;
import java.util.Map;

/**
 * The values of every sort in one model. They are the signatures' to say, except that a model may
 * bound a declared sort: an equation between constant arrays can force it to be finite.
 */
public final class Domains {
  /** The size of a sort that is infinite, or too large for any problem to exhaust. */
  public static final long INFINITE = Long.MAX_VALUE;

  /** The domains in which every declared sort is infinite. */
  public static final Domains UNBOUNDED = new Domains(Map.of());

  private final Map<Sort, Integer> bounds;

  private Domains(Map<Sort, Integer> bounds) {
    this.bounds = bounds;
  }

  /** These domains, but with only the first {@code size} values of the given sort. */
  public Domains bounding(Sort sort, int size) {
    Map<Sort, Integer> more = new HashMap<>(bounds);
    more.put(sort, size);
    return new Domains(more);
  }

  /** How many values the sort has, or {@link #INFINITE}. */
  public long size(Sort sort) {
    Integer bound = bounds.get(sort);
    return bound != null ? bound : sort.signature().size(sort, this);
  }

  /** A value of the sort. Different indices below its {@link #size} give different values. */
  public Term value(Sort sort, int index) {
    return sort.signature().value(sort, index, this);
  }
}
