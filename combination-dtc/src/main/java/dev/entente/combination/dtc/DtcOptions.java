package dev.entente.combination.dtc;

import dev.entente.api.option.Option;

/** The options of Delayed Theory Combination. */
public final class DtcOptions {
  /** Whether {@code dtc} passes on an equality as soon as a theory has it at hand. */
  public static final Option<Boolean> EARLY_EQUALITIES =
      Option.flag(
          "dtc.early-equalities",
          true,
          "Make an interface equality as soon as a theory has deduced it, rather than when the candidate models disagree.");

  /** The most interface equalities that {@code dtc} makes from one comparison of models. */
  public static final Option<Long> ROUND_SIZE =
      Option.integer(
          "dtc.round-size",
          100,
          1,
          Integer.MAX_VALUE,
          "The most interface equalities that one comparison of the candidate models makes.");

  private DtcOptions() {}
}
