package dev.entente.api.theory;

/**
 * A simplification of the input that runs before the search, on the assertions that arrived since
 * the last check. Stateless and thread-safe.
 *
 * <p>It must keep a problem within the fragment that it was in: difference constraints must remain
 * difference constraints.
 */
public interface Preprocessor {
  /** What a preprocessor preserves, which decides when the solver may run it. */
  enum Strength {
    /**
     * The new formulas have the same models as the old, but for the values of any new {@link
     * dev.entente.api.term.FunctionSymbol#internal internal} constants. Runs on any assertions.
     */
    EQUIVALENCE,

    /**
     * It also {@link Goal#eliminate eliminates} constants. Runs on assertions that cannot be popped
     * and are not tracked for an unsatisfiable core.
     */
    ELIMINATION,

    /**
     * It adds formulas that may exclude models, though never all, as symmetry breaking does. Runs
     * only on a goal that is the whole problem, and what it adds holds for one check.
     */
    SATISFIABILITY
  }

  /** The name in logs. Of several that have the same name, only the first runs. */
  String name();

  /** What it preserves. */
  Strength strength();

  /**
   * Simplifies the goal. It should return early if the goal {@link Goal#shouldStop should stop}.
   */
  void run(Goal goal);

  /**
   * Whether it {@link Goal#justify names the premises} of each formula that it adds and of each
   * constant that it eliminates. Other preprocessors are left out of a run with proofs.
   */
  default boolean justifies() {
    return false;
  }
}
