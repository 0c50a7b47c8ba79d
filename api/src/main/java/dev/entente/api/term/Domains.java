package dev.entente.api.term;

import java.util.HashMap;
import java.util.Map;

/**
 * The set of values of every sort in one model. Each sort's {@link Signature} defines its values.
 * In addition a model may limit the size of a declared sort, because an equation between constant
 * arrays can force that sort to be finite.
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
