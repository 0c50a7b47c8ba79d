package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.rewriting.Flattening;
import dev.entente.theory.bv.rewriting.Sum;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes one term of the sums that differ only in how they are bracketed, of {@link EqualPolynomials
 * equal polynomials}, and of the bitwise operations that have {@link EqualBits equal bits}. A
 * search over bits is very slow to find that such sums are equal. One pass from the leaves up does
 * all three, so each merge leads to those above it.
 *
 * <p>Rewriting leaves long sums nested, because flattened sums share no adders. Here they are
 * flattened only to be compared, and a flat sum replaces the nested one only if so much cancels
 * that it is no longer.
 */
public final class EqualWords implements Preprocessor {
  /**
   * An equality is replaced by what is left after cancelling, if that has at most so many adders.
   */
  private static final int MAX_CANCELLED = 4;

  @Override
  public String name() {
    return "bv-equal-words";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    Merging merging = new Merging(goal.rewriter());
    List<Term> formulas = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      formulas.add(merging.valueOf(formula));
    }
    if (!formulas.equals(goal.formulas())) {
      goal.replace(formulas);
    }
  }

  private static final class Merging extends TermTransformation {
    private final Rewriter rewriter;
    private final Flattening flattening = new Flattening();
    private final EqualBits equalBits = new EqualBits();
    private final EqualPolynomials equalPolynomials = new EqualPolynomials();
    private final Map<Sum, Term> representatives = new HashMap<>();

    Merging(Rewriter rewriter) {
      this.rewriter = rewriter;
    }

    @Override
    protected Term leave(Term original) {
      Term term = super.leave(original);
      term = term.equals(original) ? term : term.symbol().rewrite(term, rewriter);
      return equalPolynomials.representative(merged(term));
    }

    private Term merged(Term term) {
      // A concatenation, such as a rotation, is worth comparing only with a bitwise operation.
      if (EqualBits.isBitwise(term) || (term.is(Operator.CONCAT) && equalBits.visitedCount() > 0)) {
        return equalBits.representative(term);
      }
      if (term.is(Operator.ADD)) {
        Sum flat = flattening.valueOf(term);
        Term shortest = flat.adders() <= adders(term) && hasNestedSum(term) ? flat.toTerm() : term;
        Term earlier = representatives.putIfAbsent(flat, shortest);
        return earlier == null ? shortest : earlier;
      }
      boolean equatesWords =
          term.is(Operator.EQUAL) || (term.is(Core.EQ) && Words.isWord(term.argument(0).sort()));
      return equatesWords && hasNestedSum(term) ? cancelled(term) : term;
    }

    private Term cancelled(Term equality) {
      Sum difference = flattening.difference(equality.argument(0), equality.argument(1));
      return difference.hasMerged() && difference.adders() <= MAX_CANCELLED
          ? rewriter.apply(Core.EQ, difference.sides())
          : equality;
    }

    private static int adders(Term sum) {
      return Sum.ofArguments(sum).adders();
    }

    private static boolean hasNestedSum(Term term) {
      for (int i = 0; i < term.arity(); i++) {
        if (Flattening.isLinear(term.argument(i))) {
          return true;
        }
      }
      return false;
    }
  }
}
