package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a definition by cases, {@code (ite c (= x a) (= x b))}, into the single equation {@code (=
 * x (ite c a b))}. That equation can be solved, and its circuit has one comparison in the place of
 * two.
 */
public final class MergedCases implements Preprocessor {
  /** The deepest nest of cases that is merged. */
  private static final int MAX_DEPTH = 8;

  @Override
  public String name() {
    return "bv-merged-cases";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    List<Term> formulas = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      formulas.add(formula.is(Core.ITE) ? merged(formula, goal.rewriter()) : formula);
    }
    if (!formulas.equals(goal.formulas())) {
      goal.replace(formulas);
    }
  }

  private static Term merged(Term cases, Rewriter rewriter) {
    Watchdog.poll();
    Term first = cases;
    for (int depth = 0; depth < MAX_DEPTH && first.is(Core.ITE); depth++) {
      first = first.argument(1);
    }
    for (int side = 0; side < 2 && first.is(Core.EQ); side++) {
      Term word = first.argument(side);
      boolean isDefinable = word.isConstant() && Words.isWord(word.sort());
      Term value = isDefinable ? valueOf(word, cases, rewriter, MAX_DEPTH) : null;
      if (value != null) {
        return rewriter.apply(Core.EQ, word, value);
      }
    }
    return cases;
  }

  /** What the cases equate a word with, or null if some case is no equation for that word. */
  private static @Nullable Term valueOf(Term word, Term cases, Rewriter rewriter, int depth) {
    if (cases.is(Core.EQ) && cases.arity() == 2 && cases.arguments().contains(word)) {
      return cases.argument(cases.argument(0).equals(word) ? 1 : 0);
    }
    if (depth == 0 || !cases.is(Core.ITE)) {
      return null;
    }
    Term then = valueOf(word, cases.argument(1), rewriter, depth - 1);
    Term otherwise = then == null ? null : valueOf(word, cases.argument(2), rewriter, depth - 1);
    return then == null || otherwise == null
        ? null
        : rewriter.apply(Core.ITE, cases.argument(0), then, otherwise);
  }
}
