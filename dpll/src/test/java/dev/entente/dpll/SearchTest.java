package dev.entente.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.option.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
  private static final int VARIABLES = 10;

  private final Random random = new Random(3);

  private int[] literals(int count) {
    return random.ints(count, 0, 2 * VARIABLES).toArray();
  }

  private static boolean satisfiable(List<int[]> clauses, int[] units) {
    for (int bits = 0; bits < 1 << VARIABLES; bits++) {
      int assignment = bits;
      IntPredicate holds = l -> ((assignment >> Literals.variable(l)) & 1) != (l & 1);
      if (Arrays.stream(units).allMatch(holds)
          && clauses.stream().allMatch(c -> Arrays.stream(c).anyMatch(holds))) {
        return true;
      }
    }
    return false;
  }

  @ParameterizedTest
  @EnumSource(SearchPolicy.Learning.class)
  void answersModelsAndFailedAssumptionsAgreeWithEnumeration(SearchPolicy.Learning kind) {
    Map<Answer, Integer> answers = new HashMap<>();
    for (int round = 0; round < 150; round++) {
      boolean eager = random.nextBoolean();
      SearchPolicy policy =
          new SearchPolicy() {
            @Override
            public Learning learning(SearchState state) {
              return kind;
            }

            @Override
            public boolean prunesEarly(SearchState state) {
              return eager || random.nextBoolean();
            }
          };
      List<int[]> hidden = Stream.generate(() -> literals(3)).limit(22).toList();
      Bench bench =
          new Bench(
              new HiddenClauses(hidden, random),
              Options.DEFAULTS.with(Options.SEED, (long) round),
              policy,
              null);
      IntStream.range(0, VARIABLES).forEach(i -> bench.literal(Bench.atom(i)));
      List<int[]> all = new ArrayList<>(hidden);
      for (int step = 0; step < 4; step++) {
        for (int i = 0; i < 5; i++) {
          all.add(literals(2 + random.nextInt(3)));
          bench.engine.addClause(all.get(all.size() - 1));
        }
        answers.merge(
            solveAndVerify(bench.engine, all, literals(random.nextInt(3))), 1, Integer::sum);
      }
    }
    assertThat(answers.get(Answer.SAT)).isGreaterThan(100);
    assertThat(answers.get(Answer.UNSAT)).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void aLemmaThatHasBeenFalseForSeveralLevelsIsEnforced(boolean backjumps, boolean learns) {
    Options options =
        Options.DEFAULTS
            .with(Techniques.THEORY_BACKJUMPING, backjumps)
            .with(Techniques.THEORY_LEARNING, learns);
    for (int round = 0; round < 100; round++) {
      List<int[]> axioms = Stream.generate(() -> literals(3)).limit(45).toList();
      Bench bench = new Bench(new LateLemmas(axioms), options, null, null);
      IntStream.range(0, VARIABLES).forEach(i -> bench.literal(Bench.atom(i)));

      solveAndVerify(bench.engine, axioms, literals(random.nextInt(3)));
    }
  }

  private static Answer solveAndVerify(Engine engine, List<int[]> clauses, int[] assumptions) {
    Answer answer = engine.solve(assumptions, Engine.UNLIMITED);
    if (answer == Answer.SAT) {
      assertThat(clauses).allMatch(clause -> Arrays.stream(clause).anyMatch(engine::isTrue));
      assertThat(Arrays.stream(assumptions)).allMatch(engine::isTrue);
    } else {
      assertThat(answer).isEqualTo(Answer.UNSAT);
      assertThat(Arrays.stream(engine.failedAssumptions()))
          .isSubsetOf(Arrays.stream(assumptions).boxed().toList());
      assertThat(satisfiable(clauses, engine.failedAssumptions())).isFalse();
    }
    return answer;
  }

  private Bench pigeons(int holes, Options options, SearchListener listener) {
    return new Bench(new HiddenClauses(List.of(), random), options, null, listener)
        .withPigeons(holes);
  }

  @ParameterizedTest
  @EnumSource(Dpll.RestartSchedule.class)
  @Tag("slow")
  void aLongRefutationSurvivesRestartsAndForgetting(Dpll.RestartSchedule schedule) {
    List<int[]> forgotten = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void forgot(int[] clause) {
            forgotten.add(clause);
          }
        };
    Bench bench = pigeons(8, Options.DEFAULTS.with(Dpll.RESTARTS, schedule), listener);
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(forgotten).isNotEmpty();
  }

  @Test
  void aSearchThatIsCutIntoBudgetsMakesTheSameConflicts() {
    Bench whole = pigeons(6, Options.DEFAULTS, null);
    whole.engine.solve(new int[0], Engine.UNLIMITED);
    Bench sliced = pigeons(6, Options.DEFAULTS, null);
    int slices = 1;
    while (sliced.engine.solve(new int[0], 500) == Answer.UNKNOWN) {
      slices++;
    }
    assertThat(slices).isGreaterThan(5);
    assertThat(sliced.counter("dpll.conflicts").value())
        .isEqualTo(whole.counter("dpll.conflicts").value());
  }

  @Test
  void aCancelledSearchCanGoOn() {
    Bench bench = pigeons(5, Options.DEFAULTS, null);
    bench.stopped = true;
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNKNOWN);
    bench.stopped = false;
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aFactMayBeStatedAgainButNotDenied() {
    Bench bench = new Bench(new HiddenClauses(List.of(), random), Options.DEFAULTS, null, null);
    int fact = bench.literal(Bench.atom(0));
    bench.engine.addClause(fact);
    bench.engine.addClause(fact);
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.SAT);
    bench.engine.addClause(Literals.negate(fact));
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aPolicyThatDecidesJustTheVariablesOfClausesSatisfiesThem() {
    SearchPolicy sparing =
        new SearchPolicy() {
          @Override
          public int decide(SearchState state) {
            int literal = state.bestLiteral(state::occursInClause);
            return literal == Literals.NONE ? COMPLETE : literal;
          }
        };
    Bench bench = new Bench(new HiddenClauses(List.of(), random), Options.DEFAULTS, sparing, null);
    int[] clause = {bench.engine.newVariable(), bench.engine.newVariable()};
    bench.engine.addClause(clause);
    assertThat(solveAndVerify(bench.engine, List.of(clause), new int[0])).isEqualTo(Answer.SAT);
  }
}
