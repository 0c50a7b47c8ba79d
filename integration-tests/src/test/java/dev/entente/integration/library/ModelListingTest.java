package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelListingTest {
  private final Solver solver = SolverFactory.discover().newSolver();
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);

  @Test
  void poppedSymbolsAreNotListed() {
    solver.add(Terms.gt(x, Terms.integer(0))).push().add(Terms.gt(Terms.apply(f, y), x)).check();
    Model before = solver.model();
    solver.pop().check();
    assertThat(solver.model().constants()).containsOnlyKeys(x);
    assertThat(solver.model().functions()).isEmpty();
    assertThat(before.constants()).containsOnlyKeys(x, y);
    assertThat(before.functions()).containsOnlyKeys(f);
  }

  @Test
  void aModelIsNotChangedByConstantsThatAreEliminatedLater() {
    solver.add(Terms.eq(x, Terms.integer(3))).check();
    Model before = solver.model();
    solver.add(Terms.eq(y, Terms.integer(4))).check();
    assertThat(solver.model().constants())
        .isEqualTo(Map.of(x, Terms.integer(3), y, Terms.integer(4)));
    assertThat(before.evaluate(y)).isEqualTo(before.defaultValue(Sort.INT));
    assertThat(before.constants()).isEqualTo(Map.of(x, Terms.integer(3)));
  }

  @Test
  void aPoppedConstantHasTheDefaultValueEvenBeforeTheModelIsListed() {
    solver.add(Terms.gt(x, Terms.integer(0))).push().add(Terms.gt(y, x)).check();
    solver.model();
    solver.pop().check();
    assertThat(solver.model().evaluate(y)).isEqualTo(solver.model().defaultValue(Sort.INT));
  }

  @Test
  void symbolsThatSimplifyAwayAreListedWithTheValuesThatTheyEvaluateTo() {
    solver.add(Terms.or(Terms.TRUE, Terms.gt(Terms.apply(f, y), x))).check();
    Model model = solver.model();
    assertThat(model.constants()).isEqualTo(Map.of(x, model.evaluate(x), y, model.evaluate(y)));
    assertThat(model.functions().get(f))
        .isNotEmpty()
        .allSatisfy(
            (point, value) -> assertThat(model.evaluate(Terms.apply(f, point))).isEqualTo(value));
  }

  @Test
  void anAssumptionsSymbolsAreListedForItsCheckOnly() {
    solver.add(Terms.gt(x, Terms.integer(0))).check(Terms.gt(y, x));
    assertThat(solver.model().constants()).containsOnlyKeys(x, y);
    solver.check();
    assertThat(solver.model().constants()).containsOnlyKeys(x);
  }

  @Test
  void theChosenResultOfADivisionByZeroIsKept() {
    Term formula = Terms.eq(Terms.apply(Arithmetic.DIV, x, Terms.integer(0)), Terms.integer(5));
    solver.add(formula).check();
    assertThat(solver.model().evaluate(formula)).isEqualTo(Terms.TRUE);
    assertThat(solver.model().functions()).isEmpty();
  }
}
