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
 * <p>A polynomial maps each monomial, a sorted list of factors, to its coefficient. A shift {@code
 * x << y} is the product of {@code x} and the factor {@code 1 << y}. A choice {@code c ? x : y} is
 * {@code y + c(x - y)}, where the formula {@code c} is a factor that stands for 0 or 1, and so is
 * its own square.
 */
public final class Polynomials {
  /** The attempt is abandoned after so many steps, which also bounds the recursion. */
  private static final int MAX_STEPS = 400;

  private final int width;

  /** Whether a choice is multiplied out, or is just a factor. */
  private final boolean opensChoices;

  private boolean hasMetChoice;
  private int steps;

  private Polynomials(int width, boolean opensChoices) {
    this.width = width;
    this.opensChoices = opensChoices;
  }

  /** The truth value of the equality, or null if multiplying out does not show it. */
  static @Nullable Term decideEquality(Term left, Term right) {
    // Choices are opened only in a second attempt: they could use up the steps of a law that holds
    // whatever they choose.
    Polynomials first = new Polynomials(Words.width(left), false);
    Term decided = first.decide(left, right);
    return decided == null && first.hasMetChoice
        ? new Polynomials(Words.width(left), true).decide(left, right)
        : decided;
  }

  private @Nullable Term decide(Term left, Term right) {
    Map<List<Term>, BigInteger> difference = expand(left);
    add(difference, expand(right), BigInteger.ONE.negate());
    boolean hasConstant = difference.remove(List.of()) != null;
    return steps <= MAX_STEPS && difference.isEmpty() ? Terms.bool(!hasConstant) : null;
  }

  /** Whether a word is a product of unknown words, or a shift by an unknown distance. */
  public static boolean isProduct(Term word) {
    return word.is(Operator.SHL) || (word.is(Operator.MUL) && !Sum.isMultiple(word));
  }

  /** A word multiplied out down to its choices, or null if that takes too long. */
  public static @Nullable Map<List<Term>, BigInteger> of(Term word) {
    Polynomials algebra = new Polynomials(Words.width(word), false);
    Map<List<Term>, BigInteger> polynomial = algebra.expand(word);
    return algebra.steps <= MAX_STEPS ? polynomial : null;
  }

  private static Map<List<Term>, BigInteger> factor(Term term) {
    return Map.of(List.of(term), BigInteger.ONE);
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
    } else if (word.is(Operator.CONCAT) && Words.isConstant(word.argument(word.arity() - 1))) {
      result = expandAboveConstant(word);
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
    } else if (word.is(Operator.SHL)) {
      Term power = Terms.apply(Operator.SHL, Words.constant(1, width), word.argument(1));
      result = multiply(expand(word.argument(0)), factor(power));
    } else if (word.is(Operator.CHOICE) && opensChoices) {
      result = expand(word.argument(2));
      Map<List<Term>, BigInteger> change = expand(word.argument(1));
      add(change, result, BigInteger.ONE.negate());
      add(result, multiply(change, factor(word.argument(0))), BigInteger.ONE);
    } else {
      hasMetChoice |= word.is(Operator.CHOICE);
      add(result, List.of(word), BigInteger.ONE);
    }
    return result;
  }

  /**
   * A concatenation that ends in a constant is a multiple of its other parts, plus that constant.
   */
  private Map<List<Term>, BigInteger> expandAboveConstant(Term word) {
    Term constant = word.argument(word.arity() - 1);
    int distance = Words.width(constant);
    Term upper = Slices.concat(word.arguments().subList(0, word.arity() - 1));
    Term shifted = Slices.concat(List.of(upper, Words.constant(0, distance)));
    Map<List<Term>, BigInteger> result = new HashMap<>();
    if (Sum.isMultiple(shifted)) {
      result = expand(shifted);
    } else {
      add(result, expand(Slices.zeroExtend(upper, distance)), BigInteger.ONE.shiftLeft(distance));
    }
    add(result, List.of(), Words.value(constant));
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
        for (Term factor : other.getKey()) {
          if (!factor.sort().isBool() || !monomial.contains(factor)) {
            monomial.add(factor);
          }
        }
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
