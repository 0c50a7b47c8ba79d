package dev.entente.theory.bv.rewriting;

import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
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
 * The rules for an equality between words. It is split along concatenations, taken into choices
 * that have a constant branch, and freed of the summands and the odd factor that both sides have.
 * What remains of a comparison of one bit with a constant is always {@code (= bit #b1)} or its
 * negation.
 */
final class Equalities {
  /** An equality is not split into more parts than this. */
  private static final int MAX_SLICES = 64;

  private final Rewriter rewriter;

  Equalities(Rewriter rewriter) {
    this.rewriter = rewriter;
  }

  Term equal(Term one, Term other, int depth) {
    if (one.equals(other) || (Words.isConstant(one) && Words.isConstant(other))) {
      return Terms.bool(one.equals(other));
    }
    Term left = Words.isConstant(one) ? other : one;
    Term right = Words.isConstant(one) ? one : other;
    if (Words.width(left) == 1 && Words.isConstant(right)) {
      return Words.isZero(right) ? rewriter.not(isSet(left, depth)) : isSet(left, depth);
    }
    Term simpler = depth == 0 ? null : byStructure(left, right, depth - 1);
    if (simpler == null && depth > 0 && (isArithmetic(left) || isArithmetic(right))) {
      simpler = byArithmetic(left, right, depth - 1);
    }
    return simpler != null ? simpler : Atoms.oriented(Terms.eq(left, right));
  }

  /** The formula that a word of one bit is 1. */
  Term isSet(Term bit, int depth) {
    if (Words.isConstant(bit)) {
      return Terms.bool(!Words.isZero(bit));
    }
    if (Choices.isFormula(bit)) {
      Term condition = Choices.asAtom(bit.argument(0));
      return Words.isZero(bit.argument(1)) ? rewriter.not(condition) : condition;
    }
    if (depth > 0 && bit.is(Operator.NOT)) {
      return rewriter.not(isSet(bit.argument(0), depth - 1));
    }
    if (depth > 0 && (bit.is(Operator.AND) || bit.is(Operator.OR))) {
      return connect((Operator) bit.symbol(), bit.arguments(), depth - 1);
    }
    return Atoms.oriented(Terms.eq(bit, Words.constant(1, 1)));
  }

  /** The formula that {@code bvand}, {@code bvor} or {@code bvxor} of some bits is 1. */
  Term connect(Operator operator, List<Term> bits, int depth) {
    List<Term> formulas = new ArrayList<>();
    for (Term bit : bits) {
      formulas.add(isSet(bit, depth));
    }
    Core connective =
        operator == Operator.AND ? Core.AND : operator == Operator.OR ? Core.OR : Core.XOR;
    return rewriter.apply(connective, formulas);
  }

  private @Nullable Term byStructure(Term left, Term right, int depth) {
    boolean isConstant = Words.isConstant(right);
    // An equality with a declared constant is kept, so that preprocessing can solve it.
    if ((Choices.isFormula(left) && !right.isConstant())
        || (Choices.isFormula(right) && !left.isConstant())) {
      return rewriter.apply(Core.EQ, isSet(left, depth), isSet(right, depth));
    }
    if (left.is(Operator.NOT) && (isConstant || right.is(Operator.NOT))) {
      return equal(left.argument(0), Bitwise.not(right), depth);
    }
    if (left.is(Operator.CONCAT) && (isConstant || right.is(Operator.CONCAT))) {
      return bySlices(left, right, depth);
    }
    if (Indexed.of(left, Indexed.Kind.SIGN_EXTEND) != null
        && (isConstant || right.is(left.symbol()))) {
      int width = Words.width(left.argument(0));
      Term narrow = Slices.extract(right, width - 1, 0);
      boolean fits =
          !isConstant || Slices.signExtend(narrow, Words.width(left) - width).equals(right);
      return fits ? equal(left.argument(0), narrow, depth) : Terms.FALSE;
    }
    if (left.is(Operator.XOR) && left.arity() == 2 && Words.isZero(right)) {
      return equal(left.argument(0), left.argument(1), depth);
    }
    if (isConstant
        && left.is(Operator.CHOICE)
        && (Words.isConstant(left.argument(1)) || Words.isConstant(left.argument(2)))) {
      Term then = equal(left.argument(1), right, depth);
      Term otherwise = equal(left.argument(2), right, depth);
      return rewriter.apply(Core.ITE, Choices.asAtom(left.argument(0)), then, otherwise);
    }
    return null;
  }

  private @Nullable Term bySlices(Term left, Term right, int depth) {
    BitSet starts = new BitSet();
    Slices.markParts(left, starts);
    Slices.markParts(right, starts);
    if (starts.cardinality() > MAX_SLICES) {
      return null;
    }
    List<Term> lefts = Slices.cut(left, starts);
    List<Term> rights = Slices.cut(right, starts);
    List<Term> equalities = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      // One further split is allowed, or the work would multiply with each level.
      equalities.add(equal(lefts.get(i), rights.get(i), Math.min(depth, 2)));
    }
    return rewriter.apply(Core.AND, equalities);
  }

  private static boolean isArithmetic(Term word) {
    return word.is(Operator.ADD)
        || word.is(Operator.MUL)
        || word.is(Operator.SHL)
        || word.is(Operator.NOT);
  }

  private @Nullable Term byArithmetic(Term left, Term right, int depth) {
    Sum difference = Sum.ofEquation(left, right);
    int zeros = difference.commonTrailingZeros();
    if (difference.constant().signum() != 0 && difference.constant().getLowestSetBit() < zeros) {
      return Terms.FALSE;
    }
    if (difference.words().isEmpty()) {
      return Terms.TRUE;
    }
    if (difference.words().size() == 1 && zeros == 0) {
      Term word = difference.words().iterator().next();
      return equal(word, difference.solvedFor(word), depth);
    }
    for (Term word : difference.words()) {
      if (word.is(Operator.ADD) || word.is(Operator.MUL) || word.is(Operator.SHL)) {
        Term decided = Polynomials.decideEquality(left, right);
        if (decided != null) {
          return decided;
        }
        break;
      }
    }
    Sum reduced = difference.withoutOddFactor();
    if (!difference.hasMerged() && reduced.equals(difference)) {
      return null;
    }
    List<Term> sides = reduced.sides();
    return equal(sides.get(0), sides.get(1), depth);
  }
}
