package dev.entente.theory.bv.preprocessing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.BitVectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EqualBitsTest {
  private final Random random = new Random(1);

  private Term randomWord(Term variable, int depth) {
    if (depth == 0) {
      int low = random.nextInt(BitVectors.width(variable.sort()) - 1);
      return random.nextInt(5) == 0
          ? BitVectors.value(random.nextInt(), 2)
          : BitVectors.extract(variable, low + 1, low);
    }
    Term left = randomWord(variable, depth - 1);
    Term right = randomWord(variable, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> BitVectors.and(left, right);
      case 1 -> BitVectors.or(left, right);
      case 2 -> BitVectors.xor(left, right);
      case 3 -> BitVectors.not(left);
      default -> BitVectors.extract(BitVectors.concat(left, right), 2, 1);
    };
  }

  /** The values of a word, for each value of its one variable. */
  private static List<Term> values(Term word, Term variable) {
    int width = BitVectors.width(variable.sort());
    return IntStream.range(0, 1 << width)
        .mapToObj(number -> word.substitute(Map.of(variable, BitVectors.value(number, width))))
        .map(Model.EMPTY::evaluate)
        .toList();
  }

  @Test
  void wordsOverFourBitsHaveOneRepresentativeExactlyIfTheyAreEqual() {
    Term variable = Terms.constant("x", BitVectors.sort(4));
    EqualBits equalBits = new EqualBits();
    Map<List<Term>, Term> representatives = new HashMap<>();
    for (int i = 0; i < 500; i++) {
      Term word = randomWord(variable, 3);
      Term representative = equalBits.representative(word);
      assertThat(values(representative, variable)).isEqualTo(values(word, variable));
      assertThat(representatives.putIfAbsent(values(word, variable), representative))
          .isIn(null, representative);
    }
    assertThat(representatives).hasSizeLessThan(400);
  }

  @Test
  void wordsOverMoreBitsAreEqualToTheirRepresentatives() {
    Term variable = Terms.constant("x", BitVectors.sort(6));
    EqualBits equalBits = new EqualBits();
    for (int i = 0; i < 150; i++) {
      Term word = randomWord(variable, 5);
      assertThat(values(equalBits.representative(word), variable))
          .isEqualTo(values(word, variable));
    }
  }
}
