package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.steps.DivisionByZero;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes an interpolant for the user. An inequality gets positive coefficients on both sides, two
 * opposite inequalities become an equality, and a division by zero is written as such again. Any
 * other internal symbol is a theory's own, and is an error.
 */
final class Presentation extends TermTransformation {
  private final TheoryInterpolators theories;

  /** For each rewritten inequality that has been met, the sum that it keeps at most or below 0. */
  private final Map<Term, Bound> inequalities = new HashMap<>();

  Presentation(TheoryInterpolators theories) {
    this.theories = theories;
  }

  @Override
  protected Term leave(Term term) {
    Term rebuilt = Junction.isJunction(term) ? withEqualities(term) : super.leave(term);
    if (term.symbol() instanceof FunctionSymbol function && function.isInternal()) {
      Arithmetic division = DivisionByZero.divisionOf(function);
      if (division == null) {
        throw theories.cannotInterpolate(List.of(term));
      }
      return Terms.apply(division, rebuilt.argument(0), Terms.numeral(Rational.ZERO, term.sort()));
    }
    Bound bound = Junction.isJunction(term) ? null : Bound.of(rebuilt);
    if (bound == null) {
      return rebuilt;
    }
    inequalities.put(term, bound);
    return comparison(
        bound.kind() == Bound.Kind.STRICT ? Arithmetic.LT : Arithmetic.LE, bound.sum());
  }

  /**
   * Joins {@code s <= 0} and {@code s >= 0} in a conjunction, and their negations in a disjunction.
   */
  private Term withEqualities(Term junction) {
    boolean conjunctive = junction.is(Core.AND);
    Map<LinearForm, Term> unpaired = new HashMap<>();
    Set<Term> operands = new LinkedHashSet<>();
    for (Term operand : junction.arguments()) {
      Term shown = known(operand);
      Bound bound = inequalities.get(operand);
      if (bound != null && !conjunctive) {
        bound = Bound.of(Terms.not(shown));
      }
      if (bound != null && bound.kind() == Bound.Kind.WEAK) {
        Term partner = unpaired.remove(bound.sum().times(Rational.MINUS_ONE));
        if (partner == null) {
          unpaired.put(bound.sum(), shown);
        } else {
          operands.remove(partner);
          shown = PlacedAtom.signed(conjunctive, comparison(Core.EQ, bound.sum()));
        }
      }
      operands.add(shown);
    }
    Junction result = new Junction(conjunctive);
    operands.forEach(result::add);
    return result.toTerm();
  }

  /** Compares a sum with 0, with its negative summands moved to the other side. */
  private static Term comparison(Symbol relation, LinearForm sum) {
    Map<Term, Rational> positive = new HashMap<>();
    for (int i = 0; i < sum.size(); i++) {
      if (sum.coefficient(i).signum() > 0) {
        positive.put(sum.variable(i), sum.coefficient(i));
      }
    }
    boolean constantIsLeft =
        positive.isEmpty() || (positive.size() < sum.size() && sum.constant().signum() > 0);
    LinearForm left = LinearForm.of(positive, constantIsLeft ? sum.constant() : Rational.ZERO);
    LinearForm right = left.plus(sum.times(Rational.MINUS_ONE));
    Sort sort = Sums.isInteger(sum) ? Sort.INT : Sort.REAL;
    boolean swapped = relation == Core.EQ && positive.isEmpty();
    return Terms.apply(
        relation, (swapped ? right : left).toTerm(sort), (swapped ? left : right).toTerm(sort));
  }
}
