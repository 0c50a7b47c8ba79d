package dev.entente.theory.bv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Model;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.BitVectorSignature;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class SemanticsTest {
  private static final byte[] SAMPLES = {0, 1, 2, 7, 8, 11, 12, 64, 127, -1, -2, -11, -127, -128};

  private static void assertGives(Term term, int expected) {
    assertThat((byte) BitVectors.signedLongValue(Model.EMPTY.evaluate(term)))
        .as("%s", term)
        .isEqualTo((byte) expected);
  }

  private static void assertGives(Term formula, boolean expected) {
    assertThat(Model.EMPTY.evaluate(formula)).as("%s", formula).isEqualTo(Terms.bool(expected));
  }

  @Test
  void operationsOnBytesAgreeWithJava() {
    for (byte a : SAMPLES) {
      for (byte b : SAMPLES) {
        Term x = BitVectors.value(a, 8);
        Term y = BitVectors.value(b, 8);
        int u = Byte.toUnsignedInt(a);
        int v = Byte.toUnsignedInt(b);
        assertGives(BitVectors.unsignedDivide(x, y), b == 0 ? -1 : u / v);
        assertGives(BitVectors.unsignedRemainder(x, y), b == 0 ? a : u % v);
        assertGives(BitVectors.signedDivide(x, y), b != 0 ? a / b : a < 0 ? 1 : -1);
        assertGives(BitVectors.signedRemainder(x, y), b == 0 ? a : a % b);
        assertGives(BitVectors.signedModulo(x, y), b == 0 ? a : Math.floorMod(a, b));
        assertGives(BitVectors.shiftLeft(x, y), u << Math.min(v, 8));
        assertGives(BitVectors.unsignedShiftRight(x, y), u >>> Math.min(v, 8));
        assertGives(BitVectors.signedShiftRight(x, y), a >> Math.min(v, 8));
        assertGives(BitVectors.rotateLeft(x, v), (u << (v % 8)) | (u >>> (8 - v % 8)));
        assertGives(BitVectors.nand(x, y), ~(a & b));
        assertGives(BitVectors.nor(x, y), ~(a | b));
        assertGives(BitVectors.xnor(x, y), ~(a ^ b));
        assertGives(BitVectors.unsignedLt(x, y), u < v);
        assertGives(BitVectors.unsignedLe(x, y), u <= v);
        assertGives(BitVectors.unsignedGt(x, y), u > v);
        assertGives(BitVectors.unsignedGe(x, y), u >= v);
        assertGives(BitVectors.signedLt(x, y), a < b);
        assertGives(BitVectors.signedLe(x, y), a <= b);
        assertGives(BitVectors.signedGt(x, y), a > b);
        assertGives(BitVectors.signedGe(x, y), a >= b);
        assertGives(BitVectors.unsignedAddOverflows(x, y), u + v > 255);
        assertGives(BitVectors.unsignedSubtractOverflows(x, y), u < v);
        assertGives(BitVectors.unsignedMultiplyOverflows(x, y), u * v > 255);
        assertGives(BitVectors.signedAddOverflows(x, y), a + b != (byte) (a + b));
        assertGives(BitVectors.signedSubtractOverflows(x, y), a - b != (byte) (a - b));
        assertGives(BitVectors.signedMultiplyOverflows(x, y), a * b != (byte) (a * b));
        assertGives(BitVectors.signedDivideOverflows(x, y), a == -128 && b == -1);
        assertGives(Terms.eq(BitVectors.signedToInteger(x), Terms.integer(a)), true);
        assertGives(Terms.eq(BitVectors.unsignedToInteger(x), Terms.integer(u)), true);
        assertGives(BitVectors.fromInteger(Terms.integer((long) a * b), 8), a * b);
      }
    }
  }

  @Test
  void aWidthIsPositiveAndLimited() {
    assertThatThrownBy(() -> BitVectors.sort(0)).isInstanceOf(SortException.class);
    Term widest = Terms.constant("widest", BitVectors.sort(BitVectors.MAX_WIDTH));
    assertThatThrownBy(() -> BitVectors.repeat(widest, Integer.MAX_VALUE))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessage("a bit-vector may have at most 65536 bits");
  }

  @Test
  void aMisspeltIndexedSymbolGetsAnErrorThatNamesTheMistake() {
    assertThatThrownBy(() -> BitVectorSignature.INSTANCE.indexedSymbol("bv-1", List.of("8")))
        .hasMessageContaining("cannot be negative");
    assertThatThrownBy(() -> BitVectorSignature.INSTANCE.indexedSymbol("bv2int", List.of("8")))
        .hasMessage("bv2int takes no index");
  }

  @Test
  void aValueIsReadAsALongWithOrWithoutItsSign() {
    assertThat(BitVectors.signedLongValue(BitVectors.value(255, 8))).isEqualTo(-1);
    assertThat(BitVectors.unsignedLongValue(BitVectors.value(255, 8))).isEqualTo(255);
    assertThat(BitVectors.unsignedLongValue(BitVectors.value(-1, 64))).isEqualTo(-1);
    assertThatThrownBy(() -> BitVectors.unsignedLongValue(BitVectors.value(-1, 65)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(BitVectors.signedLongValue(BitVectors.value(Long.MIN_VALUE, 68)))
        .isEqualTo(Long.MIN_VALUE);
    Term tooLarge = BitVectors.value(BigInteger.ONE.shiftLeft(63), 68);
    assertThatThrownBy(() -> BitVectors.signedLongValue(tooLarge))
        .hasMessage("#x08000000000000000 needs more than 64 bits");
  }
}
