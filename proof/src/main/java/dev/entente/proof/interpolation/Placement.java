package dev.entente.proof.interpolation;

import dev.entente.api.term.Term;
import java.util.BitSet;
import java.util.List;

/**
 * Where an atom lies in the tree of parts. The atom belongs to the A side of the cuts from {@code
 * top} upwards. It is mixed in some cuts below {@code top}, and belongs to the B side of all
 * others. An atom that both sides may mention thus counts for B, as in McMillan's system.
 *
 * @param top the lowest part whose subtree has all of the atom's symbols, and some that the rest of
 *     the tree lacks; or else the root
 * @param mixedCuts the parts on the ways up from the homes of the atom's pieces to {@code top}
 */
record Placement(int top, BitSet mixedCuts) {
  /** The placement of an atom that is made of the given terms, none of which is mixed. */
  static Placement of(List<Term> pieces, Vocabularies vocabularies) {
    BitSet mixedCuts = new BitSet();
    int top = vocabularies.tree.root();
    for (Term piece : pieces) {
      int part = vocabularies.home(piece);
      while (!mixedCuts.get(part) && hasLocalToB(pieces, part, vocabularies)) {
        mixedCuts.set(part);
        part = vocabularies.tree.parent(part);
      }
      top = mixedCuts.get(part) ? top : Math.min(top, part);
    }
    return new Placement(top, mixedCuts);
  }

  private static boolean hasLocalToB(List<Term> pieces, int cut, Vocabularies vocabularies) {
    return pieces.stream().anyMatch(piece -> vocabularies.isLocalToB(piece, cut));
  }

  boolean isMixed(int cut) {
    return mixedCuts.get(cut);
  }

  /** The part that gets a piece of the atom, given the home of the piece. */
  int partOf(int home) {
    return isMixed(home) ? home : top;
  }
}
