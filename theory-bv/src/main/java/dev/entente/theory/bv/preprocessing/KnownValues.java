package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Constant propagation: a word that a formula equates with a value, such as a cell of memory, is
 * replaced by that value everywhere else. The formula stays, with its own arguments simplified. By
 * induction on the depth of the words, the new formulas imply each of the old equalities.
 */
public final class KnownValues implements Preprocessor {
  private static final int MAX_ROUNDS = 3;

  @Override
  public String name() {
    return "bv-known-values";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    int known = 0;
    for (int round = 0; round < MAX_ROUNDS && !goal.shouldStop(); round++) {
      List<Term> formulas = goal.formulas();
      Propagation propagation = new Propagation(formulas, goal.rewriter());
      if (propagation.equalities.size() <= known || formulas.size() == 1) {
        return;
      }
      known = propagation.equalities.size();
      List<Term> simplified = new ArrayList<>();
      for (Term formula : formulas) {
        simplified.add(propagation.simplify(formula));
      }
      if (simplified.equals(formulas)) {
        return;
      }
      goal.replace(simplified);
    }
  }

  private static final class Propagation extends TermTransformation {
    private final Rewriter rewriter;

    /** For each word with a known value, the first formula that states one. */
    final Map<Term, Term> equalities = new HashMap<>();

    Propagation(List<Term> formulas, Rewriter rewriter) {
      this.rewriter = rewriter;
      for (Term formula : formulas) {
        Term word = wordOf(formula);
        if (word != null) {
          equalities.putIfAbsent(word, formula);
        }
      }
    }

    /** The word that a formula equates with a value. */
    private static @Nullable Term wordOf(Term formula) {
      for (int side = 0; formula.is(Core.EQ) && side < 2; side++) {
        if (Words.isConstant(formula.argument(side))) {
          return formula.argument(1 - side);
        }
      }
      return null;
    }

    private static Term otherSide(Term equality, Term word) {
      return equality.argument(equality.argument(0).equals(word) ? 1 : 0);
    }

    Term simplify(Term formula) {
      Term result = valueOf(formula);
      Term word = wordOf(formula);
      if (word == null || !formula.equals(equalities.get(word))) {
        return result;
      }
      Term simpler = rebuilt(word);
      return simpler.equals(word)
          ? formula
          : rewriter.apply(Core.EQ, simpler, otherSide(formula, word));
    }

    @Override
    protected Term leave(Term term) {
      Term equality = equalities.get(term);
      return equality == null ? rebuilt(term) : otherSide(equality, term);
    }

    private Term rebuilt(Term term) {
      Term image = super.leave(term);
      return image.equals(term) ? term : image.symbol().rewrite(image, rewriter);
    }
  }
}
