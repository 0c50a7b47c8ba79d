package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.gdpll.search.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of one unknown that its open clauses forbid. Each clause forbids an interval: from the
 * weakest of its upper bounds to the weakest of its lower bounds. One sweep over the sorted
 * intervals finds the feasible value that is nearest to the present one, or else the fewest clauses
 * that cover the line.
 */
final class ForbiddenIntervals {
  /** An end that is null is infinite. */
  private static final class Interval implements Comparable<Interval> {
    final Clause clause;
    @Nullable Cut from;
    @Nullable Cut to;

    Interval(Clause clause) {
      this.clause = clause;
      for (int i = clause.sides(); i < clause.size(); i++) {
        Bound bound = (Bound) clause.literal(i);
        Cut cut = bound.cut();
        if (bound.capsDominant()) {
          from = from == null || cut.compare(from) > 0 ? cut : from;
        } else {
          to = to == null || cut.compare(to) < 0 ? cut : to;
        }
      }
    }

    boolean isEmpty() {
      return from != null && to != null && from.compare(to) >= 0;
    }

    boolean startsBy(@Nullable Cut cut) {
      return from == null || (cut != null && from.compare(cut) <= 0);
    }

    boolean extendsBeyond(@Nullable Cut cut) {
      return to == null || cut == null || to.compare(cut) > 0;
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

  /** A feasible value near the present one, which is forbidden; null if there is none. */
  @Nullable Rational feasibleValue(List<Clause> open, Rational present) {
    collect(open);
    cover.clear();
    Rational below = null;
    Cut reach = null; // The sweep has passed everything below it; at first, nothing.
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
      Cut gapEnd = next < intervals.size() ? intervals.get(next).from : null;
      if (reach != null && !reach.isBelow(present)) {
        return nearer(present, below, Values.atStart(reach, gapEnd));
      }
      below = Values.atEnd(reach, Objects.requireNonNull(gapEnd));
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
