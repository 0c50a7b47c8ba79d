package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BasicProverEnvironment;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;

class ProversTest extends OnEachBackend {
  @Test
  void aPopTakesBackTheConstraintsOfItsLevel() throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(is(x, 1));
      prover.push(is(x, 2));
      assertThat(prover.isUnsat()).isTrue();
      assertThat(prover.size()).isEqualTo(1);
      prover.pop();
      assertThat(prover.isUnsat()).isFalse();
      assertThatThrownBy(prover::pop).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void proversOfOneContextAreIndependent() throws Exception {
    try (ProverEnvironment one = context.newProverEnvironment();
        ProverEnvironment other = context.newProverEnvironment()) {
      one.push(booleans.makeFalse());
      other.push(p);
      assertThat(List.of(one.isUnsat(), other.isUnsat())).containsExactly(true, false);
    }
  }

  @Test
  void aModelListsVariablesApplicationsAndCells() throws Exception {
    ArrayFormulaManager arrays = formulas.getArrayFormulaManager();
    IntegerFormula cell =
        arrays.select(arrays.makeArray("a", FormulaType.IntegerType, FormulaType.IntegerType), x);
    IntegerFormula image =
        formulas.getUFManager().declareAndCallUF("f", FormulaType.IntegerType, x);
    BooleanFormula all = booleans.and(p, is(x, -2), is(cell, 5), is(image, 0));
    try (ProverEnvironment prover = satisfying(all)) {
      List<ValueAssignment> assignments = prover.getModelAssignments();
      assertThat(assignments)
          .map(ValueAssignment::toString)
          .contains("p: true", "x: -2", "a(-2): 5", "f(-2): 0");
      BooleanFormula assigned =
          assignments.stream()
              .map(ValueAssignment::getAssignmentAsFormula)
              .collect(booleans.toConjunction());
      assertValid(booleans.implication(assigned, all));
    }
  }

  @Test
  void aModelEvaluatesAnyTerm() throws Exception {
    try (ProverEnvironment prover = satisfying(is(x, 3), booleans.not(p));
        Model model = prover.getModel()) {
      assertThat(model.evaluate(integers.add(x, x))).isEqualTo(6);
      assertThat(model.evaluate(p)).isFalse();
      assertThat(model.eval(x)).isEqualTo(number(3));
    }
  }

  @Test
  void aModelNeedsItsOptionAndASatisfiableStack() throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      assertThat(prover.isUnsat()).isFalse();
      assertThatThrownBy(prover::getModel).hasMessageContaining("GENERATE_MODELS");
    }
    try (ProverEnvironment prover = satisfying(p)) {
      prover.push(booleans.not(p));
      assertThat(prover.isUnsat()).isTrue();
      assertThatThrownBy(prover::getModel).hasMessage(BasicProverEnvironment.NO_MODEL_HELP);
    }
  }

  @Test
  void aCoreHasTheConstraintsThatConflict() throws Exception {
    try (ProverEnvironment prover =
        context.newProverEnvironment(ProverOptions.GENERATE_UNSAT_CORE)) {
      prover.push(is(y, 1));
      prover.pop();
      for (BooleanFormula constraint : List.of(is(x, 1), is(y, 2), is(x, 2))) {
        prover.push(constraint);
      }
      assertThat(prover.isUnsat()).isTrue();
      assertThat(prover.getUnsatCore()).containsExactlyInAnyOrder(is(x, 1), is(x, 2));
    }
  }

  @Test
  void assumptionsHoldForOneCheck() throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.push(booleans.implication(p, q));
      assertThat(prover.isUnsatWithAssumptions(List.of(p, booleans.not(q)))).isTrue();
      assertThat(prover.isUnsatWithAssumptions(List.of(p))).isFalse();
    }
  }

  @Test
  void aCoreOverAssumptionsLeavesOutThoseThatAreNotNeeded() throws Exception {
    lackedBy(Backend.PRINCESS);
    try (ProverEnvironment prover =
        context.newProverEnvironment(ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS)) {
      prover.push(booleans.not(p));
      assertThat(prover.unsatCoreOverAssumptions(List.of(q, p))).contains(List.of(p));
      assertThat(prover.unsatCoreOverAssumptions(List.of(q))).isEmpty();
    }
  }

  private List<BooleanFormula> allSat(BooleanFormula formula, BooleanFormula... important)
      throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_ALL_SAT)) {
      prover.push(formula);
      List<BooleanFormula> cubes = new ArrayList<>();
      return prover.allSat(
          new AllSatCallback<>() {
            @Override
            public void apply(List<BooleanFormula> literals) {
              cubes.add(booleans.and(literals));
            }

            @Override
            public List<BooleanFormula> getResult() {
              return cubes;
            }
          },
          List.of(important));
    }
  }

  @Test
  void allSatGivesThePredicateAbstraction() throws Exception {
    BooleanFormula meanings =
        booleans.and(
            booleans.equivalence(p, integers.lessThan(x, number(0))),
            booleans.equivalence(q, integers.lessThan(x, number(5))));
    List<BooleanFormula> cubes = allSat(meanings, p, q);
    assertThat(cubes).hasSize(3);
    assertEquivalent(booleans.or(cubes), booleans.implication(p, q));
    assertEquivalent(booleans.or(allSat(booleans.or(p, q), p, q)), booleans.or(p, q));
    assertThat(allSat(booleans.and(p, booleans.not(p)), p, q)).isEmpty();
  }

  @Test
  void aShutdownBeforeACheckIsNotLost() throws Exception {
    lackedBy(Backend.PRINCESS);
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.push(p);
      shutdown.requestShutdown("enough");
      assertThatThrownBy(prover::isUnsat).isInstanceOf(InterruptedException.class);
    }
  }

  @Test
  void aShutdownEndsARunningCheck() throws Exception {
    lackedBy(Backend.PRINCESS);
    int holes = 20;
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      List<BooleanFormula> taken =
          new ArrayList<>(Collections.nCopies(holes, booleans.makeFalse()));
      for (int pigeon = 0; pigeon <= holes; pigeon++) {
        List<BooleanFormula> places = new ArrayList<>();
        for (int hole = 0; hole < holes; hole++) {
          BooleanFormula sits = booleans.makeVariable("sits" + pigeon + "_" + hole);
          places.add(sits);
          prover.addConstraint(booleans.not(booleans.and(sits, taken.get(hole))));
          taken.set(hole, booleans.or(sits, taken.get(hole)));
        }
        prover.addConstraint(booleans.or(places));
      }
      CompletableFuture<Void> request =
          CompletableFuture.runAsync(
              () -> shutdown.requestShutdown("enough"),
              CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
      assertThatThrownBy(prover::isUnsat).isInstanceOf(InterruptedException.class);
      request.join();
    }
  }

  @Test
  void aClosedProverTakesNoConstraint() {
    ProverEnvironment prover = context.newProverEnvironment();
    prover.close();
    prover.close();
    assertThatThrownBy(() -> prover.addConstraint(p)).isInstanceOf(IllegalStateException.class);
  }
}
