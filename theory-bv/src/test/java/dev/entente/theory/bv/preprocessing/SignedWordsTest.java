package dev.entente.theory.bv.preprocessing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.BitVectors;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SignedWordsTest {
  private static final Term X = Terms.constant("x", BitVectors.sort(3));

  private final Random random = new Random(1);

  private Term randomInteger(int depth) {
    if (depth == 0) {
      return switch (random.nextInt(3)) {
        case 0 -> BitVectors.unsignedToInteger(X);
        case 1 -> BitVectors.signedToInteger(X);
        default -> Terms.integer(random.nextInt(17) - 8);
      };
    }
    Term left = randomInteger(depth - 1);
    Term right = randomInteger(random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> Terms.apply(Arithmetic.ADD, left, right);
      case 1 -> Terms.apply(Arithmetic.ADD, left, right, left);
      case 2 -> Terms.apply(Arithmetic.MULTIPLY, left, right);
      case 3 -> Terms.apply(Arithmetic.DIV, left, Terms.integer(1 + random.nextInt(9)));
      default -> Terms.ite(Terms.le(left, right), left, right);
    };
  }

  @Test
  void theWordOfAnIntegerTermHasItsValueEverywhere() {
    for (int round = 0; round < 400; round++) {
      Term integer = randomInteger(1 + round % 3);
      Term word = new SignedWords().valueOf(integer).orElseThrow().word();
      Term agree = Terms.eq(BitVectors.signedToInteger(word), integer);
      for (int x = 0; x < 8; x++) {
        Term instance = agree.substitute(Map.of(X, BitVectors.value(x, 3)));
        assertThat(Model.EMPTY.evaluate(instance)).as("%s", instance).isEqualTo(Terms.TRUE);
      }
    }
  }

  @Test
  void aTermWithAnIntegerVariableHasNoWord() {
    Term sum =
        Terms.apply(Arithmetic.ADD, BitVectors.unsignedToInteger(X), Terms.constant("n", Sort.INT));
    assertThat(new SignedWords().valueOf(sum)).isEmpty();
  }
}
