package dev.entente.integration.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sets, lists and arrays together: on one e-graph and on one each, under every combination. */
class ExampleTheoriesTest {
  /** Each of the three sorts holds the other two, and a function and integers join in. */
  private static final String NESTED =
      """
      (declare-const table (Array Int (List (Set Int))))
      (declare-const stacks (Set (List (Array Int Int))))
      (declare-const pages (List (Array (Set Int) Int)))
      (declare-const a (Array Int Int))
      (declare-const s (Set Int))
      (declare-const t (Set Int))
      (declare-const i Int)
      (declare-const j Int)
      (declare-fun rank ((List (Set Int))) Int)
      (define-fun one ((x (Array Int Int))) (List (Array Int Int))
        (cons x (as nil (List (Array Int Int)))))
      (assert (= (select table i) (cons (set.insert j s) (select table j))))
      (assert (= (set.card (head (select table i))) 2))
      (assert (= stacks (set.insert (one a) (set.singleton (one (store a i (set.card s)))))))
      (assert (< (rank (select table i)) (rank (select table j))))
      (assert (distinct (select (head pages) s) (select (head pages) (set.union s t))))
      (assert (set.member j s))
      """;

  static Stream<Named<Options>> settings() {
    return Stream.of("dtc", "no", "dtc-strategy1", "dtc-basic")
        .flatMap(
            combination ->
                Stream.of(true, false)
                    .map(
                        merges ->
                            Named.of(
                                combination + (merges ? "" : ", not merged"),
                                Examples.under(combination)
                                    .with(SolverOptions.MERGE_THEORIES, merges))));
  }

  private static String answer(String assertions, Options options) {
    return Examples.run("(set-logic ALL)" + assertions + "(check-sat)", options).strip();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void setsListsAndArraysNestInEachOther(Options options) {
    assertThat(answer(NESTED, options)).isEqualTo("sat");
    // The store changes nothing only if a[i] is the size of s, which is 2.
    String oneStack = "(assert (= (set.card stacks) 1))";
    assertThat(answer(NESTED + oneStack + "(assert (< (select a i) 3))", options)).isEqualTo("sat");
    assertThat(answer(NESTED + oneStack + "(assert (< (select a i) 2))", options))
        .isEqualTo("unsat");
    // Then s is the union, and the page has two elements at one index.
    assertThat(answer(NESTED + "(assert (= (set.card (set.union t s)) 2))", options))
        .isEqualTo("unsat");
    // Then the list at i is its own tail.
    assertThat(answer(NESTED + "(assert (<= i j i))", options)).isEqualTo("unsat");
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aSetOfAFiniteSortHasNoMoreMembersThanTheSortHasValues(Options options) {
    for (String sort : new String[] {"(Set Bool)", "(Array Bool Bool)"}) {
      String set =
          "(declare-const s (Set %s))(declare-const x %s)(assert (not (set.member x s)))"
              .formatted(sort, sort);
      assertThat(answer(set + "(assert (= (set.card s) 3))", options)).isEqualTo("sat");
      assertThat(answer(set + "(assert (= (set.card s) 4))", options)).isEqualTo("unsat");
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void theModelOfTheSampleScriptReadsBack(Options options) throws IOException {
    String script = Files.readString(Examples.path("sets/teams.smt2"));
    String output = Examples.run(script, options);
    assertThat(output).startsWith("sat\n").endsWith("\nunsat\n").doesNotContain("error");
    String definitions =
        output.lines().filter(line -> line.contains("define-fun")).collect(Collectors.joining());
    String assertions = script.substring(script.indexOf("(assert"), script.indexOf("(check-sat)"));
    assertThat(answer(definitions + assertions, options)).isEqualTo("sat");
  }

  @Test
  void countingASortThatConstantArraysMakeFiniteIsAnError() {
    String script =
        """
        (declare-sort U 0)(declare-const u U)(declare-const s (Set U))
        (assert (= (store ((as const (Array U Int)) 0) u 1) ((as const (Array U Int)) 1)))
        (assert (= (set.card s) 2))
        """;
    assertThat(answer(script, Examples.under("dtc"))).contains("sets cannot count U");
  }

  @Test
  void aChainOfSubsetsNeedsOneRegionForEachSet() {
    String chain =
        IntStream.range(1, 30)
            .mapToObj(
                i ->
                    """
                    (declare-const s%2$d (Set Int))
                    (assert (set.subset s%1$d s%2$d))
                    (assert (< (set.card s%1$d) (set.card s%2$d)))
                    """
                        .formatted(i - 1, i))
            .collect(Collectors.joining("", "(declare-const s0 (Set Int))", ""));
    Options options = Examples.under("dtc").with(SolverOptions.WORK_LIMIT, 10_000_000L);
    assertThat(answer(chain + "(assert (= (set.card s29) 29))", options)).isEqualTo("sat");
    assertThat(answer(chain + "(assert (= (set.card s29) 28))", options)).isEqualTo("unsat");
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aSetTooLargeToListGivesUnknown(Options options) {
    String set = "(declare-const s (Set Int))";
    assertThat(answer(set + "(assert (= (set.card s) 1000))", options)).isEqualTo("sat");
    assertThat(answer(set + "(assert (= (set.card s) 10000000000))", options)).isEqualTo("unknown");
  }
}
