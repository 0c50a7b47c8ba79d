package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Solves each asserted equation for one declared constant, and substitutes the solution, so that
 * the constant disappears from the problem. An Int constant is eliminated only if its solution is
 * an integer whatever values the other variables take.
 *
 * <p>A long solution for a frequent constant would make the problem dense, so such equations are
 * left to the simplex. Difference constraints give only solutions like {@code y + 3}, and so remain
 * difference constraints.
 */
public final class GaussianElimination implements Preprocessor {
  /** The most summands that one elimination may add to the problem. */
  private static final int MAX_FILL = 30;

  /** Substitution multiplies coefficients, so an equation with longer ones is not solved. */
  private static final int MAX_COEFFICIENT_BITS = 1024;

  /**
   * An equation is not solved if substitution has added more summands to it than this. Otherwise
   * each link of a chain of partial sums would copy all the links before it.
   */
  private static final int MAX_GROWTH = 64;

  @Override
  public String name() {
    return "gauss";
  }

  @Override
  public Strength strength() {
    return Strength.ELIMINATION;
  }

  @Override
  public boolean justifies() {
    return true;
  }

  @Override
  public void run(Goal goal) {
    List<Term> equations = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      if (formula.is(Core.EQ) && formula.argument(0).sort().isNumeric()) {
        equations.add(formula);
      }
    }
    if (equations.isEmpty()) {
      return;
    }
    Solutions solutions = new Solutions(goal);
    for (int i = 0; i < equations.size() && !goal.shouldStop(); i++) {
      solutions.solve(equations.get(i));
    }
    goal.counter("lra.eliminated").add(goal.eliminate(solutions.asTerms()));
  }

  /** A triangular system: a solution mentions no constant that was solved for before it. */
  private static final class Solutions {
    private final Goal goal;
    private final Occurrences occurrences;
    private final TermIndex solved = new TermIndex();

    /** For each constant solved for: a form that equals 0, in which it has the coefficient -1. */
    private final List<LinearForm> equations = new ArrayList<>();

    /** The solutions that have been substituted into the current equation. */
    private final IntList substituted = new IntList();

    Solutions(Goal goal) {
      this.goal = goal;
      this.occurrences = new Occurrences(goal.formulas());
    }

    void solve(Term formula) {
      LinearForm given = LinearForm.difference(formula.argument(0), formula.argument(1));
      substituted.clear();
      LinearForm equation = reduced(given);
      boolean tooLarge =
          equation.size() > given.size() + MAX_GROWTH || hasLongCoefficient(equation);
      int pivot = tooLarge ? -1 : choosePivot(equation);
      if (pivot < 0) {
        return;
      }
      Term constant = equation.variable(pivot);
      int otherOccurrences = occurrences.of(constant) - 1;
      for (int i = 0; i < equation.size(); i++) {
        occurrences.add(equation.variable(i), Math.max(0, otherOccurrences));
      }
      solved.add(constant);
      equations.add(equation.times(equation.coefficient(pivot).inverse().negate()));
      if (goal.needsJustification()) {
        justifyLastSolution(formula);
      }
    }

    private void justifyLastSolution(Term formula) {
      List<Term> premises = new ArrayList<>(List.of(formula));
      for (int number : substituted.toArray()) {
        premises.add(Terms.eq(solved.term(number), solution(number)));
      }
      int last = solved.size() - 1;
      goal.justify(Terms.eq(solved.term(last), solution(last)), premises);
    }

    private Term solution(int number) {
      Term constant = solved.term(number);
      return equations.get(number).plus(LinearForm.of(constant)).toTerm(constant.sort());
    }

    private static boolean hasLongCoefficient(LinearForm equation) {
      for (int i = 0; i < equation.size(); i++) {
        Rational number = equation.coefficient(i);
        if (!number.isSmall()
            && number.numerator().bitLength() + number.denominator().bitLength()
                > MAX_COEFFICIENT_BITS) {
          return true;
        }
      }
      return false;
    }

    /** Substitutes the solutions found so far into an equation, the earliest solution first. */
    private LinearForm reduced(LinearForm equation) {
      Map<Term, Rational> multiples = new LinkedHashMap<>();
      PriorityQueue<Integer> waiting = new PriorityQueue<>();
      Rational constant = add(Rational.ONE, equation, multiples, waiting);
      if (waiting.isEmpty()) {
        return equation;
      }
      while (!waiting.isEmpty()) {
        int number = waiting.remove();
        Rational factor = multiples.getOrDefault(solved.term(number), Rational.ZERO);
        if (!factor.isZero()) {
          substituted.add(number);
          constant = constant.add(add(factor, equations.get(number), multiples, waiting));
        }
      }
      return LinearForm.of(multiples, constant);
    }

    /** Adds the variables of {@code factor * form} to a sum, and returns the constant part. */
    private Rational add(
        Rational factor,
        LinearForm form,
        Map<Term, Rational> multiples,
        PriorityQueue<Integer> waiting) {
      for (int i = 0; i < form.size(); i++) {
        Term variable = form.variable(i);
        Rational old = multiples.getOrDefault(variable, Rational.ZERO);
        multiples.put(variable, old.add(factor.multiply(form.coefficient(i))));
        if (old.isZero() && solved.contains(variable)) {
          waiting.add(solved.find(variable));
        }
      }
      goal.spend(form.size());
      return factor.multiply(form.constant());
    }

    /** The index of the rarest constant that can be solved for, or -1. */
    private int choosePivot(LinearForm equation) {
      Rational content = equation.content().abs();
      boolean integral =
          equation.hasOnlyIntegerVariables() && equation.constant().divide(content).isInteger();
      int best = -1;
      long fewestOccurrences = Long.MAX_VALUE;
      for (int i = 0; i < equation.size(); i++) {
        Term variable = equation.variable(i);
        boolean solvable =
            variable.sort().isReal() || (integral && equation.coefficient(i).abs().equals(content));
        if (solvable
            && variable.isConstant()
            && goal.canEliminate(variable)
            && occurrences.of(variable) < fewestOccurrences) {
          best = i;
          fewestOccurrences = occurrences.of(variable);
        }
      }
      return best >= 0 && (fewestOccurrences - 2) * (equation.size() - 2) <= MAX_FILL ? best : -1;
    }

    Map<Term, Term> asTerms() {
      Map<Term, Term> definitions = new LinkedHashMap<>();
      for (int i = 0; i < solved.size(); i++) {
        definitions.put(solved.term(i), solution(i));
      }
      return definitions;
    }
  }
}
