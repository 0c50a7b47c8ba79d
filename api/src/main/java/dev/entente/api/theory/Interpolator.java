package dev.entente.api.theory;

import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * A theory's optional ability to compute Craig interpolants for its conflicts. The solver builds
 * the interpolants of a whole problem from those of the conflicts and lemmas in its refutation. An
 * interpolator is stateless and thread-safe.
 *
 * @see Theory#interpolator
 */
public interface Interpolator {
  /**
   * A quantifier-free formula for each part but the root, in the order of the parts, such that:
   *
   * <ul>
   *   <li>The literals of a part and the formulas of its children entail the formula of the part.
   *       At the root they are inconsistent.
   *   <li>Both the part and its parent {@link PartitionedConflict#mayMention may mention} the
   *       formula.
   * </ul>
   *
   * <p>The solver later eliminates the internal symbols that it has put into the literals. So use
   * an internal predicate only with the sign that it has in the part's subtree. And use an internal
   * constant that occurs only in inequalities only in inequalities, which bound it from the same
   * side as the subtree does.
   *
   * @return nothing if this interpolator cannot refute the literals. They may be another theory's.
   */
  Optional<List<Term>> interpolate(PartitionedConflict conflict);
}
