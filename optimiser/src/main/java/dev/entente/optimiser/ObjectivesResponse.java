package dev.entente.optimiser;

import dev.entente.api.term.Rational;
import java.util.List;
import java.util.Optional;

/** Writes the response to {@code get-objectives}, as Z3 does. */
final class ObjectivesResponse {
  private static final String INFINITY = "oo";
  private static final String MINUS_INFINITY = "(* (- 1) oo)";

  private ObjectivesResponse() {}

  static String of(List<Optimum> optima) {
    StringBuilder text = new StringBuilder("(objectives\n");
    for (Optimum optimum : optima) {
      text.append(" (").append(optimum.objective().label).append(' ');
      text.append(value(optimum)).append(")\n");
    }
    return text.append(')').toString();
  }

  private static String value(Optimum optimum) {
    boolean maximised = optimum.objective().isMaximised();
    return switch (optimum.status()) {
      case ATTAINED -> number(optimum.value(), "");
      case APPROACHED -> {
        String epsilon = maximised ? "(* (- 1.0) epsilon)" : "epsilon";
        Rational limit = optimum.value();
        yield limit.isZero() ? epsilon : "(+ " + number(limit, ".0") + " " + epsilon + ")";
      }
      case UNBOUNDED -> maximised ? INFINITY : MINUS_INFINITY;
      case UNKNOWN ->
          " (interval "
              + bound(optimum.lowerBound(), MINUS_INFINITY)
              + " "
              + bound(optimum.upperBound(), INFINITY)
              + ")";
    };
  }

  private static String bound(Optional<Rational> bound, String infinite) {
    return bound.isPresent() ? number(bound.get(), "") : infinite;
  }

  /** A number in SMT-LIB syntax; if it is whole, its digits get a suffix. */
  private static String number(Rational value, String suffix) {
    String magnitude =
        value.isInteger()
            ? value.numerator().abs() + suffix
            : "(/ " + value.numerator().abs() + ".0 " + value.denominator() + ".0)";
    return value.signum() < 0 ? "(- " + magnitude + ")" : magnitude;
  }
}
