package dev.entente.api;

import dev.entente.api.internal.ProofOption;
import dev.entente.api.option.Options;
import java.util.Optional;

/**
 * The services that a solver offers to its theories and engines: options, statistics, limits, and
 * <em>hooks</em>, which are objects such as listeners that the user has attached. Only the thread
 * that runs the solver may use them.
 */
public interface Environment {
  /** The solver's options, which never change. */
  Options options();

  /**
   * Whether a proof or interpolants may be asked for after the answer unsat. A theory may then
   * leave out the inferences that it could not justify, and a preprocessor should name its
   * premises. The result never changes.
   */
  default boolean needsJustification() {
    return options().get(ProofOption.PRODUCE_PROOFS);
  }

  /**
   * The statistic of the given name, such as {@code lra.pivots}; made on first use. Start the name
   * with your component's and a dot. Look it up once, and keep it.
   */
  Counter counter(String name);

  /**
   * Whether the current check must stop, because it was interrupted, or its time or work is used
   * up. Ask at least every few milliseconds. A call costs about as much as reading the clock.
   */
  boolean shouldStop();

  /**
   * Reports work done, in units of roughly one visit to a clause or to an entry of a table. Unlike
   * time, counted work is the same in every run, so limits and schedules rely on it.
   */
  void spend(long units);

  /** All the work reported so far. */
  long work();

  /**
   * The object of the given type that the user has attached to the solver, if there is one: a
   * listener, a search policy, or whatever a plugin defines for the purpose.
   */
  default <H> Optional<H> hook(Class<H> type) {
    return Optional.empty();
  }
}
