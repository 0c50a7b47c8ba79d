package dev.entente.proof.interpolation;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An inequality over the variables of several parts, such as a cut of integer arithmetic (Christ
 * and Hoenicke, "Proof Tree Preserving Tree Interpolation").
 *
 * <p>In each cut in which the inequality is mixed, a new constant x stands for the sum of its
 * A-local summands. So {@code a + b <= 0} is split into {@code a <= x} and {@code x + b <= 0}, and
 * its negation into {@code a >= x} and {@code x + b > 0}. A resolvent on the inequality has the
 * partial interpolant "for some x, both partial interpolants hold", from which {@link
 * BoundElimination} removes the quantifier.
 */
final class MixedInequality extends PlacedAtom {
  private final BoundElimination elimination;
  private final Map<Integer, Term> localSums = new HashMap<>();

  /** For each part that has a share of the inequality, the atom or literal of each truth value. */
  private final Map<Integer, Term> ifTrue = new TreeMap<>();

  private final Map<Integer, Term> ifFalse = new TreeMap<>();

  /** The atom {@code sum <= 0}, or {@code sum < 0} if it is strict. */
  MixedInequality(
      LinearForm sum,
      boolean strict,
      Placement placement,
      Vocabularies vocabularies,
      Auxiliaries auxiliaries) {
    super(compareWithZero(sum, strict ? Arithmetic.LT : Arithmetic.LE), placement);
    elimination = new BoundElimination(auxiliaries);
    Map<Integer, Map<Term, Rational>> shares = new HashMap<>();
    for (int i = 0; i < sum.size(); i++) {
      shareOf(placement.partOf(vocabularies.home(sum.variable(i))), shares)
          .put(sum.variable(i), sum.coefficient(i));
    }
    Sort sort = Sums.isInteger(sum.withoutConstant()) ? Sort.INT : Sort.REAL;
    for (int cut : placement.mixedCuts().stream().toArray()) {
      int parent = vocabularies.tree.parent(cut);
      BitSet parts = new BitSet();
      parts.set(cut);
      parts.set(parent);
      Term localSum = auxiliaries.newLocalSum(sort, parts);
      localSums.put(cut, localSum);
      shareOf(parent, shares).put(localSum, Rational.ONE);
      shareOf(cut, shares).put(localSum, Rational.MINUS_ONE);
      LinearForm share = LinearForm.of(shareOf(cut, shares), Rational.ZERO);
      ifTrue.put(cut, compareWithZero(share, Arithmetic.LE));
      ifFalse.put(cut, compareWithZero(share, Arithmetic.GE));
    }
    LinearForm rest = LinearForm.of(shareOf(placement.top(), shares), sum.constant());
    ifTrue.put(placement.top(), compareWithZero(rest, strict ? Arithmetic.LT : Arithmetic.LE));
    ifFalse.put(placement.top(), compareWithZero(rest, strict ? Arithmetic.GE : Arithmetic.GT));
  }

  private static Map<Term, Rational> shareOf(int part, Map<Integer, Map<Term, Rational>> shares) {
    return shares.computeIfAbsent(part, unused -> new HashMap<>());
  }

  private static Term compareWithZero(LinearForm sum, Arithmetic comparison) {
    return Terms.apply(comparison, Sums.termOf(sum), Terms.integer(0));
  }

  /** The constant that stands for the A-local summands, in a cut in which this atom is mixed. */
  Term localSum(int cut) {
    return Objects.requireNonNull(localSums.get(cut));
  }

  @Override
  void project(boolean holds, ProjectedConflict conflict) {
    (holds ? ifTrue : ifFalse).forEach(conflict::add);
  }

  @Override
  Term resolveMixed(int cut, Term interpolantIfTrue, Term interpolantIfFalse) {
    return elimination.exists(localSum(cut), interpolantIfTrue, interpolantIfFalse);
  }
}
