package dev.entente.solver.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.PlainEnvironment;
import org.junit.jupiter.api.Test;

class RebuildRuleTest {
  private final PlainEnvironment environment = new PlainEnvironment();
  private final RebuildRule rule = new RebuildRule(environment);

  private int checksUntilDue(long workOfEach) {
    int checks = 0;
    for (; checks < 1000 && !rule.isDue(); checks++) {
      rule.beginCheck();
      environment.spend(workOfEach);
    }
    return checks;
  }

  private void popped(long live, long dead) {
    rule.addLive(live + dead);
    rule.markPopped(dead);
  }

  @Test
  void aFewDeadTermsAreNeverWorthARebuild() {
    popped(10, 150);
    assertThat(checksUntilDue(1000)).isEqualTo(1000);
  }

  @Test
  void deadTermsCauseARebuildOnceTheyHaveCostAsMuch() {
    popped(1000, 1000);
    assertThat(checksUntilDue(1000)).isBetween(9, 12);
  }

  @Test
  void trivialChecksPutTheRebuildOff() {
    popped(1000, 1000);
    assertThat(checksUntilDue(1)).isGreaterThan(500);
  }

  @Test
  void aHardCheckAmongMostlyDeadTermsCausesOneAtOnce() {
    popped(50, 100);
    assertThat(checksUntilDue(1_000_000)).isEqualTo(1);
  }
}
