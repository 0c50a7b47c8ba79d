package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.Circuits.complement;
import static dev.entente.theory.bv.blasting.Circuits.sign;
import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;
import static dev.entente.theory.bv.blasting.GateGraph.not;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.bv.terms.BitVectorSignature;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each term its circuit: a wire for each bit of a word, or a single wire for a formula. It
 * takes every symbol, rewritten or not. A word of another theory is a row of inputs, and a
 * condition of another theory is an input that the engine gives a truth value.
 */
final class BitBlaster extends TermWalk<int[]> {
  private final GateGraph gates;
  private final Circuits circuits;
  private final Abstractions abstractions;
  private final ClauseEncoder encoder;
  private final TheoryContext context;
  private final RangeAnalysis ranges = new RangeAnalysis();

  /** The words that are variables to this theory. */
  final List<Term> variables = new ArrayList<>();

  /** The literals of the conditions that have been asked for, until the solver clears the list. */
  final IntList newConditions = new IntList();

  BitBlaster(
      GateGraph gates,
      Circuits circuits,
      Abstractions abstractions,
      ClauseEncoder encoder,
      TheoryContext context) {
    this.gates = gates;
    this.circuits = circuits;
    this.abstractions = abstractions;
    this.encoder = encoder;
    this.context = context;
  }

  @Override
  protected int @Nullable [] enter(Term term) {
    if (Words.isConstant(term)) {
      return Circuits.constant(Words.value(term), Words.width(term));
    }
    if (term.belongsTo(BitVectorSignature.INSTANCE)) {
      return null;
    }
    if (term.isTrue() || term.isFalse()) {
      return new int[] {term.isTrue() ? TRUE : FALSE};
    }
    if (term.sort().isBool()) {
      newConditions.add(context.literal(Terms.eq(term, Terms.TRUE)));
      return new int[] {encoder.inputFor(newConditions.last())};
    }
    variables.add(term);
    return encoder.inputsFor(Words.width(term));
  }

  /** A sum multiplies its summands by their coefficients itself. */
  @Override
  protected Term child(Term term, int index) {
    Term argument = term.argument(index);
    return term.is(Operator.ADD) && isMultiple(argument) ? argument.argument(1) : argument;
  }

  static boolean isMultiple(Term term) {
    return term.is(Operator.MUL) && term.arity() == 2 && Words.isConstant(term.argument(0));
  }

  @Override
  protected int[] leave(Term term) {
    int[] wires = circuitOf(term);
    return term.sort().isBool()
        ? new int[] {ranges.decide(term, wires[0])}
        : ranges.narrow(term, wires);
  }

  /** The wire of an equality between two words, or between two formulas. */
  int equality(Term left, Term right) {
    int[] leftWires = valueOf(left);
    int[] rightWires = valueOf(right);
    return ranges.differ(left, right) ? FALSE : circuits.equal(leftWires, rightWires);
  }

  private int[] circuitOf(Term term) {
    if (term.symbol() instanceof Indexed symbol) {
      return rearranged(symbol, known(term.argument(0)), Words.width(term));
    }
    if (term.is(Operator.ADD) || isMultiple(term)) {
      return sum(term.is(Operator.ADD) ? term.arguments() : List.of(term));
    }
    if (term.is(Operator.CONCAT)) {
      return concatenation(term);
    }
    Operator operator = (Operator) term.symbol();
    int[] first = known(term.argument(0));
    if (operator == Operator.CHOICE) {
      return circuits.choice(first[0], known(term.argument(1)), known(term.argument(2)));
    }
    if (term.sort().isBool()) {
      return new int[] {predicate(operator, first, known(term.argument(term.arity() - 1)))};
    }
    if (term.arity() == 1) {
      return operator == Operator.NOT ? complement(first) : circuits.negateIf(TRUE, first);
    }
    int[] result = first;
    for (int i = 1; i < term.arity(); i++) {
      result = binary(operator, result, known(term.argument(i)));
    }
    return result;
  }

  private static int[] rearranged(Indexed symbol, int[] word, int width) {
    return switch (symbol.kind()) {
      case EXTRACT -> Arrays.copyOfRange(word, symbol.low(), symbol.index() + 1);
      case ZERO_EXTEND -> Circuits.extend(word, width, FALSE);
      case SIGN_EXTEND -> Circuits.extend(word, width, sign(word));
      case REPEAT -> cycled(word, width, 0);
      case ROTATE_LEFT, ROTATE_RIGHT -> cycled(word, width, width - symbol.leftRotation(width));
      case INT_TO_BV -> throw new IllegalArgumentException("a conversion is a variable");
    };
  }

  /** So many bits of a word, read round and round from a position on. */
  private static int[] cycled(int[] word, int width, int start) {
    int[] result = new int[width];
    for (int i = 0; i < width; i++) {
      result[i] = word[(start + i) % word.length];
    }
    return result;
  }

  private int[] concatenation(Term term) {
    int[] result = new int[Words.width(term)];
    int start = result.length;
    for (int i = 0; i < term.arity(); i++) {
      int[] part = known(term.argument(i));
      start -= part.length;
      System.arraycopy(part, 0, result, start, part.length);
    }
    return result;
  }

  private int[] sum(List<Term> summands) {
    SumCircuit sum = new SumCircuit(circuits, Words.width(summands.get(0)));
    for (Term summand : summands) {
      if (Words.isConstant(summand)) {
        sum.add(Words.value(summand));
      } else if (isMultiple(summand)) {
        sum.add(known(summand.argument(1)), Words.value(summand.argument(0)));
      } else {
        sum.add(known(summand), BigInteger.ONE);
      }
    }
    return sum.toWord();
  }

  private int[] binary(Operator operator, int[] left, int[] right) {
    return switch (operator) {
      case AND, OR, XOR -> circuits.bitwise(operator, left, right);
      case NAND -> complement(circuits.bitwise(Operator.AND, left, right));
      case NOR -> complement(circuits.bitwise(Operator.OR, left, right));
      case XNOR -> complement(circuits.bitwise(Operator.XOR, left, right));
      case COMP -> new int[] {circuits.equal(left, right)};
      case SUB -> circuits.subtract(left, right);
      case MUL -> abstractions.multiply(left, right);
      case UDIV -> Arrays.copyOf(abstractions.divide(left, right), left.length);
      case UREM -> upperHalf(abstractions.divide(left, right));
      case SDIV, SREM, SMOD -> signedDivision(operator, left, right);
      case SHL -> circuits.shift(left, right, true, FALSE);
      case LSHR -> circuits.shift(left, right, false, FALSE);
      case ASHR -> circuits.shift(left, right, false, sign(left));
      default -> throw new IllegalArgumentException(operator.spelling() + " is not binary");
    };
  }

  private static int[] upperHalf(int[] word) {
    return Arrays.copyOfRange(word, word.length / 2, word.length);
  }

  /** Divides the absolute values, and then sets the sign. */
  private int[] signedDivision(Operator operator, int[] left, int[] right) {
    int[] both =
        abstractions.divide(
            circuits.negateIf(sign(left), left), circuits.negateIf(sign(right), right));
    int signsDiffer = gates.xor(sign(left), sign(right));
    if (operator == Operator.SDIV) {
      return circuits.negateIf(signsDiffer, Arrays.copyOf(both, left.length));
    }
    int[] remainder = circuits.negateIf(sign(left), upperHalf(both));
    if (operator == Operator.SREM) {
      return remainder;
    }
    int hasWrongSign = gates.and(signsDiffer, not(circuits.isZero(upperHalf(both))));
    return circuits.choice(hasWrongSign, circuits.add(remainder, right, FALSE), remainder);
  }

  private int predicate(Operator operator, int[] left, int[] right) {
    return switch (operator) {
      case EQUAL -> circuits.equal(left, right);
      case ULT, USUBO -> circuits.less(left, right, false);
      case UGT -> circuits.less(right, left, false);
      case ULE -> not(circuits.less(right, left, false));
      case UGE -> not(circuits.less(left, right, false));
      case SLT -> circuits.less(left, right, true);
      case SGT -> circuits.less(right, left, true);
      case SLE -> not(circuits.less(right, left, true));
      case SGE -> not(circuits.less(left, right, true));
      case NEGO -> isLeast(left);
      case SDIVO -> gates.and(isLeast(left), circuits.isZero(complement(right)));
      case UADDO -> circuits.less(complement(left), right, false);
      case SADDO -> changesSign(left, right, circuits.add(left, right, FALSE));
      case SSUBO -> changesSign(left, complement(right), circuits.subtract(left, right));
      case UMULO -> productOverflows(left, right, false);
      case SMULO -> productOverflows(left, right, true);
      default -> throw new IllegalArgumentException(operator.spelling() + " is not a predicate");
    };
  }

  /** Whether a word is the least signed number. */
  private int isLeast(int[] word) {
    return gates.and(sign(word), circuits.isZero(Arrays.copyOf(word, word.length - 1)));
  }

  /** Whether two summands have one sign, and their sum has the other. */
  private int changesSign(int[] left, int[] right, int[] sum) {
    return gates.and(gates.xor(sign(sum), sign(left)), gates.xor(sign(sum), sign(right)));
  }

  /**
   * A product overflows if the operands have too many significant bits together. Otherwise it fits
   * in one more bit, so no multiplier of twice the width is needed (Gök, Schulte and Arnold). Short
   * operands that were only extended need none at all.
   */
  private int productOverflows(int[] left, int[] right, boolean signed) {
    int width = left.length;
    int leftFiller = signed ? sign(left) : FALSE;
    int rightFiller = signed ? sign(right) : FALSE;
    int signBits = signed ? 2 : 0;
    if (Circuits.lengthWithout(leftFiller, left)
            + Circuits.lengthWithout(rightFiller, right)
            + signBits
        <= width) {
      return FALSE;
    }
    int digits = signed ? width - 1 : width;
    int overflows = FALSE;
    int rightIsLong = FALSE;
    for (int i = 1; i < digits; i++) {
      rightIsLong = gates.or(rightIsLong, gates.xor(right[digits - i], rightFiller));
      overflows = gates.or(overflows, gates.and(gates.xor(left[i], leftFiller), rightIsLong));
    }
    int[] product =
        abstractions.multiply(
            Circuits.extend(left, width + 1, leftFiller),
            Circuits.extend(right, width + 1, rightFiller));
    return gates.or(overflows, gates.xor(product[width], signed ? product[width - 1] : FALSE));
  }
}
