package dev.entente.combination.common;

import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options that several combinations read. */
public final class CombinationOptions {
  private static final Option<DeductionPower> POWER =
      Option.choice("deduction", DeductionPower.COMPLETE, "");

  /**
   * The {@link DeductionPower} of all theories, or of each: {@code none} or {@code
   * euf=complete,lia=none}.
   */
  public static final Option<String> DEDUCTION =
      Option.text(
          "deduction",
          "complete",
          "complete, partial or none, or a list such as euf=complete,lia=none",
          Form.POWERS,
          "Which interface equalities the theories deduce: all with their disjunctions, only single ones, or none. A theory that a list leaves out is complete.");

  /** Whether conflict sets are made ¬e_ij-minimal. */
  public static final Option<Boolean> MINIMAL_CONFLICTS =
      Option.flag(
          "minimal-conflicts",
          true,
          "Drop redundant negated interface equalities from conflict sets.");

  /** The interface equalities to choose first: {@code v1=v4,v1=v3}. */
  public static final Option<String> INTERFACE_ORDER =
      Option.text(
          "interface-order",
          "",
          "a list such as v1=v4,v1=v3",
          Form.PAIRS,
          "The interface equalities to choose first, in this order: as decisions in dtc-strategy1, as cases in no.");

  private static final String EVERY_THEORY = "";

  private CombinationOptions() {}

  /**
   * The power that {@link #DEDUCTION} gives to a theory. Merged theories, such as {@code
   * euf+lists}, get the weakest of their parts.
   */
  public static DeductionPower deductionOf(Theory theory, Options options) {
    Map<String, DeductionPower> powers = Objects.requireNonNull(powers(options.get(DEDUCTION)));
    DeductionPower weakest = DeductionPower.COMPLETE;
    DeductionPower unlisted = powers.getOrDefault(EVERY_THEORY, DeductionPower.COMPLETE);
    for (String part : theory.name().split("\\+", -1)) {
      DeductionPower power = powers.getOrDefault(part, unlisted);
      weakest = power.compareTo(weakest) > 0 ? power : weakest;
    }
    return powers.getOrDefault(theory.name(), weakest);
  }

  private static @Nullable Map<String, DeductionPower> powers(String text) {
    Map<String, DeductionPower> powers = new HashMap<>();
    for (String item : text.split(",", -1)) {
      int sign = item.indexOf('=');
      try {
        powers.put(
            sign < 0 ? EVERY_THEORY : item.substring(0, sign).strip(),
            POWER.parse(item.substring(sign + 1).strip()));
      } catch (OptionException unknownPower) {
        return null;
      }
    }
    return powers;
  }

  /**
   * The forms of the text options. These are no lambdas, since linking one would slow every start.
   */
  private enum Form implements Predicate<String> {
    POWERS,
    PAIRS;

    @Override
    public boolean test(String text) {
      return this == POWERS
          ? powers(text) != null
          : text.isBlank() || text.matches("[^=,]+=[^=,]+(,[^=,]+=[^=,]+)*+");
    }
  }
}
