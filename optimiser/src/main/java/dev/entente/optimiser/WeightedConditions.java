package dev.entente.optimiser;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.optimiser.Objective.SoftConstraint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recognises soft constraints that are written as a cost, such as {@code (+ (ite p 3 0) (ite q 0
 * 5))}: a linear combination of choices between two numerals. Arithmetic learns nothing about such
 * a sum until most conditions have values, whereas cores bound it from the start.
 */
final class WeightedConditions {
  /** The factor with which each term that is still to be taken apart counts in the cost. */
  private final Map<Term, Rational> factors = new HashMap<>();

  private final List<SoftConstraint> constraints = new ArrayList<>();
  private Rational constant = Rational.ZERO;

  private WeightedConditions() {}

  /** Soft constraints whose violated weight equals a cost, or null if it has another form. */
  static @Nullable List<SoftConstraint> of(Term cost) {
    WeightedConditions sum = new WeightedConditions();
    sum.count(cost, Rational.ONE);
    List<Term> parentsFirst = new ArrayList<>(cost.subterms());
    Collections.reverse(parentsFirst);
    for (Term term : parentsFirst) {
      Rational factor = sum.factors.remove(term);
      if (factor != null && !sum.takeApart(term, factor)) {
        return null;
      }
    }
    Collections.reverse(sum.constraints);
    sum.constraints.add(new SoftConstraint(Terms.FALSE, sum.constant));
    return sum.constraints;
  }

  static boolean isChoiceOfNumerals(Term term) {
    return term.is(Core.ITE) && term.argument(1).isNumeral() && term.argument(2).isNumeral();
  }

  private boolean takeApart(Term term, Rational factor) {
    if (term.isNumeral()) {
      constant = constant.add(factor.multiply(term.number()));
    } else if (term.is(Arithmetic.ADD) || term.is(Arithmetic.TO_REAL)) {
      for (Term summand : term.arguments()) {
        count(summand, factor);
      }
    } else if (term.is(Arithmetic.SUBTRACT)) {
      for (int i = 0; i < term.arity(); i++) {
        count(term.argument(i), i == 0 && term.arity() > 1 ? factor : factor.negate());
      }
    } else if (term.is(Arithmetic.MULTIPLY) && term.arity() == 2) {
      int numeral = term.argument(0).isNumeral() ? 0 : 1;
      if (!term.argument(numeral).isNumeral()) {
        return false;
      }
      count(term.argument(1 - numeral), factor.multiply(term.argument(numeral).number()));
    } else if (isChoiceOfNumerals(term)) {
      Rational costIfTrue = factor.multiply(term.argument(1).number());
      Rational costIfFalse = factor.multiply(term.argument(2).number());
      constant = constant.add(costIfTrue);
      constraints.add(new SoftConstraint(term.argument(0), costIfFalse.subtract(costIfTrue)));
    } else {
      return false;
    }
    return true;
  }

  private void count(Term term, Rational factor) {
    factors.put(term, factors.getOrDefault(term, Rational.ZERO).add(factor));
  }
}
