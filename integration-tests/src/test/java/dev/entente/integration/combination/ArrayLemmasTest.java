package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the theory of arrays refutes has no small model, as a search over its cells shows. */
class ArrayLemmasTest {
  private static final Sort INDEX = Sort.declare("Index");
  private static final Sort ELEMENT = Sort.declare("Element");

  static Stream<Sort> sorts() {
    return Stream.of(
        Sort.array(INDEX, ELEMENT),
        Sort.array(INDEX, INDEX),
        Sort.array(Sort.BOOL, ELEMENT),
        Sort.array(INDEX, Sort.BOOL),
        Sort.array(INDEX, Sort.array(Sort.BOOL, ELEMENT)),
        Sort.array(Sort.array(Sort.BOOL, INDEX), ELEMENT));
  }

  /** The sort and its parts, with arrays twice. */
  private static List<Sort> parts(Sort sort) {
    List<Sort> parts = new ArrayList<>(Collections.nCopies(sort.isArray() ? 2 : 1, sort));
    sort.parameters().forEach(parameter -> parts.addAll(parts(parameter)));
    return parts;
  }

  @ParameterizedTest
  @MethodSource("sorts")
  void noLemmaOrRefutationExcludesAModelWithFewValues(Sort sort) {
    boolean nested = sort.parameters().stream().anyMatch(Sort::isArray);
    long lemmas = 0;
    for (int seed = 0; seed < 15; seed++) {
      Refutation run =
          new Refutation(
              Recording.FACTORY,
              "simplify=false merge-theories=" + (seed % 3 > 0),
              new RandomClauses(seed, parts(sort), 12));
      Term any = run.refuted();
      for (int width = 0; width <= (nested ? 1 : 2); width++) {
        Solver referee = Recording.FACTORY.newSolver().add(new Bits(width).encode(any));
        assertThat(referee.check()).as("seed %d, width %d", seed, width).isEqualTo(Answer.UNSAT);
      }
      lemmas += run.statistics.getOrDefault("dpll.lemmas", 0L);
    }
    assertThat(lemmas).isGreaterThan(20);
  }

  @Test
  void numbersAsIndicesAndElementsAreEquatedOnlyWhereTheArraysAllow() {
    long comparisons = 0;
    for (int seed = 0; seed < 50; seed++) {
      Sort sort = Sort.array(Sort.INT, seed % 4 == 0 ? Sort.BOOL : Sort.INT);
      Refutation run =
          new Refutation(
              Recording.FACTORY, "combination=dtc", new RandomClauses(seed, parts(sort), 12));
      comparisons += run.statistics.getOrDefault("dtc.model_comparisons", 0L);
    }
    assertThat(comparisons).isGreaterThan(100);
  }

  @Test
  void aReadPassesAStoreUncheckedOnlyIfTheIndicesDifferByAConstant() {
    Term array = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    Term x = Terms.constant("x", Sort.INT);
    Term written = Terms.store(array, Terms.add(x, Terms.integer(1)), Terms.integer(0));
    Options options = Options.DEFAULTS.with(SolverOptions.SIMPLIFY, false);
    for (Term index : List.of(x, Terms.constant("y", Sort.INT))) {
      Term changed = Terms.not(Terms.eq(Terms.select(written, index), Terms.select(array, index)));
      assertThat(Recording.FACTORY.newSolver(options).check(changed))
          .isEqualTo(index.equals(x) ? Answer.UNSAT : Answer.SAT);
    }
  }
}
