package dev.entente.api.theory;

/**
 * An optional ability ({@link TheorySolver#capability capability}) of a theory's solver: it can
 * tell which shared terms are equal in the model that it would build. A combination then needs an
 * interface equality only where the theories' models disagree (de Moura and Bjørner, "Model-based
 * Theory Combination"). Without this ability, the engine must decide the equality of every pair.
 *
 * <p>Both methods are called only after a consistent full check. They describe equal terms by a
 * <em>partition</em>: an array, indexed by the {@link TheorySolver#share numbers of the shared
 * terms}, that holds for each term the least number of a term equal to it. So {@code [0, 1, 0]}
 * says that terms 0 and 2 are equal, and that term 1 differs. The arrays are the caller's: keep
 * none, and write only to that of {@link #partition}.
 */
public interface CandidateModel {
  /**
   * Fills in the partition of the shared terms by their value. The solver should first move apart
   * those that are equal by accident, where that is cheap. If nothing is assumed or undone
   * afterwards, {@link TheorySolver#buildModel} must agree with the partition.
   */
  void partition(int[] classes);

  /**
   * Judges a partition that is as coarse as the solver's own, or coarser, and that the final model
   * would have. If the solver's literals could not hold with it, names at least one pair that is
   * together in it but apart in the solver's own. Naming no pair accepts the partition.
   *
   * <p>By default a solver objects to every difference. Uninterpreted functions care only about
   * disequalities, and about arguments in the same position of the same function.
   *
   * @param own what {@link #partition} gave
   * @param proposed the partition to judge
   */
  default void objections(int[] own, int[] proposed, PairSink pairs) {
    for (int term = 0; term < own.length; term++) {
      if (own[term] == term && proposed[term] != term) {
        pairs.add(proposed[term], term);
      }
    }
  }
}
