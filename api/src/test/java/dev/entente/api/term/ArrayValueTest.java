package dev.entente.api.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrayValueTest {
  private final Sort bits = Sort.array(Sort.BOOL, Sort.BOOL);

  @Test
  void storesThatCoverAFiniteDomainMakeAConstantArray() {
    Term none = Terms.apply(new ConstantArray(bits), Terms.FALSE);
    Term all = Terms.store(Terms.store(none, Terms.TRUE, Terms.TRUE), Terms.FALSE, Terms.TRUE);
    assertThat(Model.EMPTY.evaluate(all))
        .isSameAs(Terms.apply(new ConstantArray(bits), Terms.TRUE));
  }

  @Test
  void aFiniteArraySortEnumeratesAllItsValues() {
    Sort nested = Sort.array(bits, Sort.BOOL);
    assertThat(Domains.UNBOUNDED.size(nested)).isEqualTo(16);
    assertThat(IntStream.range(0, 16).mapToObj(i -> Domains.UNBOUNDED.value(nested, i)))
        .doesNotHaveDuplicates();
  }

  @Test
  void anArraySortIsFiniteOnceItsDeclaredIndexSortIs() {
    Sort index = Sort.declare("K");
    assertThat(Domains.UNBOUNDED.size(Sort.array(index, Sort.BOOL))).isEqualTo(Domains.INFINITE);
    assertThat(Domains.UNBOUNDED.bounding(index, 3).size(Sort.array(index, Sort.BOOL)))
        .isEqualTo(8);
  }

  @Test
  void aValuePrintsAsItsTerm() {
    Term array =
        Terms.store(Terms.apply(new ConstantArray(bits), Terms.FALSE), Terms.TRUE, Terms.TRUE);
    assertThat(ArrayValue.read(array)).hasToString(array.toString());
  }
}
