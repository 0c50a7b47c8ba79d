package dev.entente.theory.bv.rewriting;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;

/** Gives each word as a flat {@link Sum}, however deeply its sums and multiples are nested. */
public final class Flattening extends TermWalk<Sum> {
  /** A sum with more words is itself a word to the sums above it. */
  private static final int MAX_WORDS = 1024;

  /** Once so many summands have been copied in all, nothing more is flattened. */
  private static final int MAX_COPIED = 1_000_000;

  private int copied;

  /** Whether a word is a sum, a complement or a multiple of other words. */
  public static boolean isLinear(Term word) {
    return word.is(Operator.ADD) || word.is(Operator.NOT) || Sum.isMultiple(word);
  }

  @Override
  protected int childCount(Term word) {
    return word.is(Operator.ADD) ? word.arity() : isLinear(word) ? 1 : 0;
  }

  @Override
  protected Term child(Term word, int index) {
    return Sum.isMultiple(word) ? Sum.multiplicandOf(word) : word.argument(index);
  }

  @Override
  protected Sum leave(Term word) {
    Sum sum = Sum.zero(Words.width(word));
    if (!isLinear(word)) {
      sum.add(word, BigInteger.ONE, 0);
    } else if (word.is(Operator.NOT)) {
      sum.add(Words.constant(-1, Words.width(word)), BigInteger.ONE, 0);
      add(sum, word.argument(0), BigInteger.ONE.negate());
    } else if (word.is(Operator.ADD)) {
      for (int i = 0; i < word.arity(); i++) {
        add(sum, word.argument(i), BigInteger.ONE);
      }
    } else {
      add(sum, Sum.multiplicandOf(word), Sum.coefficientOf(word));
    }
    return sum;
  }

  /** The sum that is zero exactly when two words are equal. */
  public Sum difference(Term left, Term right) {
    Sum sum = Sum.zero(Words.width(left));
    add(sum, left, BigInteger.ONE);
    add(sum, right, BigInteger.ONE.negate());
    return sum;
  }

  private void add(Sum sum, Term word, BigInteger factor) {
    Sum flat = valueOf(word);
    if (flat.words().size() > MAX_WORDS || copied > MAX_COPIED) {
      sum.add(word, factor, 0);
    } else {
      copied += flat.words().size();
      sum.add(flat, factor);
    }
  }
}
