package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.option.Option;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asserts the bounds that the summands of a long sum have in every case of a case split. From
 * {@code 0 <= x <= 5} it finds {@code 0 <= ite(p, x, 0) <= 5}, and from {@code y = 0 or y = 3} it
 * finds {@code 0 <= y <= 3}. The method is interval arithmetic, in one pass. {@link GuardedValues}
 * finds the cases that are written as implications.
 *
 * <p>The simplex sees no bound on such a summand until the case is decided, and so satisfies the
 * sum by any undecided summand. The engine would learn each summand's bounds from a conflict of its
 * own, after deciding all the others again.
 */
final class SummandRanges implements TermPass {
  static final Option<Boolean> ENABLED =
      Option.flag(
          "lra.summand-ranges",
          true,
          "Bound the summands of wide sums by their least and greatest value over all cases of an ite or a disjunction.");

  @Override
  public void run(Goal goal, Occurrences occurrences) {
    if (!goal.options().get(ENABLED)) {
      return;
    }
    List<Term> sums = occurrences.wideSums();
    if (sums.isEmpty()) {
      return;
    }
    Ranges ranges = new Ranges(goal.formulas());
    GuardedValues tables = new GuardedValues(goal.formulas());
    for (Term sum : sums) {
      for (Term summand : sum.arguments()) {
        Term variable = isMultiple(summand) ? summand.argument(1) : summand;
        List<Rational> values = tables.of(variable);
        if (!values.isEmpty()) {
          assertRange(goal, variable, new Range(Collections.min(values), Collections.max(values)));
        }
        boolean hasCases = variable.is(Core.ITE) || variable.is(Arithmetic.ABS);
        if (hasCases ? ranges.stated.get(variable) == null : ranges.byCases.get(variable) != null) {
          assertRange(goal, variable, ranges.valueOf(variable));
          if (variable.is(Core.ITE)) {
            assertOrder(goal, variable, ranges, variable.argument(1), variable.argument(2));
            assertOrder(goal, variable, ranges, variable.argument(2), variable.argument(1));
          }
        }
      }
    }
  }

  private static void assertRange(Goal goal, Term variable, Range range) {
    if (range.least != null) {
      goal.add(Terms.ge(variable, Terms.numeral(range.least, variable.sort())));
    }
    if (range.greatest != null) {
      goal.add(Terms.le(variable, Terms.numeral(range.greatest, variable.sort())));
    }
  }

  /** If one branch of an {@code ite} never exceeds the other, the {@code ite} lies between them. */
  private static void assertOrder(Goal goal, Term ite, Ranges ranges, Term low, Term high) {
    Rational greatestLow = ranges.valueOf(low).greatest;
    Rational leastHigh = ranges.valueOf(high).least;
    if (greatestLow != null && leastHigh != null && greatestLow.compareTo(leastHigh) <= 0) {
      goal.add(Terms.le(low, ite));
      goal.add(Terms.le(ite, high));
    }
  }

  private static boolean isMultiple(Term term) {
    return term.is(Arithmetic.MULTIPLY) && term.arity() == 2 && term.argument(0).isNumeral();
  }

  /** A closed interval. A null end is infinite. */
  private static final class Range {
    static final Range ALL = new Range(null, null);

    final @Nullable Rational least;
    final @Nullable Rational greatest;

    Range(@Nullable Rational least, @Nullable Rational greatest) {
      this.least = least;
      this.greatest = greatest;
    }

    Range hull(Range other) {
      return new Range(
          least == null || other.least == null ? null : min(least, other.least),
          greatest == null || other.greatest == null ? null : max(greatest, other.greatest));
    }

    Range intersection(@Nullable Range other) {
      return other == null
          ? this
          : new Range(max(least, other.least), min(greatest, other.greatest));
    }

    Range plus(Range other) {
      return new Range(
          least == null || other.least == null ? null : least.add(other.least),
          greatest == null || other.greatest == null ? null : greatest.add(other.greatest));
    }

    Range times(Rational factor) {
      Rational one = least == null ? null : least.multiply(factor);
      Rational other = greatest == null ? null : greatest.multiply(factor);
      return factor.signum() < 0 ? new Range(other, one) : new Range(one, other);
    }

    /** Drops an end that is a large number, since nested multiples would make it ever larger. */
    Range withSmallEnds() {
      return new Range(
          least != null && least.isSmall() ? least : null,
          greatest != null && greatest.isSmall() ? greatest : null);
    }

    /** The lesser of the numbers that are given. */
    private static @Nullable Rational min(@Nullable Rational one, @Nullable Rational other) {
      return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
    }

    /** The greater of the numbers that are given. */
    private static @Nullable Rational max(@Nullable Rational one, @Nullable Rational other) {
      return one == null || (other != null && other.compareTo(one) > 0) ? other : one;
    }
  }

  /** Computes the range of a term from the leaves up. */
  private static final class Ranges extends TermWalk<Range> {
    /** The ranges that asserted literals give. */
    private final TermMap<Range> stated = new TermMap<>();

    /** The ranges that asserted disjunctions of literals on one term give. */
    private final TermMap<Range> byCases = new TermMap<>();

    Ranges(List<Term> formulas) {
      for (Term formula : formulas) {
        boolean hasCases = formula.is(Core.OR);
        Term subject = subject(hasCases ? formula.argument(0) : formula);
        Range range = subject == null ? null : hullOfCases(subject, formula);
        if (subject != null && range != null) {
          TermMap<Range> known = hasCases ? byCases : stated;
          known.put(subject, range.intersection(known.get(subject)));
        }
      }
    }

    /** The term that a literal compares with a numeral; null for any other formula. */
    private static @Nullable Term subject(Term literal) {
      Term atom = literal.is(Core.NOT) ? literal.argument(0) : literal;
      boolean compares = atom.is(Core.EQ) || atom.is(Arithmetic.LE) || atom.is(Arithmetic.GE);
      return compares && atom.arity() == 2 && atom.argument(1).isNumeral()
          ? atom.argument(0)
          : null;
    }

    /** Null unless every case of the formula is a literal on the subject. */
    private static @Nullable Range hullOfCases(Term subject, Term formula) {
      Range hull = null;
      for (Term literal : formula.is(Core.OR) ? formula.arguments() : List.of(formula)) {
        if (!subject.equals(subject(literal))) {
          return null;
        }
        hull = hull == null ? ofLiteral(literal) : hull.hull(ofLiteral(literal));
      }
      return hull;
    }

    private static Range ofLiteral(Term literal) {
      boolean negated = literal.is(Core.NOT);
      Term atom = negated ? literal.argument(0) : literal;
      Rational number = atom.argument(1).number();
      if (!number.isInteger() && atom.argument(0).sort().isInt()) {
        return Range.ALL;
      }
      if (atom.is(Core.EQ)) {
        return negated ? Range.ALL : new Range(number, number);
      }
      Rational step = negated && atom.argument(0).sort().isInt() ? Rational.ONE : Rational.ZERO;
      return atom.is(Arithmetic.LE) == negated
          ? new Range(number.add(step), null)
          : new Range(null, number.subtract(step));
    }

    @Override
    protected Term child(Term term, int index) {
      return term.argument(term.is(Core.ITE) ? index + 1 : index);
    }

    @Override
    protected int childCount(Term term) {
      if (term.is(Core.ITE)) {
        return 2;
      }
      boolean computed = term.is(Arithmetic.ADD) || term.is(Arithmetic.ABS) || isMultiple(term);
      return computed ? term.arity() : 0;
    }

    @Override
    protected Range leave(Term term) {
      Range range = childCount(term) == 0 ? Range.ALL : ofOperator(term);
      return term.isNumeral()
          ? new Range(term.number(), term.number())
          : range.intersection(stated.get(term)).intersection(byCases.get(term)).withSmallEnds();
    }

    private Range ofOperator(Term term) {
      if (term.is(Core.ITE)) {
        return known(term.argument(1)).hull(known(term.argument(2)));
      }
      if (isMultiple(term)) {
        return known(term.argument(1)).times(term.argument(0).number());
      }
      Range range = known(term.argument(0));
      if (term.is(Arithmetic.ABS)) {
        return new Range(Rational.ZERO, range.hull(range.times(Rational.MINUS_ONE)).greatest);
      }
      for (int i = 1; i < term.arity(); i++) {
        range = range.plus(known(term.argument(i)));
      }
      return range;
    }
  }
}
