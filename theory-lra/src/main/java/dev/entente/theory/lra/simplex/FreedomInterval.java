package dev.entente.theory.lra.simplex;

import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The amounts by which one non-basic variable can move while all variables stay within their
 * bounds. They form an interval around 0. If integer unknowns move along, the amount must also be a
 * multiple of a <em>stride</em>, so that they stay integers. {@link Perturbation} draws its moves
 * from this interval.
 */
final class FreedomInterval {
  /** A random move is drawn from at least this many amounts, so that two moves seldom collide. */
  private static final int MIN_CHOICES = 1 << 10;

  private static final long WORK_PER_VARIABLE = 4;

  private final Simplex simplex;
  private final Variables variables;
  private final Assignment assignment;
  private final List<Variable> moved = new ArrayList<>();
  private final DeltaRational gap = new DeltaRational();
  private final DeltaRational distance = new DeltaRational();
  private @Nullable Rational[] rates = new Rational[0];
  private @Nullable DeltaRational maxMove;
  private @Nullable DeltaRational minMove;
  private Rational stride = Rational.ZERO;

  FreedomInterval(Simplex simplex) {
    this.simplex = simplex;
    this.variables = simplex.variables();
    this.assignment = simplex.assignment();
  }

  /**
   * Computes the interval of a non-basic variable. The values must satisfy all bounds.
   *
   * @return null; or else a fixed basic variable that would have to move along, and so blocks every
   *     move
   */
  @Nullable Variable measure(Variable variable) {
    findRates(variable);
    for (int i = 0; i < moved.size() && !isOnlyZero(); i++) {
      Variable other = moved.get(i);
      Rational rate = Objects.requireNonNull(rates[other.id]);
      if (other.isBounded() && !rate.isZero()) {
        if (other.isFixed()) {
          return other;
        }
        limitBy(other.lower, rate);
        limitBy(other.upper, rate);
      }
    }
    return null;
  }

  /**
   * The bound that is met first when a non-basic variable moves up or down, or null if none ever
   * is. Of several, it is that of the lowest variable. This is the ratio test of the {@link
   * PrimalSimplex}.
   */
  @Nullable Bound firstBlockingBound(Variable variable, boolean up) {
    findRates(variable);
    Bound first = null;
    for (Variable other : moved) {
      Rational rate = Objects.requireNonNull(rates[other.id]);
      Bound bound = rate.isZero() ? null : other.bound(up == (rate.signum() > 0));
      if (bound != null) {
        boolean isNearer = limitBy(bound, rate);
        if (isNearer
            || (first != null
                && other.id < first.variable.id
                && distance.compareTo(limit(up)) == 0)) {
          first = bound;
        }
      }
    }
    return first;
  }

  /** The end of the interval in a direction in which a bound blocks the move. */
  DeltaRational limit(boolean up) {
    return Objects.requireNonNull(up ? maxMove : minMove);
  }

  /** Starts an unlimited interval, and finds the variables that move along, with their rates. */
  private void findRates(Variable variable) {
    for (Variable old : moved) {
      rates[old.id] = null;
    }
    moved.clear();
    if (rates.length < variables.size()) {
      rates = new Rational[2 * variables.size()];
    }
    maxMove = null;
    minMove = null;
    stride = Rational.ZERO;
    addMovedVariable(variable, Rational.ONE);
    Tableau tableau = simplex.tableau();
    for (int place = 0; place < variable.columnSize; place++) {
      Row row = tableau.rowInColumn(variable, place);
      addMovedVariable(
          variables.get(row.variable(0)), row.rate(tableau.entryInColumn(variable, place)));
    }
    simplex.spend(WORK_PER_VARIABLE * moved.size());
  }

  /** The variables with a bound or an equality that may move along. */
  List<Variable> moved() {
    return moved;
  }

  private boolean isOnlyZero() {
    return maxMove != null && minMove != null && maxMove.signum() == 0 && minMove.signum() == 0;
  }

  /** Notes the rate at which a variable moves, and adds its part to those of its slacks. */
  private void addMovedVariable(Variable variable, Rational rate) {
    addRate(variable, rate);
    if (variable.integer && variable.isUnknown()) {
      Rational ownStride = rate.inverse().abs();
      stride =
          stride.isZero() ? ownStride : stride.multiply(ownStride).divide(stride.gcd(ownStride));
    }
    for (int i = 0; i < variable.occurrenceCount; i++) {
      Variable slack = variables.get(variable.occurrenceSlack(i));
      if (slack.basic && (slack.isBounded() || slack.atoms.hasEqualities())) {
        addRate(slack, rate.multiply(slack.form.coefficient(variable.occurrenceEntries[i] - 1)));
      }
    }
  }

  private void addRate(Variable variable, Rational rate) {
    Rational old = rates[variable.id];
    rates[variable.id] = old == null ? rate : old.add(rate);
    if (old == null) {
      moved.add(variable);
    }
  }

  /** Narrows the interval by the bound of a moved variable, and tells whether that changed it. */
  private boolean limitBy(@Nullable Bound bound, Rational rate) {
    if (bound == null) {
      return false;
    }
    gap.set(bound.value).add(-1, assignment.valueOf(bound.variable));
    distance.clear().add(rate.inverse(), gap);
    if (bound.upper == (rate.signum() > 0)) {
      if (maxMove == null || distance.compareTo(maxMove) < 0) {
        maxMove = new DeltaRational().set(distance);
        return true;
      }
    } else if (minMove == null || distance.compareTo(minMove) > 0) {
      minMove = new DeltaRational().set(distance);
      return true;
    }
    return false;
  }

  /** A random move that keeps all bounds and all integers, or null if only 0 does. */
  @Nullable DeltaRational randomMove() {
    boolean up = simplex.random().nextBoolean();
    DeltaRational move = randomMove(up ? maxMove : minMove, up ? 1 : -1);
    return move != null ? move : randomMove(up ? minMove : maxMove, up ? -1 : 1);
  }

  private @Nullable DeltaRational randomMove(@Nullable DeltaRational limit, int sign) {
    if (limit != null && limit.signum() == 0) {
      return null;
    }
    int choices = MIN_CHOICES + variables.size();
    if (stride.isZero()) {
      // Multiples of δ are as good as any, and make no fraction grow.
      return limit == null || !limit.real().isZero()
          ? DeltaRational.of(Rational.ZERO, sign * (1 + simplex.random().nextInt(choices)))
          : new DeltaRational().add(1, 2, limit).reduce();
    }
    Rational signed = sign > 0 ? stride : stride.negate();
    if (limit != null) {
      Rational strides = new DeltaRational().add(signed.inverse(), limit).floor();
      choices =
          strides.compareTo(Rational.of(choices)) < 0 ? (int) strides.smallNumerator() : choices;
    }
    return choices == 0
        ? null
        : DeltaRational.of(signed.multiply(Rational.of(1L + simplex.random().nextInt(choices))), 0);
  }
}
