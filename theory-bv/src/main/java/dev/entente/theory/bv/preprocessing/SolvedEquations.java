package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.EliminatingPreprocessor;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.theory.bv.rewriting.Sum;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates each constant that a formula of the goal determines: a summand of an equation between
 * sums, or a bit whose being set is denied or is equivalent to a formula. The solver itself only
 * finds the equations that have a constant for one side.
 */
public final class SolvedEquations extends EliminatingPreprocessor {
  @Override
  public String name() {
    return "bv-solved-equations";
  }

  @Override
  protected void solve(Term formula, Goal goal, Map<Term, Term> definitions) {
    boolean holds = !formula.is(Core.NOT);
    Term atom = holds ? formula : formula.argument(0);
    if (!atom.is(Core.EQ)) {
      return;
    }
    Rewriter rewriter = goal.rewriter();
    for (int side = 0; side < 2; side++) {
      Term one = atom.argument(side);
      Term other = atom.argument(1 - side);
      Term bit = testedBit(one);
      if (bit != null && canDefine(bit, goal, definitions)) {
        Term isSet = holds ? other : rewriter.not(other);
        definitions.put(
            bit, rewriter.apply(Core.ITE, isSet, Words.constant(1, 1), Words.constant(0, 1)));
        return;
      }
      if (Words.isWord(one.sort())
          && (holds || Words.width(one) == 1)
          && canDefine(one, goal, definitions)) {
        definitions.put(one, holds ? other : rewriter.apply(Operator.NOT, other));
        return;
      }
    }
    if (holds && Words.isWord(atom.argument(0).sort())) {
      solveForSummand(Sum.ofEquation(atom.argument(0), atom.argument(1)), goal, definitions);
    }
  }

  /** Any other odd coefficient would do too, but its inverse would cost a multiplier. */
  private static void solveForSummand(Sum zero, Goal goal, Map<Term, Term> definitions) {
    for (Term word : zero.words()) {
      if (zero.hasUnitCoefficient(word) && canDefine(word, goal, definitions)) {
        definitions.put(word, zero.solvedFor(word));
        return;
      }
    }
  }

  /** The {@code x} of a formula {@code (= x #b1)}. */
  private static @Nullable Term testedBit(Term formula) {
    for (int side = 0; formula.is(Core.EQ) && side < 2; side++) {
      if (Words.isAllOnes(formula.argument(side)) && Words.width(formula.argument(side)) == 1) {
        return formula.argument(1 - side);
      }
    }
    return null;
  }
}
