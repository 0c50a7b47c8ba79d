package dev.entente.proof.interpolation;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;

/**
 * An atom or gate of the refutation, with its place in the tree of parts. This class serves for
 * those that are mixed in no cut. Its subclasses split a mixed atom into literals that are not.
 */
class PlacedAtom {
  final Term formula;
  final Placement placement;

  PlacedAtom(Term formula, Placement placement) {
    this.formula = formula;
    this.placement = placement;
  }

  final boolean isMixed() {
    return !placement.mixedCuts().isEmpty();
  }

  /** Adds literals to a conflict that together say that this atom has the given truth value. */
  void project(boolean holds, ProjectedConflict conflict) {
    conflict.add(placement.top(), signed(holds, formula));
  }

  /**
   * The partial interpolant of a resolvent on this atom, for a cut in which the atom is mixed.
   *
   * @param ifTrue the partial interpolant of the clause which refutes the atom
   * @param ifFalse the partial interpolant of the clause which refutes the atom's negation
   */
  Term resolveMixed(int cut, Term ifTrue, Term ifFalse) {
    throw new IllegalStateException(formula + " is not mixed");
  }

  static Term signed(boolean holds, Term formula) {
    return holds ? formula : Terms.not(formula);
  }
}
