package dev.entente.theory.euf.extension;

import dev.entente.api.kit.IntList;

/**
 * The classes of an {@link EGraph} as they would be if some classes of shared terms were united,
 * because another theory's model gives them one value. The e-graph itself is unchanged. Entente
 * implements this interface; {@link Extension#objections} reads it.
 */
public interface Coarsening {
  /** The root that each node would have. Do not change the array. */
  int[] roots();

  /** The nodes whose root would change. Do not change the list. */
  IntList moved();

  /**
   * Objects to the union of the classes of two nodes. Nothing happens if the nodes are equal
   * already, or would still not be.
   *
   * @return whether this coarsening unites the two classes
   */
  boolean objectTo(int one, int other);

  /** Whether anyone has objected yet. One objection is enough; more can save rounds. */
  boolean isRejected();
}
