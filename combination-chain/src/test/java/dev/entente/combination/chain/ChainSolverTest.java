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
    Stage stage = new Stage(CHAIN, eq(X, Z));
    assertThat(stage.settle(eq(X, Y), eq(Y, Z))).isEqualTo(Verdict.CONSISTENT);
    assertThat(stage.label(eq(X, Z))).containsExactly(1, 0);
    assertThat(stage.label(eq(X, Y))).containsExactly(4, 3);
    assertThat(stage.reasons(eq(X, Z))).containsExactlyInAnyOrder(eq(X, Y), eq(Y, Z));
    assertThat(stage.count("eq.consequences")).isEqualTo(1);
    for (String link : List.of("eq", "dl", "lra")) {
      assertThat(stage.count(link + ".seen")).isEqualTo(2);
      assertThat(stage.count(link + ".filtered")).isEqualTo(1);
    }
  }

  @Test
  void aConstraintThatIsAssignedButStillWaitsIsFilteredToo() {
    Stage stage = new Stage(CHAIN);
    stage.settle(le(X, Y), le(Y, Z), le(X, Z));
    assertThat(stage.label(le(X, Z))).containsExactly(2, 1);
    assertThat(stage.count("lra.seen")).isEqualTo(2);
  }

  @Test
  void aConsequenceOfDifferenceLogicIsAnAntecedentOfEquality() {
    Stage stage = new Stage(CHAIN, eq(X, Y));
    stage.settle(le(X, Y), le(Y, X));
    assertThat(stage.label(eq(X, Y))).containsExactly(2, 1);
    assertThat(stage.count("eq.seen")).isEqualTo(1);
    assertThat(stage.count("lra.filtered")).isEqualTo(1);
  }

  @Test
  void unitPropagationGoesBeforeTheNextLink() {
    Stage stage = new Stage(CHAIN, le(X, Z));
    assertThat(stage.step(Effort.PARTIAL, GENERAL, le(X, Y), le(Y, Z))).isEqualTo(Verdict.LEMMAS);
    assertThat(stage.label(le(X, Z))).containsExactly(0, 1);
    assertThat(stage.count("lra.seen")).isZero();
  }

  @Test
  void aNegativeCycleSparesTheSimplex() {
    Stage stage = new Stage(CHAIN);
    assertThat(stage.settle(GENERAL, le(X, Y), lt(Y, X))).isEqualTo(Verdict.CONFLICT);
    assertThat(stage.conflictSet()).containsExactlyInAnyOrder(le(X, Y), lt(Y, X));
    assertThat(stage.count("dl.conflicts")).isEqualTo(1);
    assertThat(stage.count("lra.seen")).isZero();
  }

  @Test
  void theLastLinkFindsTheConflictsThatNeedAFilteredConstraint() {
    Stage stage = new Stage(CHAIN, le(X, Z));
    stage.settle(le(X, Y), le(Y, Z));
    assertThat(stage.settle(lt(add(Z, Z), add(X, Y)))).isEqualTo(Verdict.CONFLICT);
    assertThat(stage.count("lra.conflicts")).isEqualTo(1);
  }

  @Test
  void aBacktrackMakesAConsequenceAnOrdinaryConstraintAgain() {
    Stage stage = new Stage(CHAIN, le(X, Z), le(Y, Z));
    stage.settle(le(X, Y));
    stage.push();
    stage.settle(le(Y, Z));
    stage.pop();
    assertThat(stage.label(le(X, Z))).containsExactly(0, 3);
    stage.settle(le(X, Z));
    assertThat(stage.label(le(X, Z))).containsExactly(4, 3);
  }

  @Test
  void theLastLinkHearsTheOutcomeOfItsSplitOnceBeforeAFullCheck() {
    Scripted last = new Scripted(LRA, context -> context.literal(le(X, Z)));
    Stage stage = new Stage(Chain.of(List.of(DL, last)), le(X, Z));
    int outcome = stage.literal(le(X, Z));
    stage.settle(le(X, Y), le(Y, Z));
    assertThat(last.heard).doesNotContain(outcome);
    stage.push();
    stage.step(Effort.FULL);
    stage.step(Effort.FULL);
    assertThat(last.heard).containsOnlyOnce(outcome);
    last.heard.clear();
    stage.pop();
    stage.step(Effort.FULL);
    assertThat(last.heard).containsExactly(outcome);
  }

  @Test
  void theLastLinkHearsItsOwnPropagations() {
    Scripted last = new Scripted(LRA, context -> context.propagate(0));
    new Stage(Chain.of(List.of(DL, last)), GENERAL).settle();
    assertThat(last.heard).containsExactly(0);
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
      Scripted last = new Scripted(new EufTheory(), context -> {});
      Stage stage = new Stage(new EufTheory(), last);
      stage.settle(eq(X, Y), eq(apply(f, X), Z), eq(apply(f, Y), u), not(eq(Z, X)), not(eq(u, X)));
      assertThat(last.heard.contains(stage.literal(not(eq(u, X))))).isEqualTo(internal);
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
    Scripted last = new Scripted(LRA, context -> results.add(context.propagate(0)));
    new Stage(Chain.of(List.of(DL, last))).settle(GENERAL);
    assertThat(results).containsExactly(false);
  }

  @Test
  void aLemmaReachesTheEngineAndItsLinkHearsThatALiteralOfItIsFalse() {
    Scripted last = new Scripted(LRA, context -> context.lemma(0, 2));
    Stage stage = new Stage(Chain.of(List.of(DL, last)), lt(Z, X), GENERAL);
    stage.settle(le(X, Y), le(Y, Z), GENERAL);
    assertThat(stage.lemmas).contains(new int[] {0, 2});
    assertThat(last.heard).doesNotContain(stage.literal(not(lt(Z, X))));
    stage.step(Effort.FULL);
    assertThat(last.heard).contains(stage.literal(not(lt(Z, X))));
  }

  @Test
  void anOutcomeThatWasHeardBelowALevelIsNotRepeatedAfterIt() {
    Scripted last = new Scripted(LRA, context -> context.literal(le(X, Z)));
    Stage stage = new Stage(Chain.of(List.of(DL, last)), le(X, Z));
    stage.settle(le(X, Y), le(Y, Z));
    for (int round = 0; round < 2; round++) {
      stage.push();
      stage.pop();
      stage.step(Effort.FULL);
    }
    assertThat(last.heard).containsOnlyOnce(stage.literal(le(X, Z)));
  }
}
