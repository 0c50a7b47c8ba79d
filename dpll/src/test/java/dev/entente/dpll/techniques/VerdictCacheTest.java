package dev.entente.dpll.techniques;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.Conflict;
import org.junit.jupiter.api.Test;

class VerdictCacheTest {
  private final Trail trail = new Trail();
  private final VerdictCache cache =
      new VerdictCache(
          trail, new Variables(trail, new VariableOrder(trail, 0)), new PlainEnvironment());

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
  void aFullCacheForgetsItsConflictSetsAndMakesUpNoOther() {
    IntList old = falseClause(1 << 12);
    for (int i = 0; i < 1 << 10; i++) {
      cache.noteConflict(old);
    }
    IntList latest = falseClause(3);
    cache.noteConflict(latest);
    Conflict found = new Conflict();
    assertThat(cache.findsConflict(found)).isTrue();
    assertThat(found.clause().toArray()).isEqualTo(latest.toArray());
  }
}
