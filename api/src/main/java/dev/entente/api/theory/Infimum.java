package dev.entente.api.theory;

import dev.entente.api.term.Rational;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How small {@link ObjectiveMinimisation} has found that an objective can become. */
public final class Infimum {
  /** The objective can become smaller than any number. */
  public static final Infimum UNBOUNDED = new Infimum(null);

  private final @Nullable Rational value;

  private Infimum(@Nullable Rational value) {
    this.value = value;
  }

  /** The objective can reach a value, or come arbitrarily close to it. */
  public static Infimum of(Rational value) {
    return new Infimum(Objects.requireNonNull(value));
  }

  /** The value, or nothing if the objective is unbounded. */
  public Optional<Rational> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public String toString() {
    return value == null ? "unbounded" : value.toString();
  }
}
