package dev.entente.theory.euf;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.theory.euf.Fixtures.checkAndPush;
import static dev.entente.theory.euf.Fixtures.constant;
import static dev.entente.theory.euf.Fixtures.f;
import static dev.entente.theory.euf.Fixtures.objections;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import dev.entente.theory.euf.extension.Reason;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ExtensionTest {
  private final Term a = constant("a");
  private final Term b = constant("b");
  private final Term c = constant("c");
  private final ToyTheory plain = ToyTheory.plain("plain");

  private static TheoryDriver<?> withEuf(Theory theory) {
    return TheoryDriver.of(new EufTheory().mergedWith(theory).orElseThrow());
  }

  private static TheoryDriver<?> extendedBy(BiFunction<EGraph, TheoryContext, Extension> maker) {
    return withEuf(new ToyTheory("toy", maker));
  }

  /** Runs an extension that does something in each full check, and answers CONSISTENT. */
  private static TheoryDriver<?> inFullChecks(BiConsumer<EGraph, TheoryContext> action) {
    return extendedBy(
        (graph, context) ->
            new Extension() {
              @Override
              public Verdict check(Effort effort) {
                if (effort == Effort.FULL) {
                  action.accept(graph, context);
                }
                return Verdict.CONSISTENT;
              }
            });
  }

  @Test
  void aMergedTheoryHasTheNamesAndSignaturesOfItsParts() {
    Theory two = new EufTheory().mergedWith(plain).orElseThrow();
    Theory three = Successors.THEORY.mergedWith(two).orElseThrow();
    assertThat(three.name()).isEqualTo("successors+euf+plain");
    assertThat(three.signatures())
        .containsExactly(Successors.THEORY, Signatures.UNINTERPRETED, plain);
    assertThat(three.options())
        .containsExactly(EufTheory.DYNAMIC_LEMMAS, EufTheory.VALUE_PRECEDENCE);
    assertThat(three.traits()).isEmpty();
  }

  @Test
  void aTheoryOffTheGraphOrOfTheSameSignatureIsNotMerged() {
    assertThat(plain.mergedWith(new EqTheory())).isEmpty();
    assertThat(plain.mergedWith(plain)).isEmpty();
  }

  @Test
  void aloneAnExtensionTakesDeclaredFunctionsForVariables() {
    TheoryDriver<?> driver = TheoryDriver.of(plain);
    driver.assume(eq(a, b));
    driver.assume(not(eq(plain.apply("g", f(a)), plain.apply("g", f(b)))));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    driver.assume(not(eq(plain.apply("g", a), plain.apply("g", b))));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONFLICT);
  }

  @Test
  void theValuesOfAnExtensionDifferAndStandInTheModel() {
    TheoryDriver<?> driver = withEuf(plain);
    int red = driver.assume(eq(a, plain.apply("red")));
    int green = driver.assume(eq(b, plain.apply("green")));
    driver.check(Effort.FULL);
    assertThat(driver.model().evaluate(b)).isEqualTo(plain.apply("green"));
    TheoryDriver<?> refuted = withEuf(plain);
    List.of(red, green).forEach(literal -> refuted.assume(driver.formula(literal)));
    refuted.assume(eq(a, b));
    assertThat(refuted.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
  }

  @Test
  void anExtensionThatOverridesNothingObjectsToEveryUnion() {
    TheoryDriver<?> driver = withEuf(plain);
    List.of(a, b, c).forEach(driver.solver()::share);
    driver.check(Effort.FULL);
    assertThat(objections(driver, 0, 0, 0)).containsExactly(Set.of(0, 1), Set.of(0, 2));
  }

  @Test
  void aMergeForANodeOfAnUndoneLevelIsMadeAgain() {
    ToyTheory theory = Successors.THEORY;
    TheoryDriver<?> driver = withEuf(theory);
    int successor = driver.assume(eq(a, theory.apply("succ", b)));
    checkAndPush(driver);
    int late = driver.register(eq(theory.apply("pred", a), b));
    driver.check(Effort.PARTIAL);
    driver.backtrackTo(0);
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(late)).containsExactly(successor);
  }

  @Test
  void aMergeInAFullCheckIsClosedUnderCongruence() {
    TheoryDriver<?> driver =
        inFullChecks((graph, context) -> graph.merge(graph.node(a), graph.node(b), new Reason()));
    int differ = driver.assume(not(eq(f(a), f(b))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.checkOnce(Effort.FULL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactly(differ);
  }

  @Test
  void aLemmaOrANewBooleanArgumentKeepsAFullCheckOpen() {
    Term p = Terms.constant("p", Sort.BOOL);
    assertThat(inFullChecks((graph, context) -> context.lemma(eq(a, b))).checkOnce(Effort.FULL))
        .isEqualTo(Verdict.LEMMAS);
    assertThat(inFullChecks((graph, context) -> graph.node(f(p))).checkOnce(Effort.FULL))
        .isEqualTo(Verdict.LEMMAS);
  }

  @Test
  void aDisequalityIsReportedWithTheLiteralThatAReasonCanCite() {
    // In a sort of two values, what differs from a is b.
    TheoryDriver<?> driver =
        extendedBy(
            (graph, context) ->
                new Extension() {
                  @Override
                  public void onDisequality(int one, int other, int literal) {
                    if (one == graph.node(a) || other == graph.node(a)) {
                      int rest = one == graph.node(a) ? other : one;
                      graph.merge(rest, graph.node(b), new Reason().literal(literal));
                    }
                  }
                });
    int follows = driver.register(eq(f(b), f(c)));
    int differ = driver.assume(not(eq(a, c)));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(follows)).containsExactly(differ);
  }

  @Test
  void aConflictHoldsTheLiteralsBehindItsEqualitiesAndDisequalities() {
    TheoryDriver<?> driver =
        inFullChecks(
            (graph, context) -> {
              Reason reason = new Reason().equal(graph.node(f(a)), graph.node(f(b)));
              graph.explainApart(graph.node(a), graph.node(c), reason.literals());
              graph.conflict(reason);
            });
    int equal = driver.assume(eq(a, b));
    int differ = driver.assume(not(eq(b, c)));
    driver.assume(eq(f(a), f(c)));
    driver.register(eq(f(b), c));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(equal, differ);
  }

  @Test
  void aReasonThatDoesNotHoldIsRefused() {
    TheoryDriver<?> unequal =
        inFullChecks(
            (graph, context) -> graph.conflict(new Reason().equal(graph.node(a), graph.node(b))));
    assertThatThrownBy(() -> unequal.check(Effort.FULL))
        .hasMessage("a and b are not known to be equal");
    TheoryDriver<?> unassumed =
        inFullChecks((graph, context) -> graph.conflict(new Reason().literal(6)));
    assertThatThrownBy(() -> unassumed.check(Effort.FULL)).hasMessageContaining("not assumed");
  }

  @Test
  void aMergeThatBacktrackingWouldLoseIsRefused() {
    TheoryDriver<?> driver =
        extendedBy(
            (graph, context) ->
                new Extension() {
                  @Override
                  public void onNode(int node) {
                    graph.merge(node, node, new Reason());
                  }
                });
    assertThatThrownBy(() -> driver.check(Effort.PARTIAL)).hasMessageContaining("only in onEnter");
  }

  @Test
  void aPropagationThatTheGraphCouldNotExplainIsRefused() {
    TheoryDriver<?> driver = inFullChecks((graph, context) -> context.propagate(0));
    assertThatThrownBy(() -> driver.check(Effort.FULL)).hasMessageContaining("EGraph.merge");
  }
}
