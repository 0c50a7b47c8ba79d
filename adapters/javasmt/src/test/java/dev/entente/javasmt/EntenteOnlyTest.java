package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.option.Options;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/** What JavaSMT leaves to each solver, and where its base classes would go wrong. */
class EntenteOnlyTest {
  private final SolverContext context = EntenteSolverContext.create();
  private final FormulaManager formulas = context.getFormulaManager();
  private final BitvectorFormulaManager bits = formulas.getBitvectorFormulaManager();
  private final BooleanFormulaManager booleans = formulas.getBooleanFormulaManager();

  private boolean isUnsat(BooleanFormula formula) throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(formula);
      return prover.isUnsat();
    }
  }

  @Test
  void bitVectorsOf64BitsCanBeDistinct() throws Exception {
    assertThat(
            isUnsat(bits.distinct(List.of(bits.makeVariable(64, "a"), bits.makeVariable(64, "b")))))
        .isFalse();
  }

  @Test
  void theDistanceOfARotationHasNoSign() throws Exception {
    BitvectorFormula word = bits.makeVariable(5, "w");
    BitvectorFormula byTerm = bits.rotateLeft(word, bits.makeBitvector(5, 31));
    assertThat(isUnsat(booleans.not(bits.equal(byTerm, bits.rotateRight(word, 4))))).isTrue();
  }

  @Test
  void aSimplifiedChoiceOfBitVectorsIsAnOrdinaryFormula() throws Exception {
    BitvectorFormula a = bits.makeVariable(8, "a");
    BitvectorFormula b = bits.makeVariable(8, "b");
    BooleanFormula formula =
        bits.lessThan(booleans.ifThenElse(bits.equal(a, b), a, bits.add(b, b)), b, true);
    BooleanFormula simpler = formulas.simplify(formula);
    assertThat(formulas.parse(formulas.dumpFormula(simpler).toString())).isEqualTo(simpler);
    assertThat(isUnsat(booleans.xor(formula, simpler))).isTrue();
  }

  @Test
  void aModelListsTheCellsThatAreReadThoughTheyHoldTheUsualElementAndOutlivesItsProver()
      throws Exception {
    Model model;
    try (ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      prover.push(
          formulas.parse(
              "(declare-const a (Array Int (Array Int Int)))(assert (= (select (select a 1) 2) 0))"));
      assertThat(prover.isUnsat()).isFalse();
      model = prover.getModel();
    }
    assertThat(model).map(ValueAssignment::toString).contains("a(1, 2): 0");
  }

  @Test
  void aRefusedScriptDeclaresNothing() {
    BooleanFormula p = booleans.makeVariable("p");
    for (String script :
        List.of(
            "(declare-const n Int)(declare-const p Int)(assert (< n p))",
            "(declare-const n Int)(declare-sort U 0)(declare-fun f (Int) U)(assert (= (f n) (f 0)))")) {
      assertThatThrownBy(() -> formulas.parse(script)).isInstanceOf(IllegalArgumentException.class);
    }
    assertThat(formulas.parse("(declare-const n Bool)(assert (and n |p|))"))
        .isEqualTo(booleans.and(booleans.makeVariable("n"), p));
  }

  @Test
  void aNonLinearConstraintIsRefusedAndChangesNothing() throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      BooleanFormula square = formulas.parse("(declare-const n Int)(assert (< (* n n) 0))");
      assertThatThrownBy(() -> prover.addConstraint(square))
          .isInstanceOf(UnsupportedOperationException.class);
      assertThat(prover.isUnsat()).isFalse();
    }
  }

  @Test
  void aLimitOfEntenteIsASolverException() throws Exception {
    Options options = Options.DEFAULTS.with("work-limit", "1");
    try (SolverContext limited =
            EntenteSolverContext.create(
                ShutdownNotifier.createDummy(), options, NonLinearArithmetic.USE);
        ProverEnvironment prover = limited.newProverEnvironment()) {
      IntegerFormulaManager integers = limited.getFormulaManager().getIntegerFormulaManager();
      List<IntegerFormula> pigeons = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        IntegerFormula hole = integers.makeVariable("pigeon" + i);
        prover.addConstraint(integers.lessOrEquals(integers.makeNumber(1), hole));
        prover.addConstraint(integers.lessOrEquals(hole, integers.makeNumber(8)));
        pigeons.add(hole);
      }
      prover.addConstraint(integers.distinct(pigeons));
      assertThatThrownBy(prover::isUnsat)
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("work-limit");
    }
  }

  @Test
  void aDeepFormulaIsVisitedAndDumpedWithoutRecursion() {
    BooleanFormula p = booleans.makeVariable("p");
    BooleanFormula chain = booleans.makeVariable("q");
    for (int i = 0; i < 20_000; i++) {
      chain = booleans.xor(chain, p);
    }
    assertThat(formulas.extractVariables(chain)).containsOnlyKeys("p", "q");
    assertThat(formulas.parse(formulas.dumpFormula(chain).toString())).isEqualTo(chain);
  }

  @Test
  void visitorsMeetChainsOfOperatorsInPairs() {
    String declarations = "(declare-const p Bool)(declare-const n Int)";
    assertThat(formulas.parse(declarations + "(assert (=> p (xor p p p) (< 0 n (- n 1 2))))"))
        .isEqualTo(
            formulas.parse(
                "(assert (=> p (=> (xor (xor p p) p) (and (< 0 n) (< n (- (- n 1) 2))))))"));
  }

  @Test
  void aVariableDoesNotHideAnOperatorOfItsNameFromParse() {
    IntegerFormulaManager integers = formulas.getIntegerFormulaManager();
    var unused = integers.makeVariable("mod");
    IntegerFormula x = integers.makeVariable("x");
    BooleanFormula formula = integers.equal(integers.modulo(x, integers.makeNumber(2)), x);
    assertThat(formulas.parse(formulas.dumpFormula(formula).toString())).isEqualTo(formula);
  }

  @Test
  void anElementOfAnEnumerationDoesNotHideAVariableFromParse() {
    IntegerFormulaManager integers = formulas.getIntegerFormulaManager();
    BooleanFormula formula =
        integers.lessThan(integers.makeVariable("x"), integers.makeVariable("y"));
    var unused = formulas.getEnumerationFormulaManager().declareEnumeration("Axis", "x", "y");
    assertThat(formulas.parse("(assert (< x y))")).isEqualTo(formula);
  }
}
