package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.visitors.DefaultFormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;

class FormulasTest extends OnEachBackend {
  private IntegerFormula f(IntegerFormula argument) {
    return formulas.getUFManager().declareAndCallUF("f", FormulaType.IntegerType, argument);
  }

  private BooleanFormula sample() {
    ArrayFormulaManager arrays = formulas.getArrayFormulaManager();
    ArrayFormula<IntegerFormula, IntegerFormula> a =
        arrays.makeArray("main::a@1", FormulaType.IntegerType, FormulaType.IntegerType);
    IntegerFormula read = arrays.select(arrays.store(a, x, number(-3)), f(y));
    return booleans.and(
        booleans.implication(p, integers.lessThan(read, integers.multiply(number(2), x))),
        booleans.xor(q, is(booleans.ifThenElse(p, x, y), 4)));
  }

  @Test
  void aVisitorIsToldOfConnectivesVariablesConstantsAndFunctions() {
    List<Object> seen = new ArrayList<>();
    formulas.visitRecursively(
        booleans.or(booleans.not(p), integers.equal(f(number(5)), x)),
        new DefaultFormulaVisitor<>() {
          @Override
          protected TraversalProcess visitDefault(Formula formula) {
            throw new AssertionError(formula);
          }

          @Override
          public TraversalProcess visitFreeVariable(Formula formula, String name) {
            seen.add(name);
            return TraversalProcess.CONTINUE;
          }

          @Override
          public TraversalProcess visitConstant(Formula formula, Object value) {
            seen.add(value);
            return TraversalProcess.CONTINUE;
          }

          @Override
          public TraversalProcess visitFunction(
              Formula formula, List<Formula> arguments, FunctionDeclaration<?> declaration) {
            seen.add(declaration.getKind());
            return TraversalProcess.CONTINUE;
          }
        });
    assertThat(seen)
        .contains("p", "x", BigInteger.valueOf(5), FunctionDeclarationKind.OR)
        .contains(FunctionDeclarationKind.NOT, FunctionDeclarationKind.UF);
  }

  @Test
  void rebuildingEveryApplicationGivesTheSameFormula() throws Exception {
    assertEquivalent(
        formulas.transformRecursively(sample(), new FormulaTransformationVisitor(formulas) {}),
        sample());
  }

  @Test
  void variablesAndFunctionsAreExtractedByName() {
    assertThat(formulas.extractVariables(sample()))
        .containsOnlyKeys("p", "q", "x", "y", "main::a@1");
    assertThat(formulas.extractVariablesAndUFs(is(f(x), 0))).containsOnlyKeys("f", "x");
  }

  @Test
  void substitutionIsSimultaneous() throws Exception {
    assertEquivalent(
        formulas.substitute(integers.lessThan(x, f(y)), Map.of(x, y, f(y), x)),
        integers.lessThan(y, x));
  }

  @Test
  void simplifyingAndTheNegationNormalFormKeepTheMeaning() throws Exception {
    BooleanFormula negated = booleans.not(sample());
    assertEquivalent(formulas.applyTactic(negated, Tactic.NNF), negated);
    assertEquivalent(formulas.simplify(negated), negated);
  }

  @Test
  void ackermannisationRemovesFunctionsAndKeepsTheAnswer() throws Exception {
    BooleanFormula contradiction =
        booleans.and(integers.equal(x, y), integers.lessThan(f(x), f(y)));
    BooleanFormula without = formulas.applyTactic(contradiction, Tactic.ACKERMANNIZATION);
    assertThat(formulas.extractVariablesAndUFs(without)).doesNotContainKey("f");
    assertThat(isUnsat(without)).isTrue();
  }

  @Test
  void aDumpParsesToAnEquivalentFormula() throws Exception {
    lackedBy(Backend.PRINCESS); // It finds its own dump of this sample to differ from the sample.
    String dump = formulas.dumpFormula(sample()).toString();
    assertThat(dump).contains("(declare-fun x () Int)").containsOnlyOnce("(assert ");
    assertEquivalent(formulas.parse(dump), sample());
  }

  @Test
  void aScriptMayUseTheContextsNamesAndAddsItsOwn() throws Exception {
    BooleanFormula parsed =
        formulas.parse(
            "(declare-fun z () Int)(define-fun .def_1 () Bool (< x z y))(assert (=> p q .def_1))");
    IntegerFormula z = integers.makeVariable("z");
    BooleanFormula between = booleans.and(integers.lessThan(x, z), integers.lessThan(z, y));
    assertEquivalent(parsed, booleans.implication(booleans.and(p, q), between));
  }

  @Test
  void aScriptThatCannotBeReadIsAnIllegalArgument() {
    lackedBy(Backend.PRINCESS);
    for (String script : List.of("(assert (< x", "(assert missing)", "(assert (< x p))")) {
      assertThatThrownBy(() -> formulas.parse(script)).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aFormulaIsTranslatedToAndFromEntente() throws Exception {
    lackedBy(Backend.PRINCESS);
    try (SolverContext other = Backend.ENTENTE.newContext()) {
      FormulaManager there = other.getFormulaManager();
      BooleanFormula translated = there.translateFrom(sample(), formulas);
      assertEquivalent(formulas.translateFrom(translated, there), sample());
    }
  }
}
