package dev.entente.examples.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CustomSolverTest {
  @Test
  void aFunctionTellsApartOnlyArgumentsThatCanDiffer() {
    assertThat(CustomSolver.canDiffer(1)).isEqualTo(Answer.SAT);
    assertThat(CustomSolver.canDiffer(0)).isEqualTo(Answer.UNSAT);
  }

  @Test
  void nothingElseIsOnTheClassPath() {
    SolverFactory found = SolverFactory.discover();
    assertThat(found.theories())
        .extracting(Theory::name)
        .containsExactlyInAnyOrder("eq", "euf", "dl");
    assertThat(found.combinations()).extracting(Combination::name).containsExactly("no");
  }

  @Test
  void aSumOfThreeIsRefused() {
    Term[] xs =
        Stream.of("x", "y", "z").map(name -> Terms.constant(name, Sort.INT)).toArray(Term[]::new);
    Solver solver = CustomSolver.factory().newSolver();
    assertThatThrownBy(() -> solver.add(Terms.le(Terms.add(xs), Terms.integer(1))))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageEndingWith("that covers it, and none is installed");
  }
}
