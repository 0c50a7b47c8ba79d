package dev.entente.integration.solver;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeDistinctTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Sort U = Sort.declare("U");
  private static final Options CHECKED = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true);
  private static final Options UNEXPANDED = CHECKED.with(SolverOptions.EXPANDED_DISTINCT, 2L);

  private static List<Term> constants(int count, Sort sort) {
    return IntStream.range(0, count).mapToObj(i -> Terms.constant("c" + i, sort)).toList();
  }

  private static Term distinct(List<Term> terms) {
    return Terms.apply(Core.DISTINCT, terms);
  }

  private static Term between(long low, Term term, long high) {
    return and(
        le(Terms.numeral(Rational.of(low), Sort.INT), term),
        le(term, Terms.numeral(Rational.of(high), Sort.INT)));
  }

  static Stream<Sort> sorts() {
    return Stream.of(U, Sort.INT, Sort.REAL, Sort.array(U, U), Sort.array(Sort.BOOL, Sort.BOOL));
  }

  @Test
  void tenThousandConstantsAreKeptApartWithoutPairs() {
    List<Term> c = constants(10_000, U);
    Solver solver = FACTORY.newSolver(CHECKED).add(distinct(c));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.check(or(eq(c.get(1), c.get(9_000)), eq(c.get(5), c.get(6)))))
        .isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @MethodSource("sorts")
  void bothPolaritiesHoldUnderAssumptions(Sort sort) {
    List<Term> c = constants(4, sort);
    Term apart = distinct(c);
    Solver solver = FACTORY.newSolver(UNEXPANDED.with(SolverOptions.CHECK_CONTRACTS, true));
    assertThat(solver.check(apart)).isEqualTo(Answer.SAT);
    assertThat(solver.check(not(apart))).isEqualTo(Answer.SAT);
    assertThat(solver.check(apart, eq(c.get(0), c.get(3)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(apart, not(distinct(c.subList(1, 4))))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(not(apart), distinct(c.subList(1, 4)))).isEqualTo(Answer.SAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "dtc-basic", "dtc-strategy1", "no"})
  void fourIntegersNeedFourValues(String combination) {
    List<Term> c = constants(4, Sort.INT);
    Solver solver = FACTORY.newSolver(UNEXPANDED.with(SolverOptions.COMBINATION, combination));
    c.forEach(constant -> solver.add(between(1, constant, 4)));
    assertThat(solver.add(distinct(c)).check()).isEqualTo(Answer.SAT);
    c.forEach(constant -> solver.add(between(1, constant, 3)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aPoppedDistinctSeparatesNothing() {
    List<Term> c = constants(3, U);
    Solver solver = FACTORY.newSolver(UNEXPANDED);
    solver.push();
    assertThat(solver.add(distinct(c)).check(eq(c.get(0), c.get(1)))).isEqualTo(Answer.UNSAT);
    solver.pop();
    assertThat(solver.check(eq(c.get(0), c.get(1)))).isEqualTo(Answer.SAT);
  }

  @Test
  void aFiniteSortHasTooFewValues() {
    Term apart = distinct(constants(100, Sort.array(Sort.BOOL, Sort.BOOL)));
    assertThat(FACTORY.newSolver(CHECKED).check(apart)).isEqualTo(Answer.UNSAT);
  }

  @Test
  void anEngineWithoutTheoriesGetsPairsUnlessTheyAreTooMany() {
    List<Term> c = constants(5_001, Sort.REAL);
    Solver solver = FACTORY.newSolver(UNEXPANDED.with(SolverOptions.ENGINE, "gdpll"));
    assertThat(solver.check(distinct(c.subList(0, 4)))).isEqualTo(Answer.SAT);
    assertThatThrownBy(() -> solver.add(distinct(c)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("more than 5000 arguments");
  }
}
