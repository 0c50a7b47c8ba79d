package dev.entente.gdpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine by itself, with no solver around it. */
class ValueEngineTest {
  private static final int[] NOTHING = {};

  private final PlainEnvironment bench = new PlainEnvironment();
  private final Engine engine = new ValueEngine(bench);

  @Test
  void resolutionAgreesWithTruthTablesAsClausesAndAssumptionsChange() {
    int variables = 9;
    Random random = new Random(0);
    for (int round = 0; round < 100; round++) {
      Engine fresh = new ValueEngine(bench);
      for (int i = 0; i < variables; i++) {
        fresh.newVariable();
      }
      List<int[]> clauses = new ArrayList<>();
      for (int step = 0; step < 40; step++) {
        clauses.add(random.ints(2 + random.nextInt(3), 0, 2 * variables).toArray());
        fresh.addClause(clauses.get(step));
        int[] assumed = random.ints(random.nextInt(4), 0, 2 * variables).toArray();
        if (fresh.solve(assumed, Engine.UNLIMITED) == Answer.SAT) {
          assertThat(clauses).allMatch(clause -> Arrays.stream(clause).anyMatch(fresh::isTrue));
          assertThat(Arrays.stream(assumed)).allMatch(fresh::isTrue);
        } else {
          assertThat(Arrays.stream(fresh.failedAssumptions()))
              .isSubsetOf(Arrays.stream(assumed).boxed().toList());
          assertThat(hasModel(variables, clauses, fresh.failedAssumptions())).isFalse();
        }
      }
    }
    assertThat(bench.counter("gdpll.resolutions").value()).isPositive();
    assertThat(bench.counter("gdpll.shadow_steps").value()).isZero();
  }

  private static boolean hasModel(int variables, List<int[]> clauses, int[] assumed) {
    for (int row = 0; row < 1 << variables; row++) {
      int bits = row;
      IntPredicate holds = literal -> (bits >> (literal / 2) & 1) != literal % 2;
      if (Arrays.stream(assumed).allMatch(holds)
          && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds))) {
        return true;
      }
    }
    return false;
  }

  @Test
  @Tag("slow")
  void aSearchInSlicesForgetsClausesAndStillEnds() {
    int holes = 7;
    int[][] sits = new int[holes + 1][holes];
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      Arrays.setAll(sits[pigeon], unused -> engine.newVariable());
      engine.addClause(sits[pigeon]);
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < holes; hole++) {
          engine.addClause(Literals.negate(sits[pigeon][hole]), Literals.negate(sits[other][hole]));
        }
      }
    }

    int slices = 1;
    while (engine.solve(NOTHING, 1000) == Answer.UNKNOWN) {
      slices++;
    }

    assertThat(slices).isGreaterThan(10);
    assertThat(engine.solve(NOTHING, 0)).isEqualTo(Answer.UNSAT);
    assertThat(bench.counter("gdpll.forgotten_clauses").value()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyRealsLieStrictlyBetweenNeighbouringIntegers(boolean real) {
    Sort sort = real ? Sort.REAL : Sort.INT;
    Term x = Terms.constant("x", sort);
    Term y = Terms.constant("y", sort);
    engine.addClause(engine.newAtom(Terms.lt(x, y)));
    int near = engine.newAtom(Terms.lt(y, Terms.add(x, Terms.integer(1))));

    assertThat(engine.solve(new int[] {near}, Engine.UNLIMITED))
        .isEqualTo(real ? Answer.SAT : Answer.UNSAT);
    assertThat(engine.solve(NOTHING, Engine.UNLIMITED)).isEqualTo(Answer.SAT);
  }

  @Test
  void aDisequalityCutsThePointThatTwoBoundsLeave() {
    Term x = Terms.constant("x", Sort.REAL);
    Term third = Terms.real(Rational.of(1, 3));
    engine.addClause(engine.newAtom(Terms.le(x, third)));
    engine.addClause(Literals.negate(engine.newAtom(Terms.eq(x, third))));
    int atLeast = engine.newAtom(Terms.ge(x, third));

    assertThat(engine.solve(NOTHING, Engine.UNLIMITED)).isEqualTo(Answer.SAT);
    assertThat(engine.solve(new int[] {atLeast}, Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(engine.failedAssumptions()).containsExactly(atLeast);
  }

  @Test
  void aBoundOnAMultipleOfAnIntegerIsRoundedInwards() {
    Term twice = Terms.multiply(Terms.integer(2), Terms.constant("x", Sort.INT));
    engine.addClause(engine.newAtom(Terms.ge(twice, Terms.integer(3))));
    int empty = engine.newAtom(Terms.le(twice, Terms.integer(3)));
    int point = engine.newAtom(Terms.le(twice, Terms.integer(5)));
    assertThat(engine.solve(new int[] {empty}, Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(engine.solve(new int[] {point}, Engine.UNLIMITED)).isEqualTo(Answer.SAT);
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 100})
  void aLongResolventKeepsEveryAssumptionOfBothPremises(int length) {
    int pivot = engine.newVariable();
    int[] assumed = IntStream.generate(engine::newVariable).limit(2L * length).toArray();
    for (int half = 0; half < 2; half++) {
      IntStream side = Arrays.stream(assumed, half * length, (half + 1) * length);
      int head = Literals.negateUnless(half == 0, pivot);
      engine.addClause(IntStream.concat(side.map(Literals::negate), IntStream.of(head)).toArray());
    }
    assertThat(engine.solve(assumed, Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(engine.failedAssumptions()).containsExactlyInAnyOrder(assumed);
  }
}
