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

  /** When {@code dtc-strategy1} checks the theories during its search over interface equalities. */
  public enum Pruning {
    /** A full check, with deduction, before every selection: step 3(ii). */
    FULL,
    /** Only the theories' cheap checks, until every interface equality has a value. */
    WEAK
  }

  /**
   * The order in which {@code dtc-strategy1} selects the interface equalities that are not listed.
   */
  public enum Selection {
    /** By the order in which the interface variables were found. */
    FORWARD,
    /** The reverse of that. */
    BACKWARD,
    /** Shuffled by the seed. */
    RANDOM
  }

  /** Early pruning in {@code dtc-strategy1}. */
  public static final Option<Pruning> PRUNING =
      Option.choice(
          "dtc-strategy1.pruning",
          Pruning.FULL,
          "Check the theories in full before each selection of an interface equality, or only weakly.");

  /** The selection order of {@code dtc-strategy1}. */
  public static final Option<Selection> SELECTION =
      Option.choice(
          "dtc-strategy1.selection",
          Selection.FORWARD,
          "The order in which interface equalities are selected, after those that interface-order lists.");

  /** The value that {@code dtc-strategy1} gives to a selected interface equality. */
  public static final Option<Boolean> SELECTED_VALUE =
      Option.flag(
          "dtc-strategy1.selected-value",
          false,
          "The value that a selected interface equality gets.");

  /**
   * Whether {@code dtc-strategy1} selects new interface equalities only after all other literals.
   */
  public static final Option<Boolean> EQUALITIES_LAST =
      Option.flag(
          "dtc-strategy1.equalities-last",
          true,
          "Select new interface equalities only when all other literals have values. If off, all are atoms from the start and compete with the others.");

  /**
   * Whether {@code dtc-strategy1} learns the last UIP's clause from a theory conflict, or the
   * first's.
   */
  public static final Option<Boolean> LAST_UIP =
      Option.flag(
          "dtc-strategy1.last-uip",
          true,
          "From a theory conflict, and any conflict in the search over interface equalities, learn the clause of the decisions. If off, learn that of the first UIP.");

  private DtcOptions() {}
}
