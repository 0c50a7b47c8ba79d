package dev.entente.optimiser;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a check has found out about the best value of one {@link Objective}. It is immutable. The
 * value of a bit-vector is its unsigned number.
 */
public final class Optimum {
  /** Whether there is a best value. */
  public enum Status {
    /** The {@link Optimum#model model} has the {@link Optimum#value value}, and none is better. */
    ATTAINED,

    /**
     * Models come arbitrarily close to the {@link Optimum#value value}, but none reaches it, as
     * when a real {@code x < 5} is maximised.
     */
    APPROACHED,

    /** For every model there is another that is better by any amount. */
    UNBOUNDED,

    /** The search has not ended, or was stopped. The optimum lies between the two bounds. */
    UNKNOWN
  }

  private final Objective objective;
  private final Status status;
  private final @Nullable Rational lower;
  private final @Nullable Rational upper;
  private final @Nullable Model model;

  Optimum(
      Objective objective,
      Status status,
      @Nullable Rational lower,
      @Nullable Rational upper,
      @Nullable Model model) {
    this.objective = objective;
    this.status = status;
    this.lower = lower;
    this.upper = upper;
    this.model = model;
  }

  /** The optimum of which nothing is known. */
  static Optimum unknown(Objective objective) {
    return new Optimum(objective, Status.UNKNOWN, null, null, null);
  }

  /** The objective that this is the optimum of. */
  public Objective objective() {
    return objective;
  }

  /** Whether the optimum is attained, approached, unbounded or unknown. */
  public Status status() {
    return status;
  }

  /**
   * The value that is attained or approached.
   *
   * @throws IllegalStateException if the optimum is unbounded or unknown
   */
  public Rational value() {
    if (status == Status.UNKNOWN || lower == null || upper == null) {
      throw new IllegalStateException("the optimum has no value: " + this);
    }
    return lower;
  }

  /** A number that the optimum is not below, if one is known. */
  public Optional<Rational> lowerBound() {
    return Optional.ofNullable(lower);
  }

  /** A number that the optimum is not above, if one is known. */
  public Optional<Rational> upperBound() {
    return Optional.ofNullable(upper);
  }

  /**
   * The best model found, which satisfies the assertions and assumptions. There is one unless the
   * check was stopped before it found any.
   */
  public Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  Optimum withModel(@Nullable Model other) {
    return new Optimum(objective, status, lower, upper, other);
  }

  @Override
  public String toString() {
    return switch (status) {
      case ATTAINED -> String.valueOf(lower);
      case APPROACHED -> lower + (objective.isMaximised() ? " - epsilon" : " + epsilon");
      case UNBOUNDED -> "unbounded";
      case UNKNOWN ->
          "between "
              + (lower == null ? "-infinity" : lower)
              + " and "
              + (upper == null ? "infinity" : upper);
    };
  }
}
