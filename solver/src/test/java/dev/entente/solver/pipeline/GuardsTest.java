package dev.entente.solver.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class GuardsTest {
  private final Guards guards = new Guards();

  @Test
  void onlyTheUntrackedAssertionsOutsideAllScopesNeedNoGuard() {
    assertThat(guards.ofScope(0).isPermanent()).isTrue();
    assertThat(guards.newTracked(0, "name").isPermanent()).isFalse();
    assertThat(guards.ofScope(1).isPermanent()).isFalse();
  }

  @Test
  void aPopDropsTheGuardsOfItsScopesAndCountsTheirTerms() {
    guards.ofScope(1).literal = 10;
    guards.newTracked(1, "kept").literal = 12;
    guards.ofScope(3).literal = 14;
    guards.ofScope(3).terms = 5;
    Guards.Guard popped = guards.newTracked(3, "popped");
    popped.literal = 16;
    popped.terms = 2;

    assertThat(guards.popTo(2)).isEqualTo(7);
    assertThat(guards.innermostLiteral()).isEqualTo(10);
    assertThat(guards.trackedNames()).containsExactly(Map.entry(12, "kept"));
  }
}
