package dev.entente.smtlib.reading;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;

/** How one of the {@link ReadLimits} is read, and how it is named in a refusal. */
final class Limit {
  private Limit() {}

  /** The value of a limit whose range lies within that of an {@code int}. */
  static int small(Option<Long> limit, Options options) {
    return Math.toIntExact(options.get(limit));
  }

  /** The words of a refusal: the complaint, and the limit that it is about. */
  static String passed(String complaint, Option<Long> limit, long value) {
    return complaint + ": " + limit.key() + " is " + value;
  }
}
