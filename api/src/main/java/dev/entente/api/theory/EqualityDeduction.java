package dev.entente.api.theory;

/**
 * A {@link TheorySolver#capability capability}: the solver can deduce interface equalities, whether
 * or not they are atoms yet.
 *
 * <p>A deduction comes without reasons. A caller that wants them registers the equalities and
 * assumes their negations; the conflict set then holds the reasons.
 */
public interface EqualityDeduction {
  /**
   * Names the disjuncts of one disjunction of interface equalities that the assumed literals
   * entail; a convex theory names one pair. It is called after a consistent check of the given
   * effort, with nothing changed since but for earlier calls of this method.
   *
   * <p>A deduction is not repeated until the level that it was reported at is undone, so asking
   * again and again comes to an end. Equalities that follow by transitivity from those assumed or
   * reported should be left out.
   *
   * @param effort {@code PARTIAL} asks only for what is already at hand
   * @return whether there was a deduction; false too if the solver should stop
   */
  boolean deduce(Effort effort, PairSink disjuncts);
}
