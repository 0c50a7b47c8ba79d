package dev.entente.proof.interpolation;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.BitSet;
import java.util.List;

/**
 * An equality {@code a = b} between terms of different parts, such as an interface equality
 * (Christ, Hoenicke and Nutz, "Proof Tree Preserving Interpolation").
 *
 * <p>If the equality is true, it is split into {@code a = x} and {@code x = b}, with a new constant
 * x. If it is false, it is split into {@code p(a)} and {@code not p(b)}, with a new predicate p.
 * Resolution removes both symbols. The partial interpolant {@code I(x)} of the true case holds of
 * a, and does not hold of b. So I is such a predicate, and can replace p in the other interpolant.
 */
final class MixedEquality extends PlacedAtom {
  private final Vocabularies vocabularies;
  private final Auxiliaries auxiliaries;
  private final Term value;
  private final FunctionSymbol predicate;

  MixedEquality(
      Term formula, Placement placement, Vocabularies vocabularies, Auxiliaries auxiliaries) {
    super(formula, placement);
    this.vocabularies = vocabularies;
    this.auxiliaries = auxiliaries;
    BitSet parts = (BitSet) placement.mixedCuts().clone();
    parts.set(placement.top());
    Sort sort = formula.argument(0).sort();
    value = Terms.apply(auxiliaries.newSymbol(List.of(), sort, parts));
    predicate = auxiliaries.newSymbol(List.of(sort), Sort.BOOL, parts);
  }

  @Override
  void project(boolean holds, ProjectedConflict conflict) {
    for (int i = 0; i < 2; i++) {
      Term side = formula.argument(i);
      conflict.add(
          placement.partOf(vocabularies.home(side)),
          holds ? Terms.eq(side, value) : signed(i == 0, Terms.apply(predicate, side)));
    }
  }

  /** The side of the equality that is A-local in a cut in which the equality is mixed. */
  Term localSide(int cut) {
    return formula.argument(isLeftLocal(cut) ? 0 : 1);
  }

  private boolean isLeftLocal(int cut) {
    return vocabularies.tree.isBelow(vocabularies.home(formula.argument(0)), cut);
  }

  /** What the A side of a cut says about a term that equals its side, if the equality is false. */
  Term differsFromOtherSide(int cut, Term term) {
    return signed(isLeftLocal(cut), Terms.apply(predicate, term));
  }

  @Override
  Term resolveMixed(int cut, Term ifTrue, Term ifFalse) {
    boolean positive = isLeftLocal(cut);
    return auxiliaries.replace(
        ifFalse,
        predicate,
        term -> {
          if (!term.is(predicate)) {
            return null;
          }
          Term instance = auxiliaries.substitute(ifTrue, value, term.argument(0));
          return positive ? instance : auxiliaries.rewriter.not(instance);
        });
  }
}
