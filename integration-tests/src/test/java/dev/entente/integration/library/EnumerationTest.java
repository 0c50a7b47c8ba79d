package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final Term a = Terms.constant("a", Sort.BOOL);
  private final Term b = Terms.constant("b", Sort.BOOL);
  private final Solver solver = FACTORY.newSolver();

  private static List<Term> constants(int count, Sort sort) {
    return IntStream.range(0, count).mapToObj(i -> Terms.constant("c" + i, sort)).toList();
  }

  @Test
  void aDisjunctionHasOneAssignmentForEachDisjunct() {
    solver.add(Terms.apply(Core.OR, constants(40, Sort.BOOL)));
    assertThat(solver.allSat().map(Map::size))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 40).boxed().toList());
  }

  @Test
  void nothingIsSatisfiedByTheEmptyAssignmentAndAContradictionByNone() {
    assertThat(solver.allSat()).containsExactly(Map.of());
    assertThat(solver.add(Terms.lt(x, x)).allSat()).isEmpty();
  }

  @Test
  void theStreamChecksOnlyAsFarAsItIsRead() {
    solver.add(Terms.apply(Core.XOR, constants(60, Sort.BOOL)));
    assertThat(solver.allSat().limit(3).toList()).hasSize(3).doesNotHaveDuplicates();
    assertThat(solver.statistics().get("solver.checks")).isLessThan(20);
  }

  @Test
  void aPredicateThatTheFormulaRulesOutWithoutNamingItIsMentioned() {
    Term small = Terms.lt(x, Terms.integer(3));
    solver.add(Terms.gt(x, Terms.integer(5)));
    assertThat(solver.allSat(List.of(small, a))).containsExactly(Map.of(small, false));
  }

  @Test
  void predicatesThatCanHaveAnyValuesAreLeftOut() {
    solver.add(Terms.gt(x, y));
    assertThat(solver.allSat(List.of(Terms.lt(x, Terms.integer(3))))).containsExactly(Map.of());
    List<Term> many =
        constants(50, Sort.REAL).stream().map(c -> Terms.lt(c, Terms.integer(0))).toList();
    assertThat(solver.allSat(many)).containsExactly(Map.of());
  }

  @Test
  void divisionsByZeroAreNotIndependent() {
    Term zero = Terms.integer(0);
    Term one = Terms.eq(Terms.apply(Arithmetic.DIV, Terms.integer(1), zero), zero);
    solver.add(
        Terms.or(
            a, Terms.not(Terms.eq(Terms.apply(Arithmetic.DIV, Terms.integer(1), zero), zero))));
    assertThat(solver.allSat(List.of(a, one)).filter(some -> !some.getOrDefault(a, false)))
        .isNotEmpty()
        .allMatch(some -> !some.getOrDefault(one, true));
  }

  @Test
  void aStreamEndsInAnExceptionRatherThanPassForComplete() {
    Solver limited = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.WORK_LIMIT, 1L));
    limited.add(Terms.apply(Core.XOR, constants(9, Sort.BOOL)));
    assertThatThrownBy(() -> limited.allSat().toList())
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("incomplete");
  }

  @Test
  void aStreamDoesNotOutliveItsAssertions() {
    Iterator<Map<Term, Boolean>> rest = solver.add(Terms.or(a, b)).allSat().iterator();
    rest.next();
    solver.add(a);
    assertThatThrownBy(rest::hasNext).isInstanceOf(IllegalStateException.class);
  }
}
