package dev.entente.proof.interpolation;

import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Splits a conflict on one of its equalities between numbers, so that arithmetic has only to add up
 * inequalities in each case. A false equality {@code a != b} has the cases {@code a > b} and {@code
 * a < b}. A true equality that no integers satisfy, such as {@code 2a = 2b + 1}, has the cases
 * {@code a <= b} and {@code a > b}. The cases are put together by resolution on the new atoms.
 */
final class EqualitySplit {
  private final List<PlacedLiteral> conflict;
  private final PlacedLiteral equality;
  private final Vocabularies vocabularies;
  private final PlacedAtoms atoms;
  private final PartialInterpolants rules;

  /** The difference of the sides is this number times {@link #sum}. */
  private final Rational content;

  /** A sum with coprime integer coefficients, which the equality compares with 0. */
  private final LinearForm sum;

  EqualitySplit(
      List<PlacedLiteral> conflict,
      int index,
      Vocabularies vocabularies,
      PlacedAtoms atoms,
      PartialInterpolants rules) {
    this.conflict = conflict;
    this.equality = conflict.get(index);
    this.vocabularies = vocabularies;
    this.atoms = atoms;
    this.rules = rules;
    LinearForm difference = differenceOf(equality.atom().formula);
    content = difference.content();
    sum = difference.times(content.inverse());
  }

  private static LinearForm differenceOf(Term equality) {
    return LinearForm.difference(equality.argument(0), equality.argument(1));
  }

  static boolean needsSplit(PlacedLiteral literal) {
    Term atom = literal.atom().formula;
    if (!atom.is(Core.EQ) || !atom.argument(0).sort().isNumeric()) {
      return false;
    }
    LinearForm difference = differenceOf(atom);
    return !literal.holds()
        || (difference.hasOnlyIntegerVariables()
            && !difference.constant().divide(difference.content()).isInteger());
  }

  /** The partial interpolants of the conflict, or null if a case cannot be interpolated. */
  Term @Nullable [] split(Function<List<PlacedLiteral>, Term @Nullable []> interpolator) {
    MixedInequality atMost = atoms.inequality(sum, false, equality.atom().placement);
    Term[] ifAbove = interpolator.apply(caseOf(atMost, false));
    if (ifAbove == null) {
      return null;
    }
    Term[] ifAtMost =
        equality.holds() ? interpolator.apply(caseOf(atMost, true)) : below(atMost, interpolator);
    return ifAtMost == null
        ? null
        : rules.ofResolvent(new PlacedLiteral(atMost, true), ifAtMost, ifAbove);
  }

  /** The case in which the sum is at most 0, but is not 0. */
  private Term @Nullable [] below(
      MixedInequality atMost, Function<List<PlacedLiteral>, Term @Nullable []> interpolator) {
    MixedInequality atLeast =
        atoms.inequality(sum.times(Rational.MINUS_ONE), false, equality.atom().placement);
    Term[] ifBelow = interpolator.apply(caseOf(atLeast, false));
    return ifBelow == null
        ? null
        : rules.ofResolvent(new PlacedLiteral(atLeast, true), trichotomy(atMost, atLeast), ifBelow);
  }

  private List<PlacedLiteral> caseOf(MixedInequality atom, boolean holds) {
    List<PlacedLiteral> literals = new ArrayList<>(conflict);
    literals.add(new PlacedLiteral(atom, holds));
    return literals;
  }

  /**
   * The partial interpolants of the conflict {@code a <= b, a >= b, a != b}. In a mixed cut, the A
   * side knows an upper and a lower bound of its share. Either these differ, or they give the value
   * of a, of which the disequality speaks.
   */
  private Term[] trichotomy(MixedInequality atMost, MixedInequality atLeast) {
    Placement placement = equality.atom().placement;
    Term[] partial = rules.ofClauseIn(placement.top(), List.of());
    if (!(equality.atom() instanceof MixedEquality mixed)) {
      return partial;
    }
    Rewriter rewriter = atoms.auxiliaries.rewriter;
    for (int cut : placement.mixedCuts().stream().toArray()) {
      Term upper = atMost.localSum(cut);
      LinearForm gap =
          LinearForm.of(
              Map.of(upper, Rational.MINUS_ONE, atLeast.localSum(cut), Rational.MINUS_ONE),
              Rational.ZERO);
      Term touch =
          rewriter.apply(
              Core.AND,
              Sums.inequality(gap, false, rewriter),
              mixed.differsFromOtherSide(cut, localSideFrom(upper, mixed, cut)));
      Term formula = rewriter.apply(Core.OR, Sums.inequality(gap, true, rewriter), touch);
      partial[cut] = Bound.marked(gap, Rational.ZERO, formula, rewriter);
    }
    return partial;
  }

  /** The A-local side of the equality, written with the value of the sum's A-local summands. */
  private Term localSideFrom(Term localSum, MixedEquality mixed, int cut) {
    Term side = mixed.localSide(cut);
    LinearForm form = LinearForm.of(side);
    Map<Term, Rational> multiples = new HashMap<>();
    multiples.put(localSum, side.equals(mixed.formula.argument(0)) ? content : content.negate());
    for (int i = 0; i < form.size(); i++) {
      if (!vocabularies.tree.isBelow(vocabularies.home(form.variable(i)), cut)) {
        multiples.put(form.variable(i), form.coefficient(i));
      }
    }
    return LinearForm.of(multiples, form.constant()).toTerm(side.sort());
  }
}
