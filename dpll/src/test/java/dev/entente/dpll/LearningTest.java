package dev.entente.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.option.Options;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds all that a search derives against the truth table of its clauses, the hidden ones too. */
class LearningTest {
  private static final int VARIABLES = 14;

  /** The theory splits on up to three atoms of its own. */
  private static final int COLUMNS = VARIABLES + 3;

  private static final int ROWS = 1 << COLUMNS;

  /** For each literal, the rows of the truth table in which it holds. */
  private static final List<BitSet> TABLE =
      IntStream.range(0, 2 * COLUMNS).mapToObj(LearningTest::rowsOf).toList();

  private final Random random = new Random(1);
  private final BitSet models = new BitSet();
  private int derived;

  private final SearchListener auditor =
      new SearchListener() {
        @Override
        public void learned(int[] clause) {
          derived++;
          assertImplied(clause);
        }

        @Override
        public void propagated(int literal, int[] clause) {
          assertImplied(clause);
        }
      };

  private static BitSet rowsOf(int literal) {
    BitSet rows = new BitSet(ROWS);
    int run = 1 << Literals.variable(literal);
    for (int row = Literals.isPositive(literal) ? run : 0; row < ROWS; row += 2 * run) {
      rows.set(row, row + run);
    }
    return rows;
  }

  private BitSet modelsWith(IntStream literals) {
    BitSet rows = (BitSet) models.clone();
    literals.forEach(literal -> rows.and(TABLE.get(literal)));
    return rows;
  }

  private void assertImplied(int[] clause) {
    assertThat(modelsWith(Arrays.stream(clause).map(Literals::negate)).isEmpty()).isTrue();
  }

  private int[] literals(int count) {
    return random.ints(count, 0, 2 * VARIABLES).toArray();
  }

  /** A random clause, which the models satisfy from now on. */
  private int[] clause() {
    int[] clause = literals(random.nextInt(4) == 0 ? 2 : 3);
    models.andNot(modelsWith(Arrays.stream(clause).map(Literals::negate)));
    return clause;
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void whatIsLearnedOrBlamedFollowsFromTheClauses(boolean backjumps, boolean learns) {
    for (int round = 0; round < 80; round++) {
      Options options =
          Options.DEFAULTS
              .with(Techniques.THEORY_BACKJUMPING, backjumps)
              .with(Techniques.THEORY_LEARNING, learns)
              .with(Techniques.MEMOIZING, random.nextBoolean())
              .with(Dpll.KEPT_EXPLANATION, random.nextBoolean() ? 0L : 8L);
      models.set(0, ROWS);
      List<int[]> hidden = Stream.generate(this::clause).limit(20).toList();
      Bench bench =
          new Bench(
              new HiddenClauses(hidden, random), options, null, round % 4 == 0 ? null : auditor);
      IntStream.range(0, VARIABLES).forEach(i -> bench.literal(Bench.atom(i)));
      while (!models.isEmpty()) {
        Stream.generate(this::clause).limit(3).forEach(bench.engine::addClause);
        solveAndVerify(bench.engine, literals(random.nextInt(6)));
      }
      solveAndVerify(bench.engine, new int[0]);
    }
    assertThat(derived > 50).as("whether it learns").isEqualTo(backjumps || learns);
  }

  private void solveAndVerify(Engine engine, int[] assumptions) {
    boolean satisfiable = !modelsWith(Arrays.stream(assumptions)).isEmpty();
    assertThat(engine.solve(assumptions, 1_000_000))
        .isEqualTo(satisfiable ? Answer.SAT : Answer.UNSAT);
    if (satisfiable) {
      int[] assignment = IntStream.range(0, 2 * VARIABLES).filter(engine::isTrue).toArray();
      assertThat(modelsWith(Arrays.stream(assignment)).isEmpty()).isFalse();
      assertThat(Arrays.stream(assumptions)).allMatch(engine::isTrue);
    } else {
      assertThat(Arrays.stream(engine.failedAssumptions()))
          .isSubsetOf(Arrays.stream(assumptions).boxed().toList());
      assertThat(modelsWith(Arrays.stream(engine.failedAssumptions())).isEmpty()).isTrue();
    }
  }
}
