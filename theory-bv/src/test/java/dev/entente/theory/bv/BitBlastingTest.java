package dev.entente.theory.bv;

import static dev.entente.theory.bv.BitVectors.signExtend;
import static dev.entente.theory.bv.BitVectors.zeroExtend;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BitBlastingTest {
  private static final SolverFactory FACTORY =
      SolverFactory.of(new BitVectorPlugin(), new DpllPlugin());
  private static final Options CHECKED = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true);
  private static final Term X = Terms.constant("x", BitVectors.sort(64));
  private static final Term Y = Terms.constant("y", BitVectors.sort(64));
  private static final Term Z = Terms.constant("z", BitVectors.sort(64));

  /**
   * Each operation is equated with a constant of its own. For each value of the operands there must
   * be a model, and the model check then compares every circuit's output with the symbol's meaning.
   */
  private static void assertCircuitsAreRight(int width, Options options) {
    Term x = Terms.constant("x", BitVectors.sort(width));
    Term y = Terms.constant("y", BitVectors.sort(width));
    Solver solver =
        FACTORY.newSolver(
            options.with(SolverOptions.SIMPLIFY, false).with(SolverOptions.PREPROCESS, false));
    List<Term> terms = Operations.on(x, y);
    for (int factor = 0; factor < 1 << width; factor++) {
      Term multiple = BitVectors.multiply(BitVectors.value(factor, width), x);
      terms.add(BitVectors.add(multiple, y, BitVectors.value(factor / 2, width)));
      terms.add(BitVectors.unsignedDivide(x, BitVectors.value(factor, width)));
      terms.add(
          BitVectors.unsignedRemainder(x, BitVectors.and(y, BitVectors.value(factor, width))));
      terms.add(BitVectors.unsignedRemainder(x, BitVectors.value(factor, width)));
    }
    for (int extra = Math.max(0, width - 2); extra <= width + 1; extra++) {
      terms.add(BitVectors.unsignedDivide(zeroExtend(x, extra), zeroExtend(y, extra)));
      terms.add(BitVectors.unsignedRemainder(zeroExtend(x, extra), zeroExtend(y, extra)));
      terms.add(BitVectors.unsignedMultiplyOverflows(zeroExtend(x, extra), zeroExtend(y, extra)));
      terms.add(BitVectors.signedMultiplyOverflows(signExtend(x, extra), signExtend(y, extra)));
    }
    for (int i = 0; i < terms.size(); i++) {
      solver.add(Terms.eq(Terms.constant("result" + i, terms.get(i).sort()), terms.get(i)));
    }
    for (Model model : Operations.allModels(x, y)) {
      assertThat(solver.check(Terms.eq(x, model.evaluate(x)), Terms.eq(y, model.evaluate(y))))
          .isEqualTo(Answer.SAT);
    }
  }

  @Test
  void everyCircuitComputesItsOperationOnAllSmallOperands() {
    for (int width = 1; width <= 4; width++) {
      assertCircuitsAreRight(width, CHECKED.with(BitVectorTheory.ABSTRACTION_WIDTH, 0L));
    }
  }

  @Test
  void refinedAbstractionsComputeTheirOperationsToo() {
    Options abstracted = CHECKED.with(BitVectorTheory.ABSTRACTION_WIDTH, 1L);
    assertCircuitsAreRight(3, abstracted);
    assertCircuitsAreRight(3, abstracted.with(BitVectorTheory.EAGER_GATES, 0L));
  }

  @Test
  void aDeferredAtomGetsNoClausesIfTheRefutationDoesWithoutIt() {
    Solver solver = FACTORY.newSolver(CHECKED.with(BitVectorTheory.EAGER_GATES, 0L));
    solver.add(BitVectors.unsignedLt(X, Y)).add(BitVectors.unsignedLt(Y, X));
    solver.add(Terms.not(BitVectors.unsignedLt(BitVectors.shiftLeft(Z, X), Z)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).containsEntry("bv.demanded_atoms", 2L);
    assertThat(solver.statistics().get("bv.gates")).isLessThanOrEqualTo(2 * 64);
  }

  @Test
  void aProductInABranchThatIsNotTakenGetsNoCircuit() {
    Term condition = BitVectors.unsignedLt(X, Z);
    Term chosen = Terms.ite(condition, BitVectors.multiply(X, Y), BitVectors.multiply(Y, Z));
    Solver solver = FACTORY.newSolver(CHECKED.with(SolverOptions.PREPROCESS, false));
    solver.add(Terms.eq(X, BitVectors.value(3, 64))).add(Terms.eq(Z, BitVectors.value(5, 64)));
    solver.add(Terms.eq(Y, BitVectors.value(7, 64))).add(BitVectors.unsignedLt(chosen, Y));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics())
        .containsEntry("bv.abstractions", 2L)
        .containsEntry("bv.refinements", 1L);
  }

  @Test
  void aRemainderIsBelowItsDivisorWithoutADivider() {
    Solver solver = FACTORY.newSolver(CHECKED);
    solver.add(BitVectors.unsignedGe(BitVectors.unsignedRemainder(X, Y), Y));
    assertThat(solver.check(Terms.not(Terms.eq(Y, BitVectors.value(0, 64)))))
        .isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics())
        .containsEntry("bv.abstractions", 1L)
        .containsEntry("bv.refinements", 0L);
  }

  @Test
  void equalOperandsGiveEqualResultsWithoutACircuit() {
    Solver solver = FACTORY.newSolver(CHECKED);
    solver.add(BitVectors.unsignedLe(X, Y)).add(BitVectors.unsignedLe(Y, X));
    Term products = Terms.eq(BitVectors.multiply(X, Z), BitVectors.multiply(Z, Y));
    Term quotients = Terms.eq(BitVectors.unsignedDivide(Z, X), BitVectors.unsignedDivide(Z, Y));
    assertThat(solver.check(Terms.not(Terms.and(products, quotients)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).containsEntry("bv.refinements", 0L);
  }

  @Test
  void aDivisionOfWidenedWordsIsThatOfTheNarrowOnes() {
    Term wide = BitVectors.unsignedRemainder(zeroExtend(X, 64), zeroExtend(Y, 64));
    Term narrow = BitVectors.unsignedRemainder(X, Y);
    Solver solver = FACTORY.newSolver(CHECKED);
    assertThat(solver.check(Terms.not(Terms.eq(wide, zeroExtend(narrow, 64)))))
        .isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics())
        .containsEntry("bv.abstractions", 1L)
        .containsEntry("bv.refinements", 0L);
  }

  @Test
  void threeBitsCannotAllDiffer() {
    List<Term> bits =
        Stream.of("a", "b", "c").map(name -> Terms.constant(name, BitVectors.sort(1))).toList();
    assertThat(FACTORY.newSolver().add(Terms.apply(Core.DISTINCT, bits)).check())
        .isEqualTo(Answer.UNSAT);
  }

  @Test
  void anUnconstrainedSummandSparesTheOtherItsCircuitAndCanBeConstrainedLater() {
    Solver solver = FACTORY.newSolver(CHECKED);
    Term sum = BitVectors.add(X, BitVectors.unsignedDivide(Y, Z));
    solver.add(BitVectors.unsignedLt(sum, BitVectors.value(5, 64)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics()).containsEntry("bv.abstractions", 0L);
    solver.add(Terms.eq(Y, BitVectors.value(100, 64))).add(Terms.eq(Z, BitVectors.value(10, 64)));
    assertThat(solver.check(Terms.eq(X, BitVectors.value(-7, 64)))).isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.eq(X, BitVectors.value(-5, 64)))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void anEquationBetweenSumsIsSolvedWithoutACircuit() {
    Solver solver = FACTORY.newSolver(CHECKED);
    solver.add(Terms.eq(BitVectors.add(X, Y), BitVectors.multiply(Z, Z)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics().getOrDefault("bv.gates", 0L)).isZero();
  }
}
