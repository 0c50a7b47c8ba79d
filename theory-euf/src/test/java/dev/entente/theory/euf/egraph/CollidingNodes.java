package dev.entente.theory.euf.egraph;

import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;

/** Nodes whose signatures have very few hashes, so that what is rare happens at every step. */
public final class CollidingNodes extends Nodes {
  private final int mask;

  /** A solver that treats a theory's symbols as uninterpreted functions, on such nodes. */
  public static TheorySolver newSolver(int hashBits, Theory theory, TheoryContext context) {
    return new CongruenceSolver(context, new CollidingNodes(hashBits, theory), List.of(), true);
  }

  private CollidingNodes(int hashBits, Theory theory) {
    super(theory.signatures(), List.of());
    mask = (int) ((1L << hashBits) - 1);
  }

  @Override
  int signatureHash(int node, int[] classes) {
    return super.signatureHash(node, classes) & mask;
  }
}
