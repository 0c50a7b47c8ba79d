package dev.entente.javasmt;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.SortException;
import java.util.function.Supplier;

/** Turns Entente's refusals into the exceptions that JavaSMT's users expect. */
final class Refusals {
  private Refusals() {}

  /**
   * The result of an action.
   *
   * @throws UnsupportedOperationException if it needs what Entente lacks
   * @throws IllegalArgumentException if it makes an ill-sorted term
   */
  static <T> T translating(Supplier<T> action) {
    try {
      return action.get();
    } catch (UnsupportedFeatureException missing) {
      throw new UnsupportedOperationException(missing.getMessage(), missing);
    } catch (SortException mismatch) {
      throw new IllegalArgumentException(mismatch.getMessage(), mismatch);
    }
  }

  static UnsupportedOperationException lacking(String feature) {
    return new UnsupportedOperationException("Entente does not support " + feature);
  }
}
