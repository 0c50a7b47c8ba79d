package dev.entente.combination.chain;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.combination.chain.Constraints.DL;
import static dev.entente.combination.chain.Constraints.EQ;
import static dev.entente.combination.chain.Constraints.GENERAL;
import static dev.entente.combination.chain.Constraints.LRA;
import static dev.entente.combination.chain.Constraints.X;
import static dev.entente.combination.chain.Constraints.Y;
import static dev.entente.combination.chain.Constraints.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.EufTheory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainSolverTest {
  private static final Theory CHAIN = Chain.of(List.of(EQ, DL, LRA));

  @Test
  void aConsequenceOfEqualityReachesNoLink() {
    ChainDriver driver = new ChainDriver(CHAIN, eq(X, Z));
    assertThat(driver.settle(eq(X, Y), eq(Y, Z))).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.label(eq(X, Z))).containsExactly(1, 0);
    assertThat(driver.label(eq(X, Y))).containsExactly(4, 3);
    assertThat(driver.explain(driver.literal(eq(X, Z))))
        .containsExactlyInAnyOrder(driver.literal(eq(X, Y)), driver.literal(eq(Y, Z)));
    assertThat(driver.count("eq.consequences")).isEqualTo(1);
    for (String link : List.of("eq", "dl", "lra")) {
      assertThat(driver.count(link + ".seen")).isEqualTo(2);
      assertThat(driver.count(link + ".filtered")).isEqualTo(1);
    }
  }

  @Test
  void aConstraintThatIsAssignedButStillWaitsIsFilteredToo() {
    ChainDriver driver = new ChainDriver(CHAIN);
    driver.settle(le(X, Y), le(Y, Z), le(X, Z));
    assertThat(driver.label(le(X, Z))).containsExactly(2, 1);
    assertThat(driver.count("lra.seen")).isEqualTo(2);
  }

  @Test
  void aConsequenceOfDifferenceLogicIsAnAntecedentOfEquality() {
    ChainDriver driver = new ChainDriver(CHAIN, eq(X, Y));
    driver.settle(le(X, Y), le(Y, X));
    assertThat(driver.label(eq(X, Y))).containsExactly(2, 1);
    assertThat(driver.count("eq.seen")).isEqualTo(1);
    assertThat(driver.count("lra.filtered")).isEqualTo(1);
  }

  @Test
  void unitPropagationGoesBeforeTheNextLink() {
    ChainDriver driver = new ChainDriver(CHAIN, le(X, Z));
    assertThat(driver.step(Effort.PARTIAL, GENERAL, le(X, Y), le(Y, Z))).isEqualTo(Verdict.LEMMAS);
    assertThat(driver.label(le(X, Z))).containsExactly(0, 1);
    assertThat(driver.count("lra.seen")).isZero();
  }

  @Test
  void aNegativeCycleNeverReachesTheSimplex() {
    ChainDriver driver = new ChainDriver(CHAIN);
    assertThat(driver.settle(GENERAL, le(X, Y), lt(Y, X))).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.formulas(driver.conflictSet())).containsExactlyInAnyOrder(le(X, Y), lt(Y, X));
    assertThat(driver.count("dl.conflicts")).isEqualTo(1);
    assertThat(driver.count("lra.seen")).isZero();
  }

  @Test
  void theLastLinkFindsTheConflictsThatNeedAFilteredConstraint() {
    ChainDriver driver = new ChainDriver(CHAIN, le(X, Z));
    driver.settle(le(X, Y), le(Y, Z));
    assertThat(driver.settle(lt(add(Z, Z), add(X, Y)))).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.count("lra.conflicts")).isEqualTo(1);
  }

  @Test
  void aBacktrackMakesAConsequenceAnOrdinaryConstraintAgain() {
    ChainDriver driver = new ChainDriver(CHAIN, le(X, Z), le(Y, Z));
    driver.settle(le(X, Y));
    driver.pushLevel();
    driver.settle(le(Y, Z));
    driver.backtrackTo(0);
    assertThat(driver.label(le(X, Z))).containsExactly(0, 3);
    driver.settle(le(X, Z));
    assertThat(driver.label(le(X, Z))).containsExactly(4, 3);
  }

  @Test
  void theLastLinkIsGivenTheOutcomeOfItsSplitOnceBeforeAFullCheck() {
    ScriptedLink last = new ScriptedLink(LRA, context -> context.literal(le(X, Z)));
    ChainDriver driver = new ChainDriver(Chain.of(List.of(DL, last)), le(X, Z));
    int outcome = driver.literal(le(X, Z));
    driver.settle(le(X, Y), le(Y, Z));
    assertThat(last.assumed).doesNotContain(outcome);
    driver.pushLevel();
    driver.step(Effort.FULL);
    driver.step(Effort.FULL);
    assertThat(last.assumed).containsOnlyOnce(outcome);
    last.assumed.clear();
    driver.backtrackTo(0);
    driver.step(Effort.FULL);
    assertThat(last.assumed).containsExactly(outcome);
  }

  @Test
  void theLastLinkIsGivenItsOwnPropagations() {
    ScriptedLink last = new ScriptedLink(LRA, context -> context.propagate(0));
    new ChainDriver(Chain.of(List.of(DL, last)), GENERAL).settle();
    assertThat(last.assumed).containsExactly(0);
  }

  @Test
  void nothingIsFilteredByTheCongruenceOfAWitnessThatTheLastLinkMayTakeForAVariable() {
    for (boolean internal : List.of(true, false)) {
      List<Sort> reals = List.of(Sort.REAL);
      FunctionSymbol f =
          internal
              ? FunctionSymbol.internal("f", reals, Sort.REAL)
              : FunctionSymbol.declare("f", reals, Sort.REAL);
      Term u = constant("u", Sort.REAL);
      ScriptedLink last = new ScriptedLink(new EufTheory(), context -> {});
      ChainDriver driver = new ChainDriver(new EufTheory(), last);
      driver.settle(eq(X, Y), eq(apply(f, X), Z), eq(apply(f, Y), u), not(eq(Z, X)), not(eq(u, X)));
      assertThat(last.assumed.contains(driver.literal(not(eq(u, X))))).isEqualTo(internal);
    }
  }

  @Test
  void anEqualityOfVariablesStaysWholeOnlyForALinkOfEquality() {
    Rewriter rewriter = Rewriter.simplifying();
    Term sum = eq(add(X, Y), Z);
    assertThat(CHAIN.encode(eq(X, Y), rewriter)).isEqualTo(eq(X, Y));
    assertThat(CHAIN.encode(sum, rewriter)).isEqualTo(LRA.encode(sum, rewriter));
    assertThat(Chain.of(List.of(DL, LRA)).encode(eq(X, Y), rewriter)).isNotEqualTo(eq(X, Y));
  }

  @Test
  void aLinkIsToldThatAConstraintWasTrueAlreadyAndNeedsNoExplanation() {
    List<Boolean> results = new ArrayList<>();
    ScriptedLink last = new ScriptedLink(LRA, context -> results.add(context.propagate(0)));
    new ChainDriver(Chain.of(List.of(DL, last))).settle(GENERAL);
    assertThat(results).containsExactly(false);
  }

  @Test
  void aLemmaReachesTheEngineAndItsLinkIsToldThatALiteralOfItIsFalse() {
    ScriptedLink last = new ScriptedLink(LRA, context -> context.lemma(0, 2));
    ChainDriver driver = new ChainDriver(Chain.of(List.of(DL, last)), lt(Z, X), GENERAL);
    driver.settle(le(X, Y), le(Y, Z), GENERAL);
    assertThat(driver.lemmas()).contains(List.of(0, 2));
    assertThat(last.assumed).doesNotContain(driver.literal(not(lt(Z, X))));
    driver.step(Effort.FULL);
    assertThat(last.assumed).contains(driver.literal(not(lt(Z, X))));
  }

  @Test
  void anOutcomeThatWasGivenBelowALevelIsNotRepeatedAfterIt() {
    ScriptedLink last = new ScriptedLink(LRA, context -> context.literal(le(X, Z)));
    ChainDriver driver = new ChainDriver(Chain.of(List.of(DL, last)), le(X, Z));
    driver.settle(le(X, Y), le(Y, Z));
    for (int round = 0; round < 2; round++) {
      driver.pushLevel();
      driver.backtrackTo(0);
      driver.step(Effort.FULL);
    }
    assertThat(last.assumed).containsOnlyOnce(driver.literal(le(X, Z)));
  }
}
