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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds inequalities that are really clauses, and gives them to the engine as clauses. If the
 * assertions confine each of {@code x}, {@code y} and {@code z} to 0 and 1, then {@code x + y - z
 * >= 0} says that x is 1, or y is 1, or z is 0.
 *
 * <p>The simplex can satisfy every such inequality with the value 1/2, so it pivots without
 * learning anything. A short inequality is therefore replaced by its clause. A long inequality is
 * kept beside its clause, because it can be part of a counting argument.
 */
public final class ZeroOneClauses implements Preprocessor {
  /** A clause of at most so many literals takes the place of its inequality. */
  private static final int MAX_REPLACING_CLAUSE = 3;

  @Override
  public String name() {
    return "zero-one-clauses";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public boolean justifies() {
    return true;
  }

  @Override
  public void run(Goal goal) {
    if (!goal.rewriter().simplifies()) {
      return;
    }
    List<Term> formulas = goal.formulas();
    Map<Term, Term> isLowAtoms = isLowAtoms(formulas);
    List<Term> result = new ArrayList<>();
    int found = 0;
    for (int i = 0; i < formulas.size() && !isLowAtoms.isEmpty(); i++) {
      List<Term> clause = asClause(formulas.get(i), isLowAtoms);
      if (clause.isEmpty() || clause.size() > MAX_REPLACING_CLAUSE) {
        result.add(formulas.get(i));
      }
      if (!clause.isEmpty()) {
        result.add(Terms.apply(Core.OR, clause));
        if (goal.needsJustification()) {
          goal.justify(Terms.apply(Core.OR, clause), premises(formulas.get(i), clause));
        }
        found++;
      }
    }
    if (found > 0) {
      goal.counter("lia.zero_one_clauses").add(found);
      goal.replace(result);
    }
  }

  /** An inequality, and the asserted bounds of the constants in its clause. */
  private static List<Term> premises(Term inequality, List<Term> clause) {
    List<Term> premises = new ArrayList<>(List.of(inequality));
    for (Term literal : clause) {
      Term isLow = literal.is(Core.NOT) ? literal.argument(0) : literal;
      Rational low = isLow.argument(1).number();
      premises.add(Terms.not(atMost(isLow.argument(0), low.subtract(Rational.ONE))));
      premises.add(atMost(isLow.argument(0), low.add(Rational.ONE)));
    }
    return premises;
  }

  /**
   * For each constant that is asserted to be {@code c} or {@code c + 1}, the atom {@code x <= c}.
   */
  private static Map<Term, Term> isLowAtoms(List<Term> formulas) {
    Set<Term> lowerBounds = new HashSet<>();
    for (Term formula : formulas) {
      if (formula.is(Core.NOT)
          && isIntegerBound(formula.argument(0))
          && formula.argument(0).argument(0).isConstant()) {
        lowerBounds.add(formula.argument(0));
      }
    }
    Map<Term, Term> tests = new HashMap<>();
    for (Term formula : formulas) {
      if (!lowerBounds.isEmpty() && isIntegerBound(formula) && formula.argument(0).isConstant()) {
        Term constant = formula.argument(0);
        Rational low = formula.argument(1).number().subtract(Rational.ONE);
        if (lowerBounds.contains(atMost(constant, low.subtract(Rational.ONE)))) {
          tests.put(constant, atMost(constant, low));
        }
      }
    }
    return tests;
  }

  private static boolean isIntegerBound(Term formula) {
    return formula.is(Arithmetic.LE)
        && formula.argument(0).sort().isInt()
        && formula.argument(1).isNumeral();
  }

  private static Term atMost(Term constant, Rational bound) {
    return Terms.le(constant, Terms.numeral(bound, Sort.INT));
  }

  /**
   * The literals of the clause that is equivalent to a formula; empty if there is none. An
   * inequality is a clause if it fails where its sum is greatest, and holds as soon as any one
   * variable takes its other value.
   */
  private static List<Term> asClause(Term formula, Map<Term, Term> isLowAtoms) {
    boolean negated = formula.is(Core.NOT);
    Term atom = negated ? formula.argument(0) : formula;
    if (!isIntegerBound(atom) || !atom.argument(0).is(Arithmetic.ADD)) {
      return List.of();
    }
    LinearForm form =
        LinearForm.difference(atom.argument(negated ? 1 : 0), atom.argument(negated ? 0 : 1));
    Rational excess = negated ? form.constant().add(Rational.ONE) : form.constant();
    List<Term> literals = new ArrayList<>();
    for (int i = 0; i < form.size(); i++) {
      Term isLow = isLowAtoms.get(form.variable(i));
      if (isLow == null) {
        return List.of();
      }
      boolean rises = form.coefficient(i).signum() > 0;
      Rational low = isLow.argument(1).number();
      excess = excess.add(form.coefficient(i).multiply(rises ? low.add(Rational.ONE) : low));
      literals.add(rises ? isLow : Terms.not(isLow));
    }
    for (int i = 0; i < form.size(); i++) {
      if (excess.signum() <= 0 || excess.compareTo(form.coefficient(i).abs()) > 0) {
        return List.of();
      }
    }
    return literals;
  }
}
