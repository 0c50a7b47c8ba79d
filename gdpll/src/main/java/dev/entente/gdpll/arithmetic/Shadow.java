package dev.entente.gdpll.arithmetic;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.gdpll.search.Calculus;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.ClauseBuilder;
import dev.entente.gdpll.search.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search's rules for numeric variables: it moves a variable to a value that satisfies its
 * clauses, or, if there is none, deduces a clause without that variable.
 *
 * <p>From {@code y <= x} and {@code x <= z} follows {@code y <= z}; that is Fourier-Motzkin
 * elimination. The <em>shadow rule</em> (McMillan, Kuehlmann and Sagiv, Figure 2) extends it from
 * constraints to clauses. C and D are the parts without x:
 *
 * <pre>
 *   C or l1 &lt;= x or ... or lm &lt;= x      D or x &lt;= u1 or ... or x &lt;= un
 *   -----------------------------------------------------------------
 *                  C or D or (li &lt;= uj, for all i and j)
 * </pre>
 *
 * <p>Each clause forbids an interval of values of {@code x}. If the intervals of two premises
 * overlap, the conclusion forbids their union. When no value is feasible the intervals cover the
 * number line, and applying the rule to them from left to right ends in a false clause without
 * {@code x}. Only that last clause is kept.
 */
public final class Shadow implements Calculus {
  /** The work of placing a bound on the line, or of deducing one, for each of its unknowns. */
  private static final int WORK_PER_UNKNOWN = 4;

  /**
   * For a number too large for a machine word, that work is charged again for every so many bits.
   */
  private static final int BITS_PER_UNIT = 8;

  /** The most literals by which a shadow may be longer than its premises together. */
  private static final int MAX_GROWTH = 32;

  private final Environment environment;
  private final Counter steps;
  private final BoundFactory forms = new BoundFactory();
  private final ForbiddenIntervals forbidden = new ForbiddenIntervals();
  private final ClauseBuilder conclusion = new ClauseBuilder();
  private final TermMap<Unknown> byTerm = new TermMap<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private boolean overflowed;

  /** A calculus without variables. */
  public Shadow(Environment environment) {
    this.environment = environment;
    steps = environment.counter("gdpll.shadow_steps");
  }

  /** The variables, by their ids. */
  public List<Unknown> unknowns() {
    return Collections.unmodifiableList(unknowns);
  }

  /**
   * The bound that says that a form is at most 0, or less.
   *
   * @param form over at least one variable: all Real, or one Int, or the difference of two
   */
  public Bound atMostZero(LinearForm form, boolean strict) {
    long[] byId = new long[form.size()];
    for (int i = 0; i < byId.length; i++) {
      byId[i] = (long) unknown(form.variable(i)).id << Integer.SIZE | i;
    }
    Arrays.sort(byId);
    Unknown[] sorted = new Unknown[byId.length];
    Rational[] coefficients = new Rational[byId.length];
    for (int i = 0; i < byId.length; i++) {
      sorted[i] = unknowns.get((int) (byId[i] >> Integer.SIZE));
      coefficients[i] = form.coefficient((int) byId[i]);
    }
    Bound bound = forms.atMostZero(sorted, coefficients, form.constant(), strict);
    bound.form.given = true;
    return bound;
  }

  private Unknown unknown(Term term) {
    Unknown unknown = byTerm.get(term);
    if (unknown == null) {
      unknown = new Unknown(this, term, unknowns.size());
      unknowns.add(unknown);
      byTerm.put(term, unknown);
    }
    return unknown;
  }

  /** Gives each variable its current value. */
  public void buildModel(ModelBuilder model) {
    for (Unknown unknown : unknowns) {
      model.assign(unknown.term, Terms.numeral(unknown.value, unknown.term.sort()));
    }
  }

  @Override
  public boolean mutate(Variable variable, List<Clause> open) {
    Unknown unknown = (Unknown) variable;
    long work = 0;
    for (int i = 0; i < open.size(); i++) {
      Clause clause = open.get(i);
      for (int head = clause.sides(); head < clause.size(); head++) {
        work += cost((Bound) clause.literal(head));
      }
    }
    environment.spend(work);
    Rational value = forbidden.feasibleValue(open, unknown.value);
    if (value != null) {
      unknown.value = value;
    }
    return value != null;
  }

  private static long cost(Bound bound) {
    Rational value = bound.form.value();
    long bits =
        value.isSmall() ? 0 : value.numerator().bitLength() + value.denominator().bitLength();
    return WORK_PER_UNKNOWN * (1 + bits / BITS_PER_UNIT) * bound.form.size();
  }

  @Override
  public @Nullable Clause deduce() {
    List<Clause> cover = forbidden.cover();
    Clause combined = cover.get(0);
    for (int i = 1; i < cover.size(); i++) {
      if (growth(combined, cover.get(i)) > MAX_GROWTH) {
        overflowed = true;
        return null;
      }
      combined = shadow(combined, cover.get(i));
    }
    return combined;
  }

  /** Whether a deduction has ever been refused, because its conclusion would have been too long. */
  public boolean hasOverflowed() {
    return overflowed;
  }

  private static long growth(Clause left, Clause right) {
    int lowers = left.size() - left.sides();
    long uppers = 0;
    for (int j = right.sides(); j < right.size(); j++) {
      uppers += ((Bound) right.literal(j)).isUpperOnDominant() ? 1 : 0;
    }
    return lowers * uppers - lowers - uppers;
  }

  /**
   * The heads of the left premise are all lower bounds, as its interval starts at minus infinity.
   */
  private Clause shadow(Clause left, Clause right) {
    steps.increment();
    environment.spend(conclusion.startWithSides(left, right));
    for (int j = right.sides(); j < right.size(); j++) {
      Bound head = (Bound) right.literal(j);
      if (head.isUpperOnDominant()) {
        addTransitives(left, head);
      } else {
        conclusion.add(head);
      }
    }
    return conclusion.toClause();
  }

  private void addTransitives(Clause left, Bound upper) {
    for (int i = left.sides(); i < left.size(); i++) {
      Bound lower = (Bound) left.literal(i);
      environment.spend(cost(lower) + cost(upper));
      Bound transitive = forms.transitive(lower, upper);
      if (transitive != null) {
        conclusion.add(transitive);
      }
    }
  }

  @Override
  public void retain(List<Clause> clauses) {
    forms.retain(clauses);
  }
}
