package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of words, modulo two to the width: the normal form of sums,
 * differences, negations and products. A complement counts as {@code -x - 1}, and a shift to the
 * left as a multiple.
 *
 * <p>As a term, a sum has its constant first and its summands in the order of terms, and a multiple
 * is {@code (bvmul coefficient word)}. A sum is flattened into a sum that uses it only if it is
 * short and some of their summands merge, because each flattened copy needs adders of its own.
 */
public final class Sum {
  /** The most arguments of a sum or a product that is flattened into another. */
  private static final int MAX_FLATTENED = 5;

  /** The same when the flattened sum is only looked at, or only its constant changes. */
  private static final int MAX_INSPECTED = 32;

  private final int width;
  private final int maxFlattened;
  private final TreeMap<Term, BigInteger> coefficients = new TreeMap<>();
  private BigInteger constant = BigInteger.ZERO;

  /** Whether a word has been added more than once. */
  private boolean hasMerged;

  private Sum(int width, int maxFlattened) {
    this.width = width;
    this.maxFlattened = maxFlattened;
  }

  static Sum zero(int width) {
    return new Sum(width, 0);
  }

  /** The summands of an application of {@code bvadd}, as they are. */
  public static Sum ofArguments(Term addition) {
    Sum sum = zero(Words.width(addition));
    for (Term summand : addition.arguments()) {
      sum.add(summand, BigInteger.ONE, isMultiple(summand) ? 1 : 0);
    }
    return sum;
  }

  /** The normal form of a sum of words. */
  static Term of(List<Term> summands) {
    Sum flat = of(summands, MAX_FLATTENED);
    return (flat.hasMerged ? flat : of(summands, 0)).toTerm();
  }

  private static Sum of(List<Term> summands, int maxFlattened) {
    int variables = 0;
    for (Term summand : summands) {
      variables += Words.isConstant(summand) ? 0 : 1;
    }
    Sum sum = new Sum(Words.width(summands.get(0)), maxFlattened);
    for (Term summand : summands) {
      boolean onlyConstantChanges =
          variables == 1 && summand.is(Operator.ADD) && summand.arity() <= MAX_INSPECTED;
      for (Term part : onlyConstantChanges ? summand.arguments() : List.of(summand)) {
        sum.add(part, BigInteger.ONE, Rewriting.DEPTH);
      }
    }
    return sum;
  }

  /** The normal form of a difference. */
  static Term difference(Term left, Term right) {
    if (Words.isConstant(right)) {
      return of(List.of(left, Words.constant(Words.value(right).negate(), Words.width(right))));
    }
    Sum flat = difference(left, right, MAX_FLATTENED);
    return (flat.hasMerged ? flat : difference(left, right, 0)).toTerm();
  }

  private static Sum difference(Term left, Term right, int maxFlattened) {
    Sum sum = new Sum(Words.width(left), maxFlattened);
    sum.add(left, BigInteger.ONE, Rewriting.DEPTH);
    sum.add(right, BigInteger.ONE.negate(), Rewriting.DEPTH);
    return sum;
  }

  /** The sum that is zero exactly when two words are equal. */
  public static Sum ofEquation(Term left, Term right) {
    return difference(left, right, MAX_INSPECTED);
  }

  /** The normal form of a product: a multiple of the product of the other factors, in order. */
  static Term product(List<Term> arguments) {
    int width = Words.width(arguments.get(0));
    BigInteger coefficient = BigInteger.ONE;
    List<Term> factors = new ArrayList<>();
    for (Term argument : arguments) {
      Term factor = argument;
      if (Words.isConstant(argument) || isMultiple(argument)) {
        coefficient = Words.truncated(coefficient.multiply(coefficientOf(argument)), width);
        factor = Words.isConstant(argument) ? null : multiplicandOf(argument);
      }
      if (factor != null) {
        boolean flattens =
            factor.is(Operator.MUL) && factor.arity() < MAX_FLATTENED && !isMultiple(factor);
        factors.addAll(flattens ? factor.arguments() : List.of(factor));
      }
    }
    Collections.sort(factors);
    Sum sum = new Sum(width, MAX_FLATTENED);
    Term rest = factors.isEmpty() ? Words.constant(1, width) : factors.get(0);
    sum.add(
        factors.size() > 1 ? Terms.apply(Operator.MUL, factors) : rest,
        coefficient,
        Rewriting.DEPTH);
    return sum.toTerm();
  }

  /** Whether a word is a constant times another word, perhaps written as a shift. */
  static boolean isMultiple(Term word) {
    if (word.is(Operator.MUL)) {
      return word.arity() == 2 && Words.isConstant(word.argument(0));
    }
    if (!word.is(Operator.CONCAT) || word.arity() != 2 || !Words.isZero(word.argument(1))) {
      return false;
    }
    Indexed slice = Indexed.of(word.argument(0), Indexed.Kind.EXTRACT);
    return slice != null
        && slice.low() == 0
        && word.argument(0).argument(0).sort().equals(word.sort());
  }

  /** The coefficient of a multiple, or the value of a constant. */
  static BigInteger coefficientOf(Term word) {
    return word.is(Operator.CONCAT)
        ? BigInteger.ONE.shiftLeft(Words.width(word.argument(1)))
        : Words.value(word.arity() == 0 ? word : word.argument(0));
  }

  static Term multiplicandOf(Term multiple) {
    return multiple.is(Operator.CONCAT) ? multiple.argument(0).argument(0) : multiple.argument(1);
  }

  void add(Sum other, BigInteger factor) {
    constant = Words.truncated(constant.add(factor.multiply(other.constant)), width);
    if (coefficients.isEmpty() && factor.equals(BigInteger.ONE)) {
      coefficients.putAll(other.coefficients);
      return;
    }
    for (Map.Entry<Term, BigInteger> entry : other.coefficients.entrySet()) {
      add(entry.getKey(), entry.getValue().multiply(factor), 0);
    }
  }

  /** Adds a multiple of a word, which is taken apart down to a depth. */
  void add(Term word, BigInteger factor, int depth) {
    if (Words.isConstant(word)) {
      constant = Words.truncated(constant.add(factor.multiply(Words.value(word))), width);
    } else if (depth > 0 && word.is(Operator.NOT)) {
      constant = Words.truncated(constant.subtract(factor), width);
      add(word.argument(0), factor.negate(), depth - 1);
    } else if (depth > 0 && isMultiple(word)) {
      add(multiplicandOf(word), factor.multiply(coefficientOf(word)), depth - 1);
    } else if (depth > 0 && word.is(Operator.ADD) && flattens(word, factor, depth)) {
      for (int i = 0; i < word.arity(); i++) {
        add(word.argument(i), factor, depth - 1);
      }
    } else {
      BigInteger earlier = coefficients.remove(word);
      hasMerged |= earlier != null;
      BigInteger coefficient =
          Words.truncated(earlier == null ? factor : earlier.add(factor), width);
      if (coefficient.signum() != 0) {
        coefficients.put(word, coefficient);
      }
    }
  }

  /** Multiplying out is declined where it would take a multiplier for each summand. */
  private boolean flattens(Term sum, BigInteger factor, int depth) {
    int mostArguments =
        depth == Rewriting.DEPTH ? maxFlattened : Math.min(maxFlattened, MAX_FLATTENED);
    return (sum.arity() == 2 && Words.isConstant(sum.argument(0)))
        || (sum.arity() <= mostArguments && isUnit(factor));
  }

  private boolean isUnit(BigInteger coefficient) {
    return Words.signed(Words.truncated(coefficient, width), width).abs().equals(BigInteger.ONE);
  }

  /** The words that have a coefficient. */
  public Set<Term> words() {
    return coefficients.keySet();
  }

  /** Whether the coefficient of one of the words is 1 or -1. */
  public boolean hasUnitCoefficient(Term word) {
    return isUnit(coefficient(word));
  }

  private BigInteger coefficient(Term word) {
    return coefficients.getOrDefault(word, BigInteger.ZERO);
  }

  /** How many shifted words the circuit adds or subtracts: the digits of non-adjacent forms. */
  public int adders() {
    int adders = 0;
    for (BigInteger coefficient : coefficients.values()) {
      BigInteger size = Words.signed(coefficient, width).abs();
      adders += size.xor(size.add(size.shiftLeft(1))).bitCount();
    }
    return adders;
  }

  BigInteger constant() {
    return constant;
  }

  /** Whether some word has been added more than once. */
  public boolean hasMerged() {
    return hasMerged;
  }

  /**
   * The exponent of the greatest power of two that divides every coefficient, at most the width.
   */
  int commonTrailingZeros() {
    int zeros = width;
    for (BigInteger coefficient : coefficients.values()) {
      zeros = Math.min(zeros, coefficient.getLowestSetBit());
    }
    return zeros;
  }

  /**
   * This sum divided by the greatest odd number that divides every coefficient. An odd number has
   * an inverse, so both sums are zero for the same values.
   */
  Sum withoutOddFactor() {
    BigInteger common = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients.values()) {
      common = common.gcd(Words.signed(coefficient, width));
    }
    if (common.bitCount() <= 1) {
      return this;
    }
    BigInteger odd = common.shiftRight(common.getLowestSetBit());
    Sum reduced = zero(width);
    reduced.add(this, odd.modInverse(BigInteger.ONE.shiftLeft(width)));
    return reduced;
  }

  /** What a word with an odd coefficient equals, if this sum is zero. */
  public Term solvedFor(Term word) {
    BigInteger own = coefficient(word);
    BigInteger inverse = isUnit(own) ? own : own.modInverse(BigInteger.ONE.shiftLeft(width));
    Sum solution = new Sum(width, 0);
    solution.constant = Words.truncated(constant.multiply(inverse).negate(), width);
    for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
      if (!entry.getKey().equals(word)) {
        solution.add(entry.getKey(), entry.getValue().multiply(inverse).negate(), 0);
      }
    }
    return solution.toTerm();
  }

  /** The two sides of the equation that this sum is zero, neither with a negative coefficient. */
  public List<Term> sides() {
    Sum left = new Sum(width, 0);
    Sum right = new Sum(width, 0);
    right.constant = Words.truncated(constant.negate(), width);
    for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
      if (entry.getValue().testBit(width - 1)) {
        right.add(entry.getKey(), entry.getValue().negate(), 0);
      } else {
        left.add(entry.getKey(), entry.getValue(), 0);
      }
    }
    return List.of(left.toTerm(), right.toTerm());
  }

  public Term toTerm() {
    if (coefficients.size() == 1) {
      Term word = coefficients.firstKey();
      BigInteger coefficient = coefficient(word);
      if (constant.signum() == 0 && coefficient.bitCount() == 1) {
        return Slices.shift(Operator.SHL, word, coefficient.getLowestSetBit());
      }
      if (constant.bitCount() == width && coefficient.bitCount() == width) {
        return Bitwise.not(word);
      }
    }
    List<Term> summands = new ArrayList<>();
    if (constant.signum() != 0 || coefficients.isEmpty()) {
      summands.add(Words.constant(constant, width));
    }
    for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
      summands.add(
          entry.getValue().equals(BigInteger.ONE)
              ? entry.getKey()
              : Terms.apply(Operator.MUL, Words.constant(entry.getValue(), width), entry.getKey()));
    }
    return summands.size() == 1 ? summands.get(0) : Terms.apply(Operator.ADD, summands);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Sum other
        && width == other.width
        && constant.equals(other.constant)
        && coefficients.equals(other.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * coefficients.hashCode() + constant.hashCode();
  }
}
