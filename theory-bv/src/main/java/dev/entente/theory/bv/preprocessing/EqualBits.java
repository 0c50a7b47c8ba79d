package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bitwise operations that are equal, though they are written differently, such as {@code
 * (a & b) | (~a & c)} and {@code ((b ^ c) & a) ^ c}. It looks through slices and concatenations,
 * and gives each bit of a word as a {@link BitFunction}. The inputs are the bits of all other
 * words, and of the operations whose functions would be too large.
 */
final class EqualBits extends TermWalk<BitFunction[]> {
  /** Once so many bits have been described, no more operations are compared. */
  private static final int MAX_BITS = 1_000_000;

  private final Map<List<BitFunction>, Term> representatives = new HashMap<>();
  private long bits;
  private int inputs;

  static boolean isBitwise(Term word) {
    return word.is(Operator.AND) || word.is(Operator.OR) || word.is(Operator.XOR);
  }

  /** The first word that was found to have the same bits as the given one. */
  Term representative(Term word) {
    BitFunction[] functions = valueOf(word);
    return bits > MAX_BITS ? word : representatives.getOrDefault(Arrays.asList(functions), word);
  }

  @Override
  protected BitFunction @Nullable [] enter(Term word) {
    bits += (long) Words.width(word) * (isBitwise(word) ? word.arity() : 1);
    return bits > MAX_BITS ? new BitFunction[0] : null;
  }

  @Override
  protected int childCount(Term word) {
    boolean movesBits = word.is(Operator.CONCAT) || Indexed.of(word, Indexed.Kind.EXTRACT) != null;
    return movesBits || word.is(Operator.NOT) || isBitwise(word) ? word.arity() : 0;
  }

  @Override
  protected BitFunction[] leave(Term word) {
    if (bits > MAX_BITS) {
      return new BitFunction[0];
    }
    BitFunction[] functions = new BitFunction[Words.width(word)];
    if (!describe(word, functions)) {
      for (int i = 0; i < functions.length; i++) {
        functions[i] = BitFunction.input(inputs++);
      }
    }
    representatives.putIfAbsent(Arrays.asList(functions), word);
    return functions;
  }

  /** Fills in the bits of a word from those of its operands, and tells whether it could. */
  private boolean describe(Term word, BitFunction[] functions) {
    if (Words.isConstant(word)) {
      for (int i = 0; i < functions.length; i++) {
        functions[i] = Words.value(word).testBit(i) ? BitFunction.ONE : BitFunction.ZERO;
      }
    } else if (childCount(word) == 0) {
      return false;
    } else if (word.symbol() instanceof Indexed slice) {
      System.arraycopy(known(word.argument(0)), slice.low(), functions, 0, functions.length);
    } else if (word.is(Operator.CONCAT)) {
      int start = functions.length;
      for (Term operand : word.arguments()) {
        start -= Words.width(operand);
        System.arraycopy(known(operand), 0, functions, start, Words.width(operand));
      }
    } else {
      return describeBitwise(word, functions);
    }
    return true;
  }

  private boolean describeBitwise(Term word, BitFunction[] functions) {
    System.arraycopy(known(word.argument(0)), 0, functions, 0, functions.length);
    for (int i = 0; word.is(Operator.NOT) && i < functions.length; i++) {
      functions[i] = functions[i].not();
    }
    for (int position = 1; position < word.arity(); position++) {
      BitFunction[] operand = known(word.argument(position));
      for (int i = 0; i < functions.length; i++) {
        BitFunction combined = functions[i].combine((Operator) word.symbol(), operand[i]);
        if (combined == null) {
          return false;
        }
        functions[i] = combined;
      }
    }
    return true;
  }
}
