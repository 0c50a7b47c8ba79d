package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.UFManager;

class InterpolationTest extends OnEachBackend {
  private BooleanFormula less(String left, String right) {
    return integers.lessThan(integers.makeVariable(left), integers.makeVariable(right));
  }

  private <T> List<T> refute(InterpolatingProverEnvironment<T> prover, List<BooleanFormula> parts)
      throws Exception {
    List<T> handles = new ArrayList<>();
    for (BooleanFormula part : parts) {
      handles.add(prover.push(part));
    }
    assertThat(prover.isUnsat()).isTrue();
    return handles;
  }

  private <T> BooleanFormula ofPair(
      InterpolatingProverEnvironment<T> prover, BooleanFormula first, BooleanFormula second)
      throws Exception {
    try (prover) {
      return prover.getInterpolant(refute(prover, List.of(first, second)).subList(0, 1));
    }
  }

  /** Without a shape, the interpolants of a sequence. */
  private <T> List<BooleanFormula> ofTree(
      InterpolatingProverEnvironment<T> prover, List<BooleanFormula> parts, int... shape)
      throws Exception {
    try (prover) {
      List<T> handles = refute(prover, parts);
      return shape.length == 0
          ? prover.getSeqInterpolants0(handles)
          : prover.getTreeInterpolants0(handles, shape);
    }
  }

  @Test
  void anInterpolantSeparatesTwoFormulasInTheirCommonVariables() throws Exception {
    IntegerFormula half = integers.makeVariable("half");
    BooleanFormula even = integers.equal(x, integers.multiply(number(2), half));
    BooleanFormula odd =
        integers.equal(x, integers.add(integers.multiply(number(2), y), number(1)));
    BooleanFormula interpolant = ofPair(context.newProverEnvironmentWithInterpolation(), even, odd);
    assertThat(formulas.extractVariables(interpolant)).containsOnlyKeys("x");
    assertValid(booleans.implication(even, interpolant));
    assertThat(isUnsat(interpolant, odd)).isTrue();
  }

  @Test
  void anInterpolantMayNeedAFunction() throws Exception {
    UFManager functions = formulas.getUFManager();
    FunctionDeclaration<IntegerFormula> f =
        functions.declareUF("f", FormulaType.IntegerType, FormulaType.IntegerType);
    IntegerFormula z = integers.makeVariable("z");
    BooleanFormula first = booleans.and(integers.equal(x, z), is(functions.callUF(f, x), 0));
    BooleanFormula second = booleans.and(integers.equal(y, z), is(functions.callUF(f, y), 1));
    BooleanFormula interpolant =
        ofPair(context.newProverEnvironmentWithInterpolation(), first, second);
    assertThat(formulas.extractVariablesAndUFs(interpolant)).containsOnlyKeys("f", "z");
    assertValid(booleans.implication(first, interpolant));
    assertThat(isUnsat(interpolant, second)).isTrue();
  }

  @Test
  void eachInterpolantOfASequenceFollowsFromTheOneBefore() throws Exception {
    List<BooleanFormula> cycle = List.of(less("a", "b"), less("b", "c"), less("c", "a"));
    List<BooleanFormula> found = ofTree(context.newProverEnvironmentWithInterpolation(), cycle);
    assertThat(found).hasSize(2);
    assertValid(booleans.implication(cycle.get(0), found.get(0)));
    assertValid(booleans.implication(booleans.and(found.get(0), cycle.get(1)), found.get(1)));
    assertThat(isUnsat(found.get(1), cycle.get(2))).isTrue();
    assertThat(formulas.extractVariables(found.get(1))).containsOnlyKeys("a", "c");
  }

  @Test
  void eachInterpolantOfATreeFollowsFromThoseOfItsChildren() throws Exception {
    List<BooleanFormula> parts =
        List.of(less("a", "b"), less("c", "d"), less("d", "e"), less("b", "c"), less("e", "a"));
    // The root has one child, 3, whose children are 0 and 2; and 1 is the child of 2.
    List<BooleanFormula> found =
        ofTree(context.newProverEnvironmentWithInterpolation(), parts, 0, 1, 1, 0, 0);
    assertThat(found).hasSize(4);
    assertValid(booleans.implication(parts.get(0), found.get(0)));
    assertValid(booleans.implication(parts.get(1), found.get(1)));
    assertValid(booleans.implication(booleans.and(found.get(1), parts.get(2)), found.get(2)));
    assertValid(
        booleans.implication(booleans.and(found.get(0), found.get(2), parts.get(3)), found.get(3)));
    assertThat(isUnsat(found.get(3), parts.get(4))).isTrue();
    assertThat(formulas.extractVariables(found.get(2))).containsOnlyKeys("c", "e");
  }

  @Test
  void aSinglePartitionHasNoInterpolant() throws Exception {
    assertThat(ofTree(context.newProverEnvironmentWithInterpolation(), List.of(less("a", "a"))))
        .isEmpty();
  }

  @Test
  void anInterpolantOfRationalsIsAnOrdinaryFormula() throws Exception {
    lackedBy(Backend.PRINCESS);
    BooleanFormula first =
        formulas.parse(
            "(declare-fun r () Real)(declare-fun s () Real)(declare-fun t () Real)"
                + "(assert (and (< (* 3.0 r) t) (< t (- s 0.5))))");
    BooleanFormula second = formulas.parse("(assert (and (< s 0.5) (< 0.0 r)))");
    BooleanFormula interpolant =
        ofPair(context.newProverEnvironmentWithInterpolation(), first, second);
    assertThat(formulas.extractVariables(interpolant)).containsOnlyKeys("r", "s");
    assertValid(booleans.implication(first, interpolant));
    assertThat(isUnsat(interpolant, second)).isTrue();
    assertEquivalent(formulas.parse(formulas.dumpFormula(interpolant).toString()), interpolant);
  }

  @Test
  void noAssertionGivesTrueAndAllGiveFalse() throws Exception {
    interpolateExtremes(context.newProverEnvironmentWithInterpolation());
  }

  private <T> void interpolateExtremes(InterpolatingProverEnvironment<T> prover) throws Exception {
    try (prover) {
      List<T> handles = refute(prover, List.of(less("a", "b"), less("b", "a")));
      assertValid(prover.getInterpolant(List.of()));
      assertThat(isUnsat(prover.getInterpolant(handles))).isTrue();
    }
  }

  @Test
  void aPoppedHandleAndAMisshapenTreeAreRefused() throws Exception {
    misuse(context.newProverEnvironmentWithInterpolation());
  }

  private <T> void misuse(InterpolatingProverEnvironment<T> prover) throws Exception {
    try (prover) {
      T popped = prover.push(less("c", "d"));
      prover.pop();
      List<T> handles = refute(prover, List.of(less("a", "b"), less("b", "a")));
      assertThatThrownBy(() -> prover.getInterpolant(List.of(popped)))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> prover.getTreeInterpolants0(handles, new int[] {0, 1}))
          .isInstanceOf(IllegalArgumentException.class);
      assertEquivalent(prover.getInterpolant(handles.subList(0, 1)), less("a", "b"));
    }
  }

  @Test
  void theModelCheckerProvesASemaphoreSafeAndFindsTheFaultInABakery() throws Exception {
    TransitionSystems systems = new TransitionSystems(formulas);
    assertThat(new ModelChecker(context, systems.semaphore(2)).isSafe()).isTrue();
    assertThat(new ModelChecker(context, systems.bakery(2, true)).isSafe()).isFalse();
  }
}
