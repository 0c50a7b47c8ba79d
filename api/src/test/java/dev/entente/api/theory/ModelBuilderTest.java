package dev.entente.api.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelBuilderTest {
  private final ModelBuilder builder = new ModelBuilder();
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);

  @Test
  void aClassWithoutAValueGetsOneThatNoOtherHas() {
    builder.equate(Terms.apply(f, x), y);
    builder.assign(x, Terms.integer(0));
    Model model = builder.build();
    assertThat(model.evaluate(Terms.apply(f, Terms.integer(0))))
        .isSameAs(model.evaluate(y))
        .isNotSameAs(Terms.integer(0));
    assertThat(model.constants()).containsOnlyKeys(x, y);
    assertThat(model.functions()).containsOnlyKeys(f);
  }

  @Test
  void aDeferredValueSeesThoseThatWereAssignedLater() {
    Term a = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    builder.equate(a, a);
    builder.defer(
        a.sort(),
        () -> builder.assign(a, Terms.apply(new ConstantArray(a.sort()), builder.valueOf(x))));
    builder.assign(x, Terms.integer(7));
    assertThat(builder.build().evaluate(Terms.select(a, y))).isSameAs(Terms.integer(7));
  }

  @Test
  void twoValuesForOneClassAreAFault() {
    builder.assign(x, Terms.integer(1));
    builder.assign(y, Terms.integer(2));
    assertThatThrownBy(() -> builder.equate(x, y)).hasMessageContaining("two values");
  }

  @Test
  void aTermOfALemmaHasTheValueOfItsRewrittenForm() {
    Term array = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    Term asWritten = Terms.apply(f, Terms.select(Terms.store(array, y, x), y));
    builder.assign(Terms.apply(f, x), Terms.integer(7));
    assertThat(builder.assignedValue(asWritten)).contains(Terms.integer(7));
    assertThat(builder.valueOf(asWritten)).isSameAs(Terms.integer(7));
  }
}
