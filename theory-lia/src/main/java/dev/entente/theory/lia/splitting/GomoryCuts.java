package dev.entente.theory.lia.splitting;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.LiaTheory;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Row;
import dev.entente.theory.lra.simplex.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gomory's mixed-integer cuts (as in Dutertre and de Moura, "Integrating Simplex with DPLL(T)").
 *
 * <p>A row gives a fractional unknown in terms of variables that lie on their bounds. The unknown
 * can reach an integer only if those variables move away from their bounds, and the cut says how
 * far they must move together. The lemma cites each of those bounds.
 *
 * <p>A cut stays for good, so it is taken only if it is short and has small coefficients.
 */
public final class GomoryCuts {
  /** One round in this many tries a cut. */
  private static final int PERIOD = 4;

  private static final int MAX_ROWS_TRIED = 8;
  private static final int MAX_PREMISES = 16;
  private static final int MAX_UNKNOWNS = 16;
  private static final Rational MAX_COEFFICIENT = Rational.of(64);

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Counter cuts;
  private final boolean enabled;
  private long rounds;

  /** Works on the given relaxation. */
  public GomoryCuts(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.enabled = context.options().get(LiaTheory.GOMORY_CUTS);
    this.cuts = context.counter("lia.gomory_cuts");
  }

  /** Counts a round of the search, and tells whether it is one that tries a cut. */
  public boolean areDue() {
    return enabled && ++rounds % PERIOD == 0;
  }

  /** Gives a lemma that excludes the current solution if it finds one, and tells whether it did. */
  public boolean cut() {
    List<Variable> fractional = relaxation.fractional();
    int first = relaxation.simplex().random().nextInt(fractional.size());
    for (int i = 0; i < Math.min(fractional.size(), MAX_ROWS_TRIED); i++) {
      Variable unknown = fractional.get((first + i) % fractional.size());
      if (unknown.isBasic() && cut(unknown)) {
        cuts.increment();
        return true;
      }
    }
    return false;
  }

  private boolean cut(Variable unknown) {
    Rational fraction = fractionOf(relaxation.valueOf(unknown).real());
    if (fraction.isZero()) {
      return false; // The value is off an integer by an infinitesimal only.
    }
    Row row = relaxation.simplex().tableau().rowOf(unknown);
    context.spend(row.size());
    IntList premises = new IntList();
    Map<Term, Rational> multiples = new LinkedHashMap<>();
    Rational least = Rational.ONE;
    for (int entry = 1; entry < row.size(); entry++) {
      Variable variable = relaxation.variable(row.variable(entry));
      Rational rate = row.rate(entry);
      if (variable.isInteger() && rate.isInteger() && !relaxation.isFractional(variable)) {
        continue; // It moves the unknown by whole steps only.
      }
      Bound bound = relaxation.tightBound(variable);
      if (bound == null || premises.size() >= MAX_PREMISES) {
        return false;
      }
      if (variable.isFixed()) {
        Relaxation.explainBothBounds(variable, premises);
        continue;
      }
      premises.add(bound.literal());
      Rational weight =
          bound.isUpper()
              ? progress(rate.negate(), variable.isInteger(), fraction).negate()
              : progress(rate, variable.isInteger(), fraction);
      least = least.add(weight.multiply(bound.value().real()));
      add(weight, variable.form(), multiples);
    }
    LinearForm sum = LinearForm.of(multiples, Rational.ZERO);
    if (!isSimple(sum)) {
      return false;
    }
    relaxation.lemma(premises, Inequalities.atLeast(context, sum, least));
    return true;
  }

  /**
   * The part of the way to an integer that the unknown covers, when a variable moves 1 away from
   * its bound and so changes the unknown at the given rate. For an integer variable the rate counts
   * only modulo 1, upwards or downwards, and the lesser part gives the stronger cut.
   */
  private static Rational progress(Rational rate, boolean isInteger, Rational fraction) {
    Rational toCeiling = Rational.ONE.subtract(fraction);
    if (!isInteger) {
      return rate.signum() > 0 ? rate.divide(toCeiling) : rate.negate().divide(fraction);
    }
    Rational upwards = fractionOf(rate).divide(toCeiling);
    Rational downwards = fractionOf(rate.negate()).divide(fraction);
    return upwards.compareTo(downwards) < 0 ? upwards : downwards;
  }

  private static Rational fractionOf(Rational value) {
    return value.subtract(value.floor());
  }

  private void add(Rational factor, LinearForm form, Map<Term, Rational> multiples) {
    for (int i = 0; i < form.size(); i++) {
      Rational old = multiples.getOrDefault(form.variable(i), Rational.ZERO);
      multiples.put(form.variable(i), old.add(factor.multiply(form.coefficient(i))));
    }
    context.spend(form.size());
  }

  private static boolean isSimple(LinearForm sum) {
    Rational limit = MAX_COEFFICIENT.multiply(sum.content().abs());
    for (int i = 0; i < sum.size(); i++) {
      if (sum.coefficient(i).abs().compareTo(limit) > 0) {
        return false;
      }
    }
    return sum.size() > 0 && sum.size() <= MAX_UNKNOWNS;
  }
}
