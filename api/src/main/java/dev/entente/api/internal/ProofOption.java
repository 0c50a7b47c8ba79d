package dev.entente.api.internal;

import dev.entente.api.option.Option;

/**
 * The option {@code produce-proofs}. Users know it from the solver's options, and theories from
 * {@link dev.entente.api.Environment#needsJustification}.
 */
public final class ProofOption {
  /** The solver turns this on whenever it logs a refutation, as it does for interpolants too. */
  public static final Option<Boolean> PRODUCE_PROOFS =
      Option.flag(
          "produce-proofs", false, "Log the search, so that unsat can be followed by a proof.");

  private ProofOption() {}
}
