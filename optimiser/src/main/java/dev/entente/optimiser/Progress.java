package dev.entente.optimiser;

import dev.entente.api.Counter;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.optimiser.Optimum.Status;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is known so far about the least {@link Cost} of one objective: the best model, and a bound
 * on each side. The searches record their findings here, and the listener hears of better models.
 *
 * <p>Invariant: no model costs less than the lower bound, and models reach the upper bound or come
 * arbitrarily close to it.
 */
final class Progress {
  final Cost cost;

  private final Objective objective;
  private final @Nullable Consumer<? super Optimum> listener;
  private final Counter improvements;
  private Status status = Status.UNKNOWN;
  private @Nullable Model model;
  private @Nullable Rational costOfModel;
  private @Nullable Rational upper;
  private @Nullable Rational lower;

  Progress(
      Objective objective, @Nullable Consumer<? super Optimum> listener, Counter improvements) {
    this.objective = objective;
    this.listener = listener;
    this.improvements = improvements;
    cost = Cost.of(objective);
    lower = cost.least();
  }

  /** Keeps a model if it is the best so far. */
  void offer(Model candidate) {
    Rational value = cost.in(candidate);
    if (costOfModel == null || value.compareTo(costOfModel) < 0) {
      model = candidate;
      costOfModel = value;
      approach(value);
      improvements.increment();
      if (listener != null) {
        listener.accept(optimum());
      }
    }
  }

  /** Notes that models reach a cost, or come arbitrarily close to it. */
  void approach(Rational value) {
    upper = upper == null || value.compareTo(upper) < 0 ? value : upper;
  }

  /** Notes that no model costs less than a bound. */
  void raiseLower(Rational bound) {
    lower = lower == null || bound.compareTo(lower) > 0 ? bound : lower;
  }

  /** Notes that no model costs less than the upper bound. */
  void finish() {
    lower = upper;
    status = isUpperAttained() ? Status.ATTAINED : Status.APPROACHED;
  }

  void finishUnbounded() {
    status = Status.UNBOUNDED;
  }

  boolean isFinished() {
    return status != Status.UNKNOWN;
  }

  @Nullable Model model() {
    return model;
  }

  @Nullable Rational lower() {
    return lower;
  }

  /** The upper bound, once there is a model. */
  Rational upper() {
    return Objects.requireNonNull(upper);
  }

  /** The cost of the best model, once there is one. */
  Rational costOfModel() {
    return Objects.requireNonNull(costOfModel);
  }

  boolean isUpperAttained() {
    return upper().equals(costOfModel);
  }

  /** The present state, in terms of the objective's value. */
  Optimum optimum() {
    Rational most = status == Status.UNBOUNDED ? null : upper;
    return objective.isMaximised()
        ? new Optimum(objective, status, negated(most), negated(lower), model)
        : new Optimum(objective, status, lower, most, model);
  }

  private static @Nullable Rational negated(@Nullable Rational bound) {
    return bound == null ? null : bound.negate();
  }
}
