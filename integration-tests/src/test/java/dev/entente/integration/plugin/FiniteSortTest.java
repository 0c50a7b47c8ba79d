package dev.entente.integration.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Module;
import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The terms that the theory of arrays makes up must fit in another theory's finite sort. */
class FiniteSortTest {
  static Stream<Arguments> cases() {
    return Stream.of("no", "dtc-basic", "dtc-strategy1", "dtc")
        .flatMap(combination -> Stream.of(1, 2, 3).map(size -> Arguments.of(combination, size)));
  }

  private static Solver solver(Suits suits, String combination) {
    List<Module> plugins = new ArrayList<>();
    ServiceLoader.load(Plugin.class).forEach(plugins::add);
    plugins.add(
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(suits);
          }
        });
    return SolverFactory.of(plugins.toArray(Module[]::new))
        .newSolver(
            Options.DEFAULTS
                .with(SolverOptions.COMBINATION, combination)
                .with(SolverOptions.CHECK_MODEL, true));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void arraysThatAgreeAtEveryIndexAreEqual(String combination, int size) {
    Suits suits = new Suits(size);
    Term a = Terms.constant("a", Sort.array(suits.sort, Sort.INT));
    Term b = Terms.constant("b", a.sort());
    Solver solver = solver(suits, combination).add(Terms.not(Terms.eq(a, b)));
    for (Term index : suits.values) {
      assertThat(solver.check()).isEqualTo(Answer.SAT);
      solver.add(Terms.eq(Terms.select(a, index), Terms.select(b, index)));
    }
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aCellHoldsOneOfTheValues(String combination, int size) {
    Suits suits = new Suits(size);
    Term zero = Terms.integer(0);
    Term base = Terms.constant("base", Sort.array(Sort.INT, suits.sort));
    Solver solver = solver(suits, combination);
    List<Term> variants = new ArrayList<>();
    for (Term element : suits.values) {
      assertThat(solver.check(variants.toArray(Term[]::new))).isEqualTo(Answer.SAT);
      variants.add(Terms.not(Terms.eq(base, Terms.store(base, zero, element))));
    }
    assertThat(solver.check(variants.toArray(Term[]::new))).isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-basic", "dtc-strategy1", "dtc"})
  void aSortCountsAlthoughNoTermOfTheInputHasIt(String combination) {
    Suits suits = new Suits(2);
    Term[] sets = new Term[5];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = Terms.constant("set" + i, Sort.array(suits.sort, Sort.BOOL));
    }
    Solver solver = solver(suits, combination);
    assertThat(solver.check(Terms.apply(Core.DISTINCT, Arrays.copyOf(sets, 4))))
        .isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.apply(Core.DISTINCT, sets))).isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-basic", "dtc-strategy1", "dtc"})
  void aWitnessOfALargeSortIsCountedByTheSortsTheory(String combination) {
    Suits suits = new Suits(300);
    Term a = Terms.constant("a", Sort.array(suits.sort, Sort.BOOL));
    Term b = Terms.constant("b", a.sort());
    Solver solver = solver(suits, combination).add(Terms.not(Terms.eq(a, b)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(suits.values)
        .anyMatch(
            index ->
                solver
                    .model()
                    .evaluate(Terms.eq(Terms.select(a, index), Terms.select(b, index)))
                    .isFalse());
  }
}
