package dev.entente.proof.interpolation;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula that behaves like the inequality {@code sum <= 0}, except in a margin: it is false if
 * {@code sum > 0}, and true if {@code sum < -margin}. It never turns from false to true as an
 * auxiliary constant makes the sum grow. This is LA(s, k, F) in Christ, Hoenicke and Nutz, "Proof
 * Tree Preserving Interpolation".
 *
 * <p>Rounding an integer makes a margin. A disequality makes a formula that has more to say where
 * the sum is exactly 0.
 *
 * @param sum the linear term
 * @param margin how far below 0 the sum may be while the formula is false
 * @param formula what the bound says
 * @param kind whether the formula is just an inequality
 */
record Bound(LinearForm sum, Rational margin, Term formula, Kind kind) {
  /** What the formula of a bound is. */
  enum Kind {
    /** The inequality {@code sum <= 0}. */
    WEAK,
    /** The inequality {@code sum < 0}. */
    STRICT,
    /** Any other formula. */
    GENERAL
  }

  /** Keeps a general bound's formula together with its sum and margin, in a partial interpolant. */
  enum Marker implements Symbol {
    /** Applied to the sum, the margin and the formula, it means the formula. */
    BOUND;

    @Override
    public String spelling() {
      return "bound";
    }

    @Override
    public Signature signature() {
      return Signatures.ARITHMETIC;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(given, Sort.BOOL);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return values.get(2);
    }

    @Override
    public Term rewrite(Term application, Rewriter rewriter) {
      Term formula = application.argument(2);
      return formula.isTrue() || formula.isFalse() ? formula : application;
    }
  }

  /** The bound that a marked formula, an inequality or a negated inequality is; otherwise null. */
  static @Nullable Bound of(Term formula) {
    if (formula.is(Marker.BOUND)) {
      return new Bound(
          LinearForm.of(formula.argument(0)),
          formula.argument(1).number(),
          formula.argument(2),
          Kind.GENERAL);
    }
    boolean negated = formula.is(Core.NOT);
    Term atom = negated ? formula.argument(0) : formula;
    boolean upper = atom.is(Arithmetic.LE) || atom.is(Arithmetic.LT);
    boolean strict = atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT);
    if (!(upper || strict || atom.is(Arithmetic.GE)) || atom.arity() != 2) {
      return null;
    }
    int smaller = upper != negated ? 0 : 1;
    LinearForm sum = LinearForm.difference(atom.argument(smaller), atom.argument(1 - smaller));
    boolean excludesZero = strict != negated;
    return sum.hasOnlyIntegerVariables()
        ? new Bound(rounded(sum, excludesZero), Rational.ZERO, formula, Kind.WEAK)
        : new Bound(sum, Rational.ZERO, formula, excludesZero ? Kind.STRICT : Kind.WEAK);
  }

  /**
   * The tightest sum that is at most 0 for the integers for which a sum is at most, or below, 0.
   */
  private static LinearForm rounded(LinearForm sum, boolean strict) {
    LinearForm primitive = sum.times(sum.content().abs().inverse());
    Rational constant = primitive.constant();
    Rational tight = strict ? constant.floor().add(Rational.ONE) : constant.ceiling();
    return tight.equals(constant) ? primitive : Sums.plus(primitive, tight.subtract(constant));
  }

  /** A general bound, as a term. */
  static Term marked(LinearForm sum, Rational margin, Term formula, Rewriter rewriter) {
    return rewriter.apply(Marker.BOUND, Sums.termOf(sum), Terms.real(margin), formula);
  }

  /** The same bound, with its sum and margin multiplied by a positive number. */
  Bound times(Rational factor) {
    return new Bound(sum.times(factor), margin.multiply(factor), formula, kind);
  }

  /** The coefficient of a variable in the sum, which may be 0. */
  Rational coefficientOf(Term variable) {
    for (int i = 0; i < sum.size(); i++) {
      if (sum.variable(i).equals(variable)) {
        return sum.coefficient(i);
      }
    }
    return Rational.ZERO;
  }

  /** The value of x at which the sum is 0, if x has the coefficient 1 or -1. */
  LinearForm limit(Term x) {
    return LinearForm.of(x).plus(sum.times(coefficientOf(x).negate()));
  }
}
