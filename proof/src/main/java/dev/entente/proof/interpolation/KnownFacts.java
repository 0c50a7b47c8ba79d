package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A stack of formulas that are assumed while another formula is simplified. It recognises a formula
 * that is assumed, or whose negation is, and an inequality or equality that is decided by assumed
 * limits on the same sum.
 */
final class KnownFacts {
  /** What an atom or its negation says: that a sum is at most a value, or below it. */
  record Limit(Term sum, Rational value, boolean strict, Term atom) {
    /** The limit {@code form <= 0}, or {@code form < 0} if it is strict. */
    static Limit of(LinearForm form, boolean strict, Term atom) {
      LinearForm primitive = form.times(form.content().abs().inverse());
      Term sum = Sums.termOf(primitive.withoutConstant());
      return new Limit(sum, primitive.constant().negate(), strict, atom);
    }

    boolean implies(Limit other) {
      int order = value.compareTo(other.value);
      return order < 0 || (order == 0 && (strict || !other.strict));
    }
  }

  /** The limits that an atom amounts to, and those of which any one refutes it. */
  private record Limits(List<Limit> stated, List<Limit> refuting) {
    /** The limits that follow from a truth value of the atom. */
    List<Limit> given(boolean holds) {
      return holds ? stated : refuting.size() == 1 ? refuting : List.of();
    }
  }

  private static final Limits NO_LIMITS = new Limits(List.of(), List.of());

  private final Map<Term, Boolean> assumed = new HashMap<>();
  private final Map<Term, Limit> tightest = new HashMap<>();
  private final List<Runnable> undo = new ArrayList<>();
  private final TermMap<Limits> limits = new TermMap<>();

  private Limits limitsOf(Term atom) {
    Limits known = Junction.isJunction(atom) ? NO_LIMITS : limits.get(atom);
    if (known == null) {
      known = readLimits(atom);
      limits.put(atom, known);
    }
    return known;
  }

  private static Limits readLimits(Term atom) {
    Bound bound = Bound.of(atom);
    if (bound != null) {
      boolean strict = bound.kind() == Bound.Kind.STRICT;
      return new Limits(
          List.of(Limit.of(bound.sum(), strict, atom)),
          List.of(opposite(bound.sum(), strict, atom)));
    }
    if (!atom.is(Core.EQ) || !atom.argument(0).sort().isNumeric()) {
      return NO_LIMITS;
    }
    LinearForm up = LinearForm.difference(atom.argument(0), atom.argument(1));
    LinearForm down = up.times(Rational.MINUS_ONE);
    return new Limits(
        List.of(Limit.of(up, false, atom), Limit.of(down, false, atom)),
        List.of(opposite(up, false, atom), opposite(down, false, atom)));
  }

  private static Limit opposite(LinearForm form, boolean strict, Term atom) {
    LinearForm negated = form.times(Rational.MINUS_ONE);
    return !strict && Sums.isInteger(form)
        ? Limit.of(Sums.plus(negated, Rational.ONE), false, atom)
        : Limit.of(negated, !strict, atom);
  }

  /** A truth value if the facts decide a formula, and otherwise the formula. */
  Term evaluate(Term formula) {
    Term atom = Junction.unsigned(formula);
    Boolean value = assumed.get(atom);
    Limits own = limitsOf(atom);
    if (value == null && !own.stated.isEmpty()) {
      if (own.stated.stream().allMatch(this::isImplied)) {
        value = true;
      } else if (own.refuting.stream().anyMatch(this::isImplied)) {
        value = false;
      }
    }
    return value == null ? formula : Terms.bool(value == atom.equals(formula));
  }

  private boolean isImplied(Limit limit) {
    Limit known = tightest.get(limit.sum);
    return known != null && known.implies(limit);
  }

  /** Assumes a truth value for a formula that the facts do not decide. */
  void assume(Term formula, boolean value) {
    Term atom = Junction.unsigned(formula);
    boolean holds = value == atom.equals(formula);
    assumed.put(atom, holds);
    undo.add(() -> assumed.remove(atom));
    for (Limit limit : limitsOf(atom).given(holds)) {
      Limit before = tightest.get(limit.sum);
      if (before == null || limit.implies(before)) {
        tightest.put(limit.sum, limit);
        undo.add(() -> tightest.compute(limit.sum, (sum, latest) -> before));
      }
    }
  }

  /** Whether an assumption is an inequality that a later assumption implies. */
  boolean isSuperseded(Term formula, boolean value) {
    Term atom = Junction.unsigned(formula);
    List<Limit> given = limitsOf(atom).given(value == atom.equals(formula));
    Limit known = given.size() == 1 ? tightest.get(given.get(0).sum) : null;
    return known != null && !known.atom.equals(atom);
  }

  /** A mark to {@link #retractTo}. */
  int mark() {
    return undo.size();
  }

  void retractTo(int mark) {
    while (undo.size() > mark) {
      undo.remove(undo.size() - 1).run();
    }
  }
}
