package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Divisible;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.steps.DivisionByZero;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;

/** Adds the axioms that fix the value of a term such as an {@code ite} or a {@code div}. */
final class Definitions {
  private final LemmaProver prover;
  private final Steps steps;
  private final Connectives connectives;
  private final Tableau tableau;

  Definitions(LemmaProver prover) {
    this.prover = prover;
    steps = prover.steps;
    connectives = prover.connectives;
    tableau = prover.tableau;
  }

  /** Whether a term multiplies or divides by something that is no number. */
  static boolean isNonLinear(Term term) {
    if (term.is(Arithmetic.MULTIPLY)) {
      return !Bounds.isLinear(term);
    }
    return isDivision(term) && term.arity() == 2 && !term.argument(1).isNumeral();
  }

  /** Whether a term is made of numerals, by linear operations and the branches of choices. */
  static boolean isChoiceOfNumerals(Term root) {
    TermIndex parts = new TermIndex();
    parts.add(root);
    for (int next = 0; next < parts.size(); next++) {
      Term part = parts.term(next);
      if (!part.is(Core.ITE) && !part.isNumeral() && !LinearForm.isOperator(part)) {
        return false;
      }
      for (int i = part.is(Core.ITE) ? 1 : 0; i < part.arity(); i++) {
        parts.add(part.argument(i));
      }
    }
    return !root.isNumeral();
  }

  private static boolean isDivision(Term term) {
    return term.is(Arithmetic.DIV) || term.is(Arithmetic.MOD) || term.is(Arithmetic.DIVIDE);
  }

  /** Returns false if the term has no axioms, or has had them. */
  boolean add(Term term) {
    Arithmetic byZero = DivisionByZero.divisionOf(term.symbol());
    boolean isDefined =
        byZero != null
            || term.symbol() instanceof Divisible
            || term.is(Arithmetic.IS_INT)
            || (term.is(Core.ITE) ? !term.sort().isBool() : isDefinedInArithmetic(term));
    if (!isDefined || !prover.isNew(term)) {
      return false;
    }
    Term operand = term.argument(0);
    if (byZero != null) {
      Term zero = Terms.numeral(Rational.ZERO, term.sort());
      tableau.add(connectives.expansion(term, Terms.apply(byZero, operand, zero)));
    } else if (term.is(Core.ITE)) {
      tableau.add(connectives.branch(term, true));
      tableau.add(connectives.branch(term, false));
    } else if (term.is(Arithmetic.ABS)) {
      Term isNegative = Terms.lt(operand, Terms.numeral(Rational.ZERO, term.sort()));
      Term choice = Terms.ite(isNegative, Terms.apply(Arithmetic.SUBTRACT, operand), operand);
      tableau.add(connectives.expansion(term, choice));
      add(choice);
    } else if (term.is(Arithmetic.IS_INT)) {
      tableau.add(connectives.expansion(term, Terms.eq(operand, roundedDown(operand))));
    } else if (term.is(Arithmetic.TO_INT)) {
      Term floor = roundedDown(operand);
      Term next = Terms.add(floor, Terms.real(Rational.ONE));
      tableau.add(steps.axiom("to_int-low", operand, steps.plus(Terms.le(floor, operand))));
      tableau.add(steps.axiom("to_int-high", operand, steps.plus(Terms.lt(operand, next))));
    } else if (term.symbol() instanceof Divisible divisible) {
      Term divisor = Terms.numeral(Rational.of(divisible.divisor()), Sort.INT);
      Term isMultiple = Terms.eq(operand, multipleBelow(operand, divisor));
      Object[] arguments = {divisible.divisor(), operand};
      tableau.add(steps.axiom("divisible-def", arguments, steps.plus(Terms.eq(term, isMultiple))));
    } else if (term.arity() > 2) {
      tableau.add(connectives.unchained(term));
    } else {
      addDivision(term);
    }
    return true;
  }

  private static boolean isDefinedInArithmetic(Term term) {
    if (isDivision(term) && term.arity() == 2) {
      Term divisor = term.argument(1);
      return !term.is(Arithmetic.DIVIDE) && divisor.isNumeral() && !divisor.number().isZero();
    }
    return term.is(Arithmetic.ABS)
        || term.is(Arithmetic.TO_INT)
        || ((isDivision(term) || term.is(Arithmetic.MULTIPLY))
            && term.arity() > 2
            && !Bounds.isLinear(term));
  }

  private static Term roundedDown(Term real) {
    return Terms.apply(Arithmetic.TO_REAL, Terms.apply(Arithmetic.TO_INT, real));
  }

  private static Term multipleBelow(Term dividend, Term divisor) {
    return Terms.multiply(divisor, Terms.apply(Arithmetic.DIV, dividend, divisor));
  }

  private void addDivision(Term term) {
    Term dividend = term.argument(0);
    Term divisor = term.argument(1);
    Term multiple = multipleBelow(dividend, divisor);
    if (term.is(Arithmetic.MOD)) {
      addUnlessByZero("mod-def", term, Terms.eq(Terms.add(multiple, term), dividend));
      add(multiple.argument(1));
    } else {
      Term size = Terms.apply(Arithmetic.ABS, divisor);
      addUnlessByZero("div-low", term, Terms.le(multiple, dividend));
      addUnlessByZero("div-high", term, Terms.lt(dividend, Terms.add(multiple, size)));
      add(size);
      Term isNegative = Terms.lt(divisor, Terms.integer(0));
      int refuted = Literals.negateUnless(divisor.number().signum() > 0, steps.plus(isNegative));
      tableau.add(prover.bounds.refuteAlone(refuted));
    }
  }

  private void addUnlessByZero(String rule, Term division, Term fact) {
    Term divisor = division.argument(1);
    int isZero = steps.plus(Terms.eq(divisor, Terms.integer(0)));
    Step axiom = steps.axiom(rule, division.arguments().toArray(), steps.plus(fact), isZero);
    tableau.add(steps.withUnits(axiom, prover.bounds.refuteAlone(isZero)));
  }
}
