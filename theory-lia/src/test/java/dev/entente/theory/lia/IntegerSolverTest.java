package dev.entente.theory.lia;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs the theory under the real engine, with models checked and no preprocessing. */
class IntegerSolverTest {
  private static final SolverFactory FACTORY = SolverFactory.of(new DpllPlugin(), new LiaPlugin());
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(SolverOptions.CHECK_MODEL, true)
          .with(SolverOptions.PREPROCESS, false)
          .with(SolverOptions.WORK_LIMIT, 50_000_000L);
  private static final int BOX = 3;

  private final Random random = new Random(1);
  private final Solver solver = FACTORY.newSolver(OPTIONS);

  private static Term unknown(int index) {
    return Terms.constant("x" + index, Sort.INT);
  }

  /** The sum of the first unknowns, with these coefficients. */
  private static Term sum(long... coefficients) {
    Term[] summands = new Term[coefficients.length];
    Arrays.setAll(summands, i -> Terms.multiply(integer(coefficients[i]), unknown(i)));
    return Terms.add(summands);
  }

  private static Term between(long least, Term term, long most) {
    return and(ge(term, integer(least)), le(term, integer(most)));
  }

  private long count(String technique) {
    return solver.statistics().get("lia." + technique);
  }

  @Test
  void shortClausesOverZeroAndOneNeverReachTheSimplex() {
    Solver preprocessing = FACTORY.newSolver(OPTIONS.with(SolverOptions.PREPROCESS, true));
    for (int signs = 0; signs < 8; signs++) {
      long[] coefficients = {(signs & 1) * 2 - 1, (signs & 2) - 1, (signs & 4) / 2 - 1};
      preprocessing.add(between(0, unknown(signs % 3), 1));
      preprocessing.add(ge(sum(coefficients), integer(Integer.bitCount(signs) - 2)));
    }
    assertThat(preprocessing.check()).isEqualTo(Answer.UNSAT);
    assertThat(preprocessing.statistics())
        .containsEntry("lia.zero_one_clauses", 8L)
        .containsEntry("lra.pivots", 0L);
  }

  @Test
  void inequalitiesOverTwoValuedUnknownsKeepTheirSolutions() {
    long clauses = 0;
    for (int round = 0; round < 300; round++) {
      Solver preprocessing = FACTORY.newSolver(OPTIONS.with(SolverOptions.PREPROCESS, true));
      long[] lows = random.longs(4, -1, 2).toArray();
      long[] coefficients = random.longs(4, -2, 3).toArray();
      long bound = random.nextInt(9) - 4L;
      for (int i = 0; i < lows.length; i++) {
        preprocessing.add(between(lows[i], unknown(i), lows[i] + 1));
      }
      preprocessing.add(le(sum(coefficients), integer(bound)));
      for (int corner = 0; corner < 16; corner++) {
        List<Term> values = new ArrayList<>();
        long total = 0;
        for (int i = 0; i < lows.length; i++) {
          long value = lows[i] + (corner >> i & 1);
          values.add(eq(unknown(i), integer(value)));
          total += coefficients[i] * value;
        }
        assertThat(preprocessing.check(values))
            .isEqualTo(total <= bound ? Answer.SAT : Answer.UNSAT);
      }
      clauses += preprocessing.statistics().getOrDefault("lia.zero_one_clauses", 0L);
    }
    assertThat(clauses).isGreaterThan(10);
  }

  @Test
  void boundsAreRoundedBeforeAnySearch() {
    Solver literal = FACTORY.newSolver(OPTIONS.with(SolverOptions.SIMPLIFY, false));
    assertThat(literal.add(between(2, sum(7, -14, 21), 6)).check()).isEqualTo(Answer.UNSAT);
    assertThat(literal.statistics()).containsEntry("lia.branches", 0L);
  }

  @Test
  void aRowIsRefutedByItsDivisorAndTheRangeOfItsLeastTerm() {
    solver.add(eq(sum(6, 9, 1), integer(0))).add(between(1, unknown(2), 2));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(count("gcd_conflicts")).isEqualTo(1);
  }

  @Test
  void equationsCanBeUnsolvableOnlyTogether() {
    solver.add(eq(sum(3, 5, 14, 0), integer(0)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.add(eq(sum(5, -3, 0, 22), integer(1))).check()).isEqualTo(Answer.UNSAT);
    assertThat(count("gcd_conflicts") + count("diophantine_conflicts")).isEqualTo(1);
  }

  @Test
  void aFractionIsPatchedAlongItsRow() {
    assertThat(solver.add(eq(sum(7, 11), integer(1))).check()).isEqualTo(Answer.SAT);
    assertThat(count("patches")).isEqualTo(1);
  }

  @Test
  void aWideConeHoldsACube() {
    for (int i = 0; i < 40; i++) {
      long[] coefficients = random.longs(12, -50, 50).toArray();
      coefficients[0] += 1 - Arrays.stream(coefficients).sum(); // The cone contains the diagonal.
      solver.add(ge(sum(coefficients), integer(100 + i)));
    }
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(count("cube_tests")).isEqualTo(1);
    assertThat(count("branches")).isZero();
  }

  @Test
  void anEndlessPrismWithoutIntegerPointsIsRefutedByCuts() {
    Solver solver = FACTORY.newSolver(OPTIONS.with(LiaTheory.LATTICE_SEARCH, false));
    solver.add(le(sum(-3, 3, 1, -1), integer(-1)));
    solver.add(le(sum(3, -3, 1, -1), integer(2))).add(ge(sum(0, 0, 1, -1), integer(0)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("lia.cuts")).isPositive();
  }

  /** Without the bounds of its digits, the simplex lets a byte of x be as low as -255/256. */
  @Test
  void aSumOfBytesIsRefutedByTheirRanges() {
    Term[] bytes = new Term[2];
    for (int i = 0; i < bytes.length; i++) {
      Term shifted = Terms.apply(Arithmetic.DIV, unknown(0), integer(256L << (16 * i)));
      bytes[i] = Terms.apply(Arithmetic.MOD, shifted, integer(256));
    }
    assertThat(solver.add(le(Terms.add(bytes), integer(-1))).check()).isEqualTo(Answer.UNSAT);
    assertThat(count("digits")).isEqualTo(3);
    assertThat(count("branches") + count("lattice_searches")).isZero();
  }

  @Test
  void aLongThinRhombusTakesFewSplits() {
    solver.add(between(0, sum(2_730_000_000L, -2_450_000_001L), 9_999_999));
    solver.add(between(1, sum(2_730_000_001L, -2_450_000_000L), 10_000_000));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(count("branches") + count("cuts")).isLessThan(200);
  }

  @Test
  void realsCanHideAGapBetweenIntegers() {
    Term real = Terms.constant("r", Sort.REAL);
    solver.add(eq(sum(1, -1), Terms.multiply(integer(3), real)));
    solver.add(Terms.gt(real, Terms.real(Rational.of(2, 5))));
    assertThat(solver.check(Terms.lt(real, Terms.real(Rational.of(2, 3))))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(le(real, Terms.real(Rational.of(2, 3))))).isEqualTo(Answer.SAT);
  }

  /**
   * The problem is posed in other coordinates, with a fourth that nothing bounds, so that the
   * solver faces an endless and skewed polyhedron whose answer enumeration still knows.
   */
  @Test
  void answersAgreeWithEnumeration() {
    Map<Answer, Integer> answers = new EnumMap<>(Answer.class);
    for (int round = 0; round < 240; round++) {
      Term formula = boxedFormula();
      Answer expected = hasPoint(formula) ? Answer.SAT : Answer.UNSAT;
      Term skewed = formula;
      for (int shear = 0; shear < round % 6; shear++) {
        int one = random.nextInt(3);
        Term other =
            Terms.multiply(
                integer(random.nextInt(7) - 3), unknown((one + 1 + random.nextInt(3)) % 4));
        skewed = skewed.substitute(Map.of(unknown(one), Terms.add(unknown(one), other)));
      }
      Options options = OPTIONS.with(SolverOptions.SIMPLIFY, round % 5 != 0);
      assertThat(FACTORY.newSolver(options).add(skewed).check())
          .as("round %d", round)
          .isEqualTo(expected);
      answers.merge(expected, 1, Integer::sum);
    }
    assertThat(answers.values()).hasSize(2).allMatch(count -> count > 60);
  }

  @Test
  void aConflictOfDivisibilityCitesAFixedRealWhateverItsCoefficient() {
    Term real = Terms.constant("r", Sort.REAL);
    solver.add(eq(Terms.add(sum(2, 4, 1), real, real), integer(1))).add(eq(unknown(2), integer(0)));
    assertThat(solver.check(eq(real, integer(0)))).isEqualTo(Answer.UNSAT);
    assertThat(count("gcd_conflicts")).isPositive();
    assertThat(solver.check()).isEqualTo(Answer.SAT);
  }

  private Term boxedFormula() {
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      parts.add(between(-BOX, unknown(i), BOX));
      parts.add(random.nextBoolean() ? strip() : Terms.or(strip(), strip()));
    }
    parts.add(Terms.not(eq(unknown(0), unknown(1))));
    return Terms.apply(Core.AND, parts);
  }

  private Term strip() {
    Term sum = sum(random.longs(3, -9, 10).toArray());
    long least = random.nextInt(21) - 10L;
    return random.nextInt(4) == 0
        ? eq(sum, integer(least))
        : between(least, sum, least + random.nextInt(12));
  }

  private static boolean hasPoint(Term formula) {
    int side = 2 * BOX + 1;
    for (int point = 0; point < side * side * side; point++) {
      Map<Term, Term> values = new HashMap<>();
      for (int i = 0, rest = point; i < 3; i++, rest /= side) {
        values.put(unknown(i), integer(rest % side - BOX));
      }
      if (Model.EMPTY.with(values).evaluate(formula).isTrue()) {
        return true;
      }
    }
    return false;
  }
}
