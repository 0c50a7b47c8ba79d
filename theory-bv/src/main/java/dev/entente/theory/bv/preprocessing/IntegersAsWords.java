package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.preprocessing.SignedWords.SignedWord;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Does the arithmetic of converted words in bit-vectors. An integer term that is made of numerals
 * and conversions is bounded, so a signed word that is wide enough computes it without overflow.
 * Adders are far quicker at that than a search for integers over the single bits.
 *
 * <p>The formulas are changed only if that rids them of all conversions to integers. Otherwise
 * arithmetic would still have those, but no longer know their bounds.
 */
public final class IntegersAsWords implements Preprocessor {
  @Override
  public String name() {
    return "bv-integers-as-words";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    if (!goal.mentions(Signatures.ARITHMETIC)) {
      return;
    }
    Term all = Terms.apply(Core.AND, goal.formulas());
    if (hasConversion(all)) {
      Term translated = new Translation().valueOf(all);
      if (!hasConversion(translated)) {
        goal.replace(translated.arguments());
      }
    }
  }

  private static boolean hasConversion(Term formula) {
    for (Term term : formula.subterms()) {
      if (SignedWords.isConversion(term)) {
        return true;
      }
    }
    return false;
  }

  /** Replaces the comparisons of such integer terms, and their conversions back to words. */
  private static final class Translation extends TermTransformation {
    private final SignedWords words = new SignedWords();

    @Override
    protected Term leave(Term original) {
      Term term = super.leave(original);
      if (Indexed.of(term, Indexed.Kind.INT_TO_BV) != null) {
        Optional<SignedWord> number = words.valueOf(term.argument(0));
        return number.isPresent()
            ? SignedWords.resized(number.get().word(), Words.width(term))
            : term;
      }
      Operator relation = relationOf(term);
      if (relation == null) {
        return term;
      }
      SignedWord left = words.valueOf(term.argument(0)).orElse(null);
      SignedWord right = words.valueOf(term.argument(1)).orElse(null);
      if (left == null || right == null || !(left.hasConversion() || right.hasConversion())) {
        return term;
      }
      int width = Math.max(Words.width(left.word()), Words.width(right.word()));
      return Terms.apply(
          relation,
          SignedWords.resized(left.word(), width),
          SignedWords.resized(right.word(), width));
    }

    private static @Nullable Operator relationOf(Term term) {
      if (term.arity() != 2 || !term.argument(0).sort().isInt()) {
        return null;
      }
      if (term.symbol() instanceof Arithmetic symbol) {
        return switch (symbol) {
          case LE -> Operator.SLE;
          case LT -> Operator.SLT;
          case GE -> Operator.SGE;
          case GT -> Operator.SGT;
          default -> null;
        };
      }
      return term.is(Core.EQ) ? Operator.EQUAL : null;
    }
  }
}
