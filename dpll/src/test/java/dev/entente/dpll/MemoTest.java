package dev.entente.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MemoTest {
  private final Trail trail = new Trail();
  private final Memo memo =
      new Memo(
          trail,
          null,
          new Bench(new HiddenClauses(List.of(), new Random(0)), Options.DEFAULTS, null, null));

  /** A clause of new variables, which the trail falsifies. */
  private IntList falseClause(int size) {
    IntList clause = new IntList();
    for (int i = 0; i < size; i++) {
      clause.add(Literals.positive(trail.addVariable()));
      trail.assign(Literals.negate(clause.last()), Trail.DECISION);
    }
    return clause;
  }

  @Test
  void aFullMemoForgetsItsConflictSetsAndMakesUpNoOther() {
    IntList old = falseClause(1 << 12);
    for (int i = 0; i < 1 << 10; i++) {
      memo.noteConflict(old);
    }
    IntList latest = falseClause(3);
    memo.noteConflict(latest);
    IntList found = new IntList();
    assertThat(memo.refutes(found)).isTrue();
    assertThat(found.toArray()).isEqualTo(latest.toArray());
  }
}
