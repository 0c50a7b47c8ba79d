package dev.entente.theory.euf.egraph;

/** Nodes whose signatures have very few hashes, so that what is rare happens at every step. */
public final class CollidingNodes extends Nodes {
  private final int mask;

  public CollidingNodes(int hashBits) {
    mask = (int) ((1L << hashBits) - 1);
  }

  @Override
  int signatureHash(int node, int[] classes) {
    return super.signatureHash(node, classes) & mask;
  }
}
