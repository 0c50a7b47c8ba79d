package dev.entente.proof.interpolation;

/**
 * The shape of a tree of parts. The parts are numbered in post-order, so each subtree is a range of
 * numbers that ends with its root.
 */
public final class PartTree {
  private final int[] subtreeStarts;
  private final int[] parents;

  /** The tree in which the subtree of each part starts with the given part. */
  public PartTree(int[] subtreeStarts) {
    this.subtreeStarts = subtreeStarts.clone();
    parents = new int[subtreeStarts.length];
    for (int part = 0; part < parents.length; part++) {
      for (int child = part - 1; child >= subtreeStarts[part]; child = subtreeStarts[child] - 1) {
        parents[child] = part;
      }
    }
  }

  int size() {
    return parents.length;
  }

  /** The last part. Its number is also the number of cuts. */
  int root() {
    return parents.length - 1;
  }

  /** The parent of a part other than the root. */
  int parent(int part) {
    return parents[part];
  }

  /** Whether a part is on the A side of a cut: in the subtree of the part with that number. */
  boolean isBelow(int part, int cut) {
    return subtreeStarts[cut] <= part && part <= cut;
  }
}
