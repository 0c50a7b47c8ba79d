package dev.entente.smtlib.input;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;

/**
 * Static methods for the classes that enforce the {@link ReadLimits}: they read a limit's value,
 * and build the error message for input that exceeds it.
 */
public final class Limits {
  private Limits() {}

  /** The value of a limit whose range lies within that of an {@code int}. */
  public static int asInt(Option<Long> limit, Options options) {
    return Math.toIntExact(options.get(limit));
  }

  /** An error message: what is wrong, and then the limit's key and value. */
  public static String exceeded(String complaint, Option<Long> limit, long value) {
    return complaint + ": " + limit.key() + " is " + value;
  }
}
