package dev.entente.proof.refutation;

import java.util.BitSet;

/**
 * A clause that is false on a trail, held as the positions of the literals that falsify it. It
 * reconstructs the resolution steps of conflict analysis: a literal that the wanted clause lacks is
 * resolved away with its reason, the latest literal first. A reason holds only earlier literals, so
 * no literal comes back.
 */
public final class FalseClause {
  /** The reasons of the literals on a trail. */
  public interface Reasons {
    /**
     * Resolves on the literal at a position, by {@link #include including} the other literals of
     * its reason.
     *
     * @return false, with nothing included, if the literal is to stay in the clause
     */
    boolean resolve(int position);
  }

  private final BitSet positions = new BitSet();

  /** Adds the negation of the literal at a position of the trail. */
  public void include(int position) {
    positions.set(position);
  }

  /** Offers each literal for resolution, the latest first. */
  public void resolveLatestFirst(Reasons reasons) {
    for (int at = latestBefore(positions.length()); at >= 0; at = latestBefore(at)) {
      if (reasons.resolve(at)) {
        positions.clear(at);
      }
    }
  }

  /** The latest of the clause's positions that is below a bound; negative if there is none. */
  public int latestBefore(int bound) {
    return positions.previousSetBit(bound - 1);
  }

  public boolean isEmpty() {
    return positions.isEmpty();
  }

  public void clear() {
    positions.clear();
  }
}
