package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules for operations that only move bits. Constant shifts, rotations and extensions by zero
 * become extractions and concatenations. An extraction goes into the parts of a concatenation, and
 * a concatenation joins neighbouring slices of one word. So a word that is stored as bytes and
 * loaded again is the same term.
 */
final class Slices {
  /**
   * A nested concatenation with more parts stays nested, or a long chain would take quadratic time.
   */
  private static final int MAX_FLATTENED = 64;

  /** The most operands of a sum or a product that an extraction goes into. */
  private static final int MAX_NARROWED = 4;

  private Slices() {}

  static Term extract(Term word, int high, int low) {
    return extract(word, high, low, Rewriting.DEPTH);
  }

  private static Term extract(Term word, int high, int low, int depth) {
    int width = Words.width(word);
    if (high - low + 1 == width) {
      return word;
    }
    if (Words.isConstant(word)) {
      return Words.constant(Words.value(word).shiftRight(low), high - low + 1);
    }
    if (Choices.isBetweenConstants(word)) {
      Term then = extract(word.argument(1), high, low, 0);
      return Choices.choice(word.argument(0), then, extract(word.argument(2), high, low, 0));
    }
    if (depth == 0) {
      return Indexed.extract(word, high, low);
    }
    Indexed inner = Indexed.of(word, Indexed.Kind.EXTRACT);
    if (inner != null) {
      return extract(word.argument(0), inner.low() + high, inner.low() + low, depth - 1);
    }
    if (Indexed.of(word, Indexed.Kind.SIGN_EXTEND) != null) {
      int sign = Words.width(word.argument(0)) - 1;
      Term kept = extract(word.argument(0), Math.min(high, sign), Math.min(low, sign), depth - 1);
      return signExtend(kept, high - low + 1 - Words.width(kept));
    }
    if (!word.is(Operator.CONCAT)) {
      Term simpler =
          low == 0
              ? narrowedArithmetic(word, high, depth - 1)
              : Divisions.byReciprocal(word, high, low);
      return simpler != null ? simpler : Indexed.extract(word, high, low);
    }
    List<Term> slices = new ArrayList<>();
    for (int i = 0, end = width; end > low; i++) {
      int start = end - Words.width(word.argument(i));
      if (start <= high) {
        int top = Math.min(high, end - 1) - start;
        slices.add(extract(word.argument(i), top, Math.max(low - start, 0), depth - 1));
      }
      end = start;
    }
    return concat(slices);
  }

  /**
   * The low bits of a sum or a product, computed in that width, if its operands were only widened
   * for it. That is how a carry or the upper half of a product is usually obtained.
   */
  private static @Nullable Term narrowedArithmetic(Term word, int high, int depth) {
    if (!(word.is(Operator.ADD) || word.is(Operator.MUL)) || word.arity() > MAX_NARROWED) {
      return null;
    }
    List<Term> operands = new ArrayList<>();
    for (Term operand : word.arguments()) {
      Term narrow = extract(operand, high, 0, depth);
      boolean isPlainSlice = narrow.arity() == 1 && narrow.argument(0).equals(operand);
      if (isPlainSlice || (operand.is(Operator.CONCAT) && !Words.isConstant(operand.argument(0)))) {
        return null;
      }
      operands.add(narrow);
    }
    return word.is(Operator.ADD) ? Sum.of(operands) : Sum.product(operands);
  }

  /** The words side by side, the most significant first. */
  static Term concat(List<Term> words) {
    List<Term> parts = new ArrayList<>();
    for (Term word : words) {
      boolean flattens = word.is(Operator.CONCAT) && word.arity() <= MAX_FLATTENED;
      for (Term part : flattens ? word.arguments() : List.of(word)) {
        Term joined = parts.isEmpty() ? null : joined(parts.get(parts.size() - 1), part);
        if (joined != null) {
          parts.set(parts.size() - 1, joined);
        } else {
          parts.add(part);
        }
      }
    }
    return parts.size() == 1 ? parts.get(0) : Terms.apply(Operator.CONCAT, parts);
  }

  /** One word for two neighbours, if they are constants or adjacent slices of one word. */
  private static @Nullable Term joined(Term upper, Term lower) {
    if (Words.isConstant(upper) && Words.isConstant(lower)) {
      return Operator.CONCAT.evaluate(List.of(upper, lower), Model.EMPTY);
    }
    Indexed high = Indexed.of(upper, Indexed.Kind.EXTRACT);
    Indexed low = Indexed.of(lower, Indexed.Kind.EXTRACT);
    if (high == null || low == null || high.low() != low.index() + 1) {
      return null;
    }
    Term whole = upper.argument(0);
    return whole.equals(lower.argument(0)) ? extract(whole, high.index(), low.low(), 0) : null;
  }

  static Term zeroExtend(Term word, int extra) {
    return extra == 0 ? word : concat(List.of(Words.constant(0, extra), word));
  }

  static Term signExtend(Term word, int extra) {
    if (extra == 0) {
      return word;
    }
    Term top = word.is(Operator.CONCAT) ? word.argument(0) : word;
    if (Words.isConstant(top)) {
      boolean negative = Words.value(top).testBit(Words.width(top) - 1);
      return concat(List.of(Words.constant(negative ? -1 : 0, extra), word));
    }
    Indexed inner = Indexed.of(word, Indexed.Kind.SIGN_EXTEND);
    return inner == null
        ? Indexed.apply(Indexed.Kind.SIGN_EXTEND, extra, word)
        : Indexed.apply(Indexed.Kind.SIGN_EXTEND, extra + inner.index(), word.argument(0));
  }

  /** A rotation by less than the width. */
  static Term rotateLeft(Term word, int distance) {
    int width = Words.width(word);
    if (distance == 0) {
      return word;
    }
    Term wrapped = extract(word, width - 1, width - distance);
    return concat(List.of(extract(word, width - distance - 1, 0), wrapped));
  }

  /** One of the three shifts, by at most the width. */
  static Term shift(Operator operator, Term word, int distance) {
    int width = Words.width(word);
    if (operator == Operator.ASHR) {
      int dropped = Math.min(distance, width - 1);
      return signExtend(extract(word, width - 1, dropped), dropped);
    }
    if (distance == 0 || distance == width) {
      return distance == 0 ? word : Words.constant(0, width);
    }
    return operator == Operator.LSHR
        ? zeroExtend(extract(word, width - 1, distance), distance)
        : concat(List.of(extract(word, width - distance - 1, 0), Words.constant(0, distance)));
  }

  /** Sets the position of the lowest bit of each part of a word; any other word is one part. */
  static void markParts(Term word, BitSet starts) {
    starts.set(0);
    for (int i = word.arity() - 1, start = 0; word.is(Operator.CONCAT) && i >= 0; i--) {
      starts.set(start);
      start += Words.width(word.argument(i));
    }
  }

  /** The slices of a word that start at the given positions, the most significant first. */
  static List<Term> cut(Term word, BitSet starts) {
    List<Term> slices = new ArrayList<>();
    for (int high = Words.width(word) - 1; high >= 0; high = starts.previousSetBit(high) - 1) {
      slices.add(extract(word, high, starts.previousSetBit(high)));
    }
    return slices;
  }
}
