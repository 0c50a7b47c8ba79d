package dev.entente.proof.interpolation;

import dev.entente.api.term.Term;

/**
 * An atom with a truth value.
 *
 * @param atom the atom
 * @param holds whether the literal says that the atom is true
 */
record PlacedLiteral(PlacedAtom atom, boolean holds) {
  Term formula() {
    return PlacedAtom.signed(holds, atom.formula);
  }
}
