package dev.entente.dpll.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.dpll.assignment.Trail;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TargetPhasesTest {
  private final Trail trail = new Trail();
  private final TargetPhases targets = new TargetPhases(trail, true);

  private void conflictAfter(int... decisions) {
    for (int decision : decisions) {
      trail.openLevel();
      trail.assign(decision, Trail.DECISION);
    }
    targets.noteConflict(0);
    trail.backtrackTo(0);
  }

  private int[] signs() {
    return IntStream.of(0, 2, 4).map(targets::preferredSign).toArray();
  }

  @Test
  void aShorterAssignmentBecomesTheTargetOnlyAfterARestart() {
    IntStream.range(0, 3).forEach(i -> trail.addVariable());
    conflictAfter(1, 3, 5);
    assertThat(signs()).containsExactly(1, 3, 4);

    conflictAfter(0, 2);
    assertThat(signs()).containsExactly(1, 3, 4);

    targets.noteRestart();
    conflictAfter(0, 2);
    assertThat(signs()).containsExactly(0, 3, 4);

    targets.forget();
    assertThat(signs()).containsExactly(0, 2, 4);
  }
}
