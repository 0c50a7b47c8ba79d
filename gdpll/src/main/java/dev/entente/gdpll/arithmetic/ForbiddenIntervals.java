package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.gdpll.search.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value for one variable that satisfies its clauses, while all other variables keep theirs.
 * Each clause forbids an interval: {@code x <= 1 or x >= 4} forbids the values between 1 and 4. One
 * sweep over the sorted intervals finds the feasible value nearest to the current value. If there
 * is none, the sweep finds the fewest clauses whose intervals cover the number line.
 */
final class ForbiddenIntervals {
  /** An end that is null is infinite. */
  private static final class Interval implements Comparable<Interval> {
    final Clause clause;
    @Nullable Endpoint from;
    @Nullable Endpoint to;

    Interval(Clause clause) {
      this.clause = clause;
      for (int i = clause.sides(); i < clause.size(); i++) {
        Bound bound = (Bound) clause.literal(i);
        Endpoint endpoint = bound.endpoint();
        if (bound.isUpperOnDominant()) {
          from = from == null || endpoint.compare(from) > 0 ? endpoint : from;
        } else {
          to = to == null || endpoint.compare(to) < 0 ? endpoint : to;
        }
      }
    }

    boolean isEmpty() {
      return from != null && to != null && from.compare(to) >= 0;
    }

    boolean startsBy(@Nullable Endpoint endpoint) {
      return from == null || (endpoint != null && from.compare(endpoint) <= 0);
    }

    boolean extendsBeyond(@Nullable Endpoint endpoint) {
      return to == null || endpoint == null || to.compare(endpoint) > 0;
    }

    boolean isBetterThan(Interval other) {
      int order =
          to == null || other.to == null
              ? Boolean.compare(to == null, other.to == null)
              : to.compare(other.to);
      return order != 0 ? order > 0 : clause.isBetterPremiseThan(other.clause);
    }

    @Override
    public int compareTo(Interval other) {
      return from == null || other.from == null
          ? Boolean.compare(from != null, other.from != null)
          : from.compare(other.from);
    }
  }

  private final List<Interval> intervals = new ArrayList<>();
  private final List<Clause> cover = new ArrayList<>();

  /** A feasible value near the present value, which is forbidden; null if there is none. */
  @Nullable Rational feasibleValue(List<Clause> open, Rational present) {
    collect(open);
    cover.clear();
    Rational below = null;
    Endpoint reach = null; // The sweep has passed everything below it; at first, nothing.
    int next = 0;
    while (true) {
      Interval best = null;
      for (; next < intervals.size() && intervals.get(next).startsBy(reach); next++) {
        Interval interval = intervals.get(next);
        if (interval.extendsBeyond(reach) && (best == null || interval.isBetterThan(best))) {
          best = interval;
        }
      }
      if (best != null) {
        cover.add(best.clause);
        reach = best.to;
        if (reach == null) {
          return below;
        }
        continue;
      }
      Endpoint gapEnd = next < intervals.size() ? intervals.get(next).from : null;
      if (reach != null && !reach.isBelow(present)) {
        return nearer(present, below, ValueChoice.atStart(reach, gapEnd));
      }
      below = ValueChoice.atEnd(reach, Objects.requireNonNull(gapEnd));
      reach = gapEnd;
    }
  }

  /** If there was no feasible value: clauses whose intervals cover the line, from left to right. */
  List<Clause> cover() {
    return cover;
  }

  private void collect(List<Clause> open) {
    intervals.clear();
    for (int i = 0; i < open.size(); i++) {
      Interval interval = new Interval(open.get(i));
      if (!interval.isEmpty()) {
        intervals.add(interval);
      }
    }
    intervals.sort(null);
  }

  private static Rational nearer(Rational present, @Nullable Rational below, Rational above) {
    return below != null && present.subtract(below).compareTo(above.subtract(present)) < 0
        ? below
        : above;
  }
}
