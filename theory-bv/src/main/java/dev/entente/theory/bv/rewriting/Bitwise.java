package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules for {@code bvnot}, {@code bvand}, {@code bvor} and {@code bvxor}. Operands are
 * flattened and sorted, and equal or complementary ones cancel. A mask, or a word that is put
 * together by {@code bvor} from shifted pieces, becomes a concatenation of slices.
 */
final class Bitwise {
  /** A nested operation with more operands stays nested, so that its circuit can be shared. */
  private static final int MAX_FLATTENED = 3;

  /** An operation is not cut into more slices than this. */
  private static final int MAX_SLICES = 16;

  private final Operator operator;
  private final int width;
  private final TreeSet<Term> operands = new TreeSet<>();

  /** All the constant operands in one. */
  private BigInteger constant;

  private Bitwise(Operator operator, int width) {
    this.operator = operator;
    this.width = width;
    constant = BigInteger.valueOf(operator == Operator.AND ? -1 : 0);
  }

  static Term not(Term word) {
    if (Words.isConstant(word)) {
      return Words.constant(Words.value(word).not(), Words.width(word));
    }
    if (Choices.isBetweenConstants(word)) {
      return Choices.choice(word.argument(0), not(word.argument(1)), not(word.argument(2)));
    }
    return word.is(Operator.NOT) ? word.argument(0) : Terms.apply(Operator.NOT, word);
  }

  /** Applies {@code bvand}, {@code bvor} or {@code bvxor}. */
  static Term apply(Operator operator, List<Term> words, Rewriter rewriter) {
    for (Term word : words) {
      if (Choices.isFormula(word)) {
        return Choices.bit(new Equalities(rewriter).connect(operator, words, Rewriting.DEPTH));
      }
    }
    Term sliced = words.size() == 2 ? sliced(operator, words.get(0), words.get(1)) : null;
    return sliced != null ? sliced : normalForm(operator, words);
  }

  private static Term normalForm(Operator operator, List<Term> words) {
    Bitwise operation = new Bitwise(operator, Words.width(words.get(0)));
    for (Term word : words) {
      Term plain = operation.withoutNegation(word);
      boolean flattens = plain.is(operator) && plain.arity() <= MAX_FLATTENED;
      for (Term operand : flattens ? plain.arguments() : List.of(plain)) {
        operation.add(operand);
      }
    }
    return operation.toTerm();
  }

  /** Moves the negation of an operand of {@code bvxor} into the constant. */
  private Term withoutNegation(Term word) {
    if (operator == Operator.XOR && word.is(Operator.NOT)) {
      constant = constant.not();
      return word.argument(0);
    }
    return word;
  }

  private void add(Term operand) {
    if (Words.isConstant(operand)) {
      BigInteger value = Words.value(operand);
      constant =
          switch (operator) {
            case AND -> constant.and(value);
            case OR -> constant.or(value);
            default -> constant.xor(value);
          };
    } else if (!operands.add(operand) && operator == Operator.XOR) {
      operands.remove(operand);
    }
  }

  private Term toTerm() {
    Term mask = Words.constant(constant, width);
    boolean absorbs = operator == Operator.AND ? Words.isZero(mask) : Words.isAllOnes(mask);
    if (operands.isEmpty() || (absorbs && operator != Operator.XOR)) {
      return mask;
    }
    for (Term operand : operands) {
      if (operand.is(Operator.NOT)
          && operands.contains(operand.argument(0))
          && operator != Operator.XOR) {
        return Words.constant(operator == Operator.AND ? 0 : -1, width);
      }
    }
    List<Term> arguments = new ArrayList<>(operands);
    if (!isUniform(mask)) {
      arguments.add(0, mask);
    }
    Term result = arguments.size() == 1 ? arguments.get(0) : Terms.apply(operator, arguments);
    return absorbs ? not(result) : result;
  }

  /**
   * The operation as a concatenation, if in each slice one operand is all zeros or all ones. It may
   * also be an addition, which needs zeros.
   */
  static @Nullable Term sliced(Operator operator, Term left, Term right) {
    BitSet starts = new BitSet();
    markRuns(left, starts);
    markRuns(right, starts);
    if (starts.cardinality() < 2 || starts.cardinality() > MAX_SLICES) {
      return null;
    }
    List<Term> lefts = Slices.cut(left, starts);
    List<Term> rights = Slices.cut(right, starts);
    List<Term> results = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      Term one = lefts.get(i);
      Term other = rights.get(i);
      boolean adds = operator == Operator.ADD;
      if (!(adds ? Words.isZero(one) || Words.isZero(other) : isUniform(one) || isUniform(other))) {
        return null;
      }
      results.add(normalForm(adds ? Operator.OR : operator, List.of(one, other)));
    }
    return Slices.concat(results);
  }

  /** Marks where each part of a word starts, or each run of equal bits in a constant. */
  private static void markRuns(Term word, BitSet starts) {
    Slices.markParts(word, starts);
    if (Words.isConstant(word)) {
      BigInteger changes = Words.value(word).xor(Words.value(word).shiftLeft(1));
      int end = Math.min(changes.bitLength(), Words.width(word));
      for (int i = 1; i < end; i++) {
        if (changes.testBit(i)) {
          starts.set(i);
        }
      }
    }
  }

  private static boolean isUniform(Term word) {
    return Words.isZero(word) || Words.isAllOnes(word);
  }
}
