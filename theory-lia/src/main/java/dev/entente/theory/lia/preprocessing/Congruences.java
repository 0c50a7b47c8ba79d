package dev.entente.theory.lia.preprocessing;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.lia.LiaTheory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves asserted congruences over the integers, by Gauss-Jordan elimination modulo their modulus.
 * From {@code x + y = 3} and {@code x + 2y = 5}, both modulo 256, it gets {@code x = 1} and {@code
 * y = 2} modulo 256. The simplex learns nothing from a congruence, since a fractional quotient can
 * satisfy it at any point.
 *
 * <p>A pivot must have an inverse modulo the modulus, so each step can be undone and the new system
 * is equivalent to the old. It is used only if it has fewer summands.
 */
public final class Congruences implements Preprocessor {
  /** The elimination is given up after this much work for each summand of the system. */
  private static final int MAX_WORK_PER_SUMMAND = 400;

  /** A formula that says that a sum is a multiple of the modulus. */
  private record Congruence(Term formula, LinearForm sum, Rational modulus) {}

  @Override
  public String name() {
    return "congruences";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    if (!goal.rewriter().simplifies() || !goal.options().get(LiaTheory.CONGRUENCES)) {
      return;
    }
    Map<Rational, List<Congruence>> systems = new LinkedHashMap<>();
    for (Term formula : goal.formulas()) {
      Congruence congruence = read(formula);
      if (congruence != null) {
        systems.putIfAbsent(congruence.modulus(), new ArrayList<>());
        Objects.requireNonNull(systems.get(congruence.modulus())).add(congruence);
      }
    }
    Map<Term, Term> solved = new HashMap<>();
    for (List<Congruence> system : systems.values()) {
      solve(system, goal, solved);
    }
    if (!solved.isEmpty()) {
      List<Term> formulas = new ArrayList<>();
      for (Term formula : goal.formulas()) {
        formulas.add(solved.getOrDefault(formula, formula));
      }
      goal.replace(formulas);
      goal.counter("lia.solved_congruences").add(solved.size());
    }
  }

  /** Recognises the rewritten forms of {@code (= (mod p m) c)} and {@code (<= (mod p m) 0)}. */
  private static @Nullable Congruence read(Term formula) {
    boolean negated = formula.is(Core.NOT);
    Term atom = negated ? formula.argument(0) : formula;
    boolean isEquation = atom.is(Core.EQ) && !negated;
    if ((!isEquation && !atom.is(Arithmetic.LE))
        || !atom.argument(0).sort().isInt()
        || !(atom.argument(0).is(Arithmetic.ADD) || atom.argument(1).is(Arithmetic.ADD))) {
      return null;
    }
    // The formula says that this form is 0, or at most 0.
    LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
    if (negated) {
      form = form.times(Rational.MINUS_ONE).plus(constant(Rational.ONE));
    }
    Term quotient = null;
    Rational coefficient = Rational.ZERO;
    for (int i = 0; i < form.size(); i++) {
      if (form.variable(i).is(Arithmetic.DIV)
          && form.coefficient(i).abs().compareTo(coefficient.abs()) > 0) {
        quotient = form.variable(i);
        coefficient = form.coefficient(i);
      }
    }
    if (quotient == null) {
      return null;
    }
    Rational modulus = quotient.argument(1).number();
    Rational scale = modulus.divide(coefficient).negate();
    LinearForm dividend = LinearForm.of(quotient.argument(0));
    LinearForm remainder = dividend.plus(LinearForm.of(quotient).times(modulus.negate()));
    LinearForm value = remainder.plus(form.times(scale.negate()));
    Rational residue = value.constant();
    boolean fixesRemainder =
        isEquation
            ? residue.isInteger() && residue.signum() >= 0 && residue.compareTo(modulus) < 0
            : residue.isZero() && scale.signum() > 0;
    return value.size() == 0 && fixesRemainder
        ? new Congruence(formula, dividend.plus(constant(residue.negate())), modulus)
        : null;
  }

  /** Maps the formulas of a system to those of its solved form, if that is shorter. */
  private static void solve(List<Congruence> system, Goal goal, Map<Term, Term> solved) {
    Rational modulus = system.get(0).modulus();
    List<LinearForm> rows = new ArrayList<>();
    for (Congruence congruence : system) {
      rows.add(congruence.sum());
    }
    long summands = summands(rows);
    long workLimit = goal.work() + MAX_WORK_PER_SUMMAND * summands;
    for (int i = 0; i < rows.size(); i++) {
      if (goal.work() > workLimit || goal.shouldStop()) {
        return;
      }
      eliminate(rows, i, modulus, goal);
    }
    if (summands(rows) < summands) {
      for (int i = 0; i < rows.size(); i++) {
        Term remainder =
            Terms.apply(
                Arithmetic.MOD, rows.get(i).toTerm(Sort.INT), Terms.numeral(modulus, Sort.INT));
        Term formula = Terms.eq(remainder, Terms.integer(0));
        Term earlier = solved.get(system.get(i).formula());
        solved.put(
            system.get(i).formula(), earlier == null ? formula : Terms.and(earlier, formula));
      }
    }
  }

  /** Solves a row for a variable with an invertible coefficient, which leaves the other rows. */
  private static void eliminate(List<LinearForm> rows, int index, Rational modulus, Goal goal) {
    LinearForm row = rows.get(index);
    int pivot = 0;
    while (pivot < row.size() && !row.coefficient(pivot).gcd(modulus).equals(Rational.ONE)) {
      pivot++;
    }
    if (pivot == row.size()) {
      return;
    }
    Term variable = row.variable(pivot);
    BigInteger inverse = row.coefficient(pivot).numerator().modInverse(modulus.numerator());
    row = reduced(row.times(Rational.of(inverse)), modulus);
    rows.set(index, row);
    for (int i = 0; i < rows.size(); i++) {
      LinearForm other = rows.get(i);
      goal.spend(other.size() + 1);
      for (int j = 0; i != index && j < other.size(); j++) {
        if (other.variable(j).equals(variable)) {
          rows.set(i, reduced(other.plus(row.times(other.coefficient(j).negate())), modulus));
          goal.spend(row.size());
        }
      }
    }
  }

  private static LinearForm reduced(LinearForm form, Rational modulus) {
    Map<Term, Rational> multiples = new LinkedHashMap<>();
    for (int i = 0; i < form.size(); i++) {
      multiples.put(form.variable(i), residue(form.coefficient(i), modulus));
    }
    return LinearForm.of(multiples, residue(form.constant(), modulus));
  }

  private static Rational residue(Rational number, Rational modulus) {
    return Rational.of(number.numerator().mod(modulus.numerator()));
  }

  private static LinearForm constant(Rational value) {
    return LinearForm.of(Map.of(), value);
  }

  private static long summands(List<LinearForm> rows) {
    long count = 0;
    for (LinearForm row : rows) {
      count += row.size();
    }
    return count;
  }
}
