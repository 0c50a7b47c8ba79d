package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;

/**
 * The rules for a choice between two words.
 *
 * <p>Hardware and symbolic executors often write a formula as a word of one bit, {@code (ite f #b1
 * #b0)}. Operations on such words are turned back into connectives, so that conjunctions are split
 * and equalities solved as if the problem had been written with formulas.
 */
final class Choices {
  private Choices() {}

  /** A choice whose condition is no negation, and no equality of Core between words. */
  static Term choice(Term formula, Term whenTrue, Term whenFalse) {
    boolean negated = formula.is(Core.NOT);
    Term condition = negated ? formula.argument(0) : formula;
    if (condition.is(Core.EQ) && Words.isWord(condition.argument(0).sort())) {
      condition = Terms.apply(Operator.EQUAL, condition.arguments());
    }
    Term then = branch(negated ? whenFalse : whenTrue, condition, 1);
    Term otherwise = branch(negated ? whenTrue : whenFalse, condition, 2);
    if (condition.isTrue() || then.equals(otherwise)) {
      return then;
    }
    return condition.isFalse()
        ? otherwise
        : Terms.apply(Operator.CHOICE, condition, then, otherwise);
  }

  private static Term branch(Term word, Term condition, int position) {
    boolean asksAgain = word.is(Operator.CHOICE) && word.argument(0).equals(condition);
    return asksAgain ? word.argument(position) : word;
  }

  /** The condition of a choice, in the form that it has outside one. */
  static Term asAtom(Term condition) {
    return condition.is(Operator.EQUAL) ? Terms.apply(Core.EQ, condition.arguments()) : condition;
  }

  /** The bit that is set if a formula holds. */
  static Term bit(Term formula) {
    return choice(formula, Words.constant(1, 1), Words.constant(0, 1));
  }

  static boolean isBetweenConstants(Term word) {
    return word.is(Operator.CHOICE)
        && Words.isConstant(word.argument(1))
        && Words.isConstant(word.argument(2));
  }

  /** Whether a word is the {@link #bit} of a formula. */
  static boolean isFormula(Term word) {
    return isBetweenConstants(word) && Words.width(word) == 1;
  }

  /** The formula that a word of one bit is 1. */
  static Term isSet(Term bit, Rewriter rewriter) {
    return new Equalities(rewriter).isSet(bit, Rewriting.DEPTH);
  }
}
