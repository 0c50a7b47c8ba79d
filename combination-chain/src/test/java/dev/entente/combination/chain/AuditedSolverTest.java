package dev.entente.combination.chain;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.combination.chain.Constraints.DL;
import static dev.entente.combination.chain.Constraints.GENERAL;
import static dev.entente.combination.chain.Constraints.LRA;
import static dev.entente.combination.chain.Constraints.X;
import static dev.entente.combination.chain.Constraints.Y;
import static dev.entente.combination.chain.Constraints.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.Dpll;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Each of the six properties is broken by a faulty link, and the audit names it. */
class AuditedSolverTest {
  /** It follows from x <= y <= z <= x, but no partial check sees that. */
  private static final Term MEAN = eq(add(X, Y), add(Z, Z));

  private ChainDriver driver;

  private void start(Theory first, Theory last, Term... atoms) {
    driver =
        new ChainDriver(
            Chain.of(List.of(DL, LRA)).audited(List.of(first, last), new Dpll()), atoms);
  }

  private static void assertBreaks(String link, int property, ThrowingCallable run) {
    assertThatExceptionOfType(ContractException.class)
        .isThrownBy(run)
        .withMessageContaining("property " + property + ",")
        .matches(
            violation ->
                violation.theory().equals(link) && violation.clause() == ContractClause.CHAINS);
  }

  private static Theory idle(Theory language) {
    return new ScriptedLink(language, context -> {});
  }

  /** Reports the first atom as a consequence. */
  private static void claimFirstAtom(TheoryContext context) {
    context.propagate(0);
  }

  @Test
  void soundLinksKeepAllSix() {
    start(DL, LRA, le(X, Z));
    driver.settle(le(X, Y), le(Y, Z), GENERAL);
    assertThat(driver.step(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.count("lra.filtered")).isEqualTo(1);
  }

  @Test
  void anUnassignedConstraintMayNotBeInABasis() {
    start(new ScriptedLink(DL, context -> driver.solver().labels.assume(0)), LRA, GENERAL);
    assertBreaks("lra", 1, () -> driver.settle());
  }

  @Test
  void aLinkMayNotOverlookACycleInItsBasis() {
    start(idle(DL), idle(LRA));
    assertBreaks("dl", 2, () -> driver.settle(le(X, Y), lt(Y, X)));
  }

  @Test
  void aFinalAssignmentMayNotHideAConflictThatOnlyASplitShows() {
    start(DL, idle(LRA));
    assertThat(driver.settle(le(X, Y), le(Y, Z), le(Z, X), not(MEAN)))
        .isEqualTo(Verdict.CONSISTENT);
    assertBreaks("lra", 3, () -> driver.step(Effort.FULL));
  }

  @Test
  void aLinkMayNotFilterWhatDoesNotFollow() {
    start(new ScriptedLink(DL, AuditedSolverTest::claimFirstAtom), LRA, le(X, Z));
    assertBreaks("dl", 4, () -> driver.settle(le(X, Y)));
  }

  @Test
  void aConsequenceOutsideTheLanguageOfItsLinkGetsNoRole() {
    start(new ScriptedLink(DL, AuditedSolverTest::claimFirstAtom), LRA, GENERAL);
    assertBreaks("dl", 5, () -> driver.settle());
  }

  @Test
  void aFinalAssignmentMayNotDenyAConsequence() {
    start(DL, new ScriptedLink(LRA, AuditedSolverTest::claimFirstAtom), MEAN);
    assertBreaks("lra", 6, () -> driver.step(Effort.FULL, le(X, Y), le(Y, Z), le(Z, X), not(MEAN)));
  }
}
