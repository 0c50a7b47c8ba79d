package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides an equality between words by multiplying both sides out, if the polynomials differ only
 * by a constant. That proves laws such as {@code x(y + z) = xy + xz}, which take a search over bits
 * exponential time. The polynomials are then dropped, since their circuits would be larger than
 * those of the terms.
 *
 * <p>A polynomial maps each monomial, a sorted list of words, to its coefficient.
 */
final class Polynomials {
  /** The attempt is abandoned after so many steps, which also bounds the recursion. */
  private static final int MAX_STEPS = 400;

  private final int width;
  private int steps;

  private Polynomials(int width) {
    this.width = width;
  }

  /** The truth value of the equality, or null if multiplying out does not show it. */
  static @Nullable Term decideEquality(Term left, Term right) {
    Polynomials algebra = new Polynomials(Words.width(left));
    Map<List<Term>, BigInteger> difference = algebra.expand(left);
    algebra.add(difference, algebra.expand(right), BigInteger.ONE.negate());
    boolean hasConstant = difference.remove(List.of()) != null;
    return algebra.steps <= MAX_STEPS && difference.isEmpty() ? Terms.bool(!hasConstant) : null;
  }

  private Map<List<Term>, BigInteger> expand(Term word) {
    Map<List<Term>, BigInteger> result = new HashMap<>();
    if (++steps > MAX_STEPS) {
      return result;
    }
    if (Words.isConstant(word)) {
      add(result, List.of(), Words.value(word));
    } else if (Sum.isMultiple(word)) {
      add(result, expand(Sum.multiplicandOf(word)), Sum.coefficientOf(word));
    } else if (word.is(Operator.NOT)) {
      add(result, List.of(), BigInteger.ONE.negate());
      add(result, expand(word.argument(0)), BigInteger.ONE.negate());
    } else if (word.is(Operator.ADD)) {
      for (int i = 0; i < word.arity() && steps <= MAX_STEPS; i++) {
        add(result, expand(word.argument(i)), BigInteger.ONE);
      }
    } else if (word.is(Operator.MUL)) {
      result = expand(word.argument(0));
      for (int i = 1; i < word.arity() && steps <= MAX_STEPS; i++) {
        result = multiply(result, expand(word.argument(i)));
      }
    } else {
      add(result, List.of(word), BigInteger.ONE);
    }
    return result;
  }

  private Map<List<Term>, BigInteger> multiply(
      Map<List<Term>, BigInteger> left, Map<List<Term>, BigInteger> right) {
    Map<List<Term>, BigInteger> product = new HashMap<>();
    steps += left.size() * right.size();
    if (steps > MAX_STEPS) {
      return product;
    }
    for (Map.Entry<List<Term>, BigInteger> one : left.entrySet()) {
      for (Map.Entry<List<Term>, BigInteger> other : right.entrySet()) {
        List<Term> monomial = new ArrayList<>(one.getKey());
        monomial.addAll(other.getKey());
        Collections.sort(monomial);
        add(product, monomial, one.getValue().multiply(other.getValue()));
      }
    }
    return product;
  }

  private void add(
      Map<List<Term>, BigInteger> target, Map<List<Term>, BigInteger> source, BigInteger factor) {
    for (Map.Entry<List<Term>, BigInteger> entry : source.entrySet()) {
      add(target, entry.getKey(), entry.getValue().multiply(factor));
    }
  }

  private void add(Map<List<Term>, BigInteger> target, List<Term> monomial, BigInteger amount) {
    BigInteger earlier = target.remove(monomial);
    BigInteger coefficient = Words.truncated(earlier == null ? amount : earlier.add(amount), width);
    if (coefficient.signum() != 0) {
      target.put(monomial, coefficient);
    }
  }
}
