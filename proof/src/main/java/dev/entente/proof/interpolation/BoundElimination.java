package dev.entente.proof.interpolation;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.interpolation.Bound.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Eliminates the quantifier from "for some x, two formulas hold", where one formula has x only in
 * lower {@link Bound bounds} and the other only in upper bounds, none under a negation (Christ,
 * Hoenicke and Nutz, "Proof Tree Preserving Interpolation").
 *
 * <p>Of any two lower bounds, one implies the other, and so it is with upper bounds. The quantifier
 * therefore moves inside both formulas, to each pair of a lower and an upper bound. Two
 * inequalities over the reals are then added up, as in Fourier-Motzkin elimination. Otherwise the
 * extreme values that one bound allows for x are tried in the other bound.
 */
final class BoundElimination {
  private static final Rational HALF = Rational.of(1, 2);

  private final Auxiliaries auxiliaries;
  private final Rewriter rewriter;

  BoundElimination(Auxiliaries auxiliaries) {
    this.auxiliaries = auxiliaries;
    this.rewriter = auxiliaries.rewriter;
  }

  /** A formula without x that is equivalent to "for some x, both formulas hold". */
  Term exists(Term x, Term one, Term other) {
    Term paired = replaceBounds(one, x, a -> replaceBounds(other, x, b -> exists(x, a, b)));
    // The pairs say nothing about the other formula where the first holds without a bound.
    Term otherCanHold = replaceBounds(other, x, bound -> Terms.TRUE);
    boolean implied = replaceBounds(one, x, bound -> Terms.FALSE).isFalse();
    return implied ? paired : rewriter.apply(Core.AND, paired, otherCanHold);
  }

  /** Replaces the outermost bounds on x, each scaled so that x has the coefficient 1 or -1. */
  private Term replaceBounds(Term formula, Term x, Function<Bound, Term> replacement) {
    return auxiliaries.replace(
        formula,
        x.symbol(),
        term -> {
          Bound bound = Bound.of(term);
          Rational coefficient = bound == null ? Rational.ZERO : bound.coefficientOf(x);
          return bound == null || coefficient.isZero()
              ? null
              : replacement.apply(bound.times(coefficient.abs().inverse()));
        });
  }

  private Term exists(Term x, Bound one, Bound other) {
    if (one.coefficientOf(x).equals(other.coefficientOf(x))) {
      throw new IllegalStateException("both partial interpolants bound " + x + " from one side");
    }
    boolean swap = valuesToTry(x, other).compareTo(valuesToTry(x, one)) < 0;
    Bound tried = swap ? other : one;
    Bound tested = swap ? one : other;
    LinearForm sum = one.sum().plus(other.sum());
    if (isAttained(x, tried)) {
      Term formula = at(tested, x, tried.limit(x));
      return tested.kind() == Kind.GENERAL ? marked(sum, tested.margin(), formula) : formula;
    }
    return x.sort().isInt() ? overIntegers(x, tried, tested, sum) : overReals(x, one, other, sum);
  }

  /** Whether x can take the value of a bound's limit, and then satisfies the bound. */
  private static boolean isAttained(Term x, Bound bound) {
    return bound.kind() == Kind.WEAK && (x.sort().isReal() || Sums.isInteger(bound.sum()));
  }

  /** Among so many integers, from a bound's limit on, is the nearest that satisfies the bound. */
  private static Rational valuesToTry(Term x, Bound bound) {
    if (bound.kind() == Kind.WEAK) {
      return isAttained(x, bound) ? Rational.ZERO : Rational.ONE;
    }
    return bound.margin().floor().add(Rational.of(2));
  }

  private Term overIntegers(Term x, Bound tried, Bound tested, LinearForm sum) {
    Rational direction = tried.coefficientOf(x);
    LinearForm nearest = Sums.floor(tried.limit(x).times(direction), rewriter).times(direction);
    List<Term> cases = new ArrayList<>();
    for (Rational left = valuesToTry(x, tried); left.signum() > 0; ) {
      Watchdog.poll();
      left = left.subtract(Rational.ONE);
      Term allowed = left.isZero() ? Terms.TRUE : at(tried, x, nearest);
      cases.add(rewriter.apply(Core.AND, allowed, at(tested, x, nearest)));
      nearest = Sums.plus(nearest, direction.negate());
    }
    Rational margin = tried.margin().add(tested.margin()).add(Rational.ONE);
    return marked(sum, margin, rewriter.apply(Core.OR, cases));
  }

  private Term overReals(Term x, Bound one, Bound other, LinearForm sum) {
    if (!one.margin().isZero() || !other.margin().isZero()) {
      return marked(sum, one.margin().add(other.margin()), byTestPoints(x, one, other));
    }
    Term overlap = Sums.inequality(sum, true, rewriter);
    if (one.kind() == Kind.STRICT || other.kind() == Kind.STRICT) {
      return overlap;
    }
    LinearForm point = one.limit(x);
    Term touch =
        rewriter.apply(
            Core.AND,
            Sums.inequality(sum, false, rewriter),
            at(one, x, point),
            at(other, x, point));
    return marked(sum, Rational.ZERO, rewriter.apply(Core.OR, overlap, touch));
  }

  /**
   * If any value satisfies both bounds, the value halfway between their thresholds does (Ferrante
   * and Rackoff).
   */
  private Term byTestPoints(Term x, Bound one, Bound other) {
    Set<LinearForm> othersThresholds = Thresholds.of(x, other, auxiliaries);
    Set<LinearForm> points = new LinkedHashSet<>();
    for (LinearForm threshold : Thresholds.of(x, one, auxiliaries)) {
      othersThresholds.forEach(second -> points.add(threshold.plus(second).times(HALF)));
    }
    List<Term> cases = new ArrayList<>();
    for (LinearForm point : points) {
      cases.add(rewriter.apply(Core.AND, at(one, x, point), at(other, x, point)));
    }
    return rewriter.apply(Core.OR, cases);
  }

  /** The formula of a bound, with a value in the place of x. */
  private Term at(Bound bound, Term x, LinearForm value) {
    return auxiliaries.substitute(bound.formula(), x, value.toTerm(x.sort()));
  }

  private Term marked(LinearForm sum, Rational margin, Term formula) {
    boolean hasAuxiliary = auxiliaries.anyOccursIn(Sums.termOf(sum));
    return hasAuxiliary ? Bound.marked(sum, margin, formula, rewriter) : formula;
  }
}
