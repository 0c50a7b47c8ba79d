package dev.entente.proof.interpolation;

import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Places atoms in the tree of parts. Equalities and linear inequalities may be mixed, provided that
 * each side, or each variable, is not. That is all that the search makes for functions and
 * arithmetic.
 */
final class PlacedAtoms {
  final Auxiliaries auxiliaries;
  private final Vocabularies vocabularies;
  private final TheoryInterpolators theories;

  PlacedAtoms(Vocabularies vocabularies, TheoryInterpolators theories) {
    this.vocabularies = vocabularies;
    this.theories = theories;
    auxiliaries = new Auxiliaries(vocabularies);
  }

  /** Places an atom or a gate. If it is mixed, each call gives it new auxiliary symbols. */
  PlacedAtom place(Term formula) {
    if (!vocabularies.isMixed(formula)) {
      return new PlacedAtom(formula, new Placement(vocabularies.home(formula), new BitSet()));
    }
    if (formula.is(Core.EQ) && Atoms.isAtom(formula)) {
      Placement placement = placementOf(formula.arguments(), formula);
      return new MixedEquality(formula, placement, vocabularies, auxiliaries);
    }
    Bound bound = Bound.of(formula);
    if (bound == null) {
      throw theories.cannotInterpolate(List.of(formula));
    }
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < bound.sum().size(); i++) {
      variables.add(bound.sum().variable(i));
    }
    boolean strict = bound.kind() == Bound.Kind.STRICT;
    return inequality(bound.sum(), strict, placementOf(variables, formula));
  }

  /** A new atom {@code sum <= 0}, or {@code sum < 0} if it is strict, at a given place. */
  MixedInequality inequality(LinearForm sum, boolean strict, Placement placement) {
    return new MixedInequality(sum, strict, placement, vocabularies, auxiliaries);
  }

  private Placement placementOf(List<Term> pieces, Term atom) {
    if (pieces.stream().anyMatch(vocabularies::isMixed)) {
      throw theories.cannotInterpolate(List.of(atom));
    }
    return Placement.of(pieces, vocabularies);
  }
}
