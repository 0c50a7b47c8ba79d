package dev.entente.theory.lia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CongruencesTest {
  private static final SolverFactory FACTORY = SolverFactory.of(new DpllPlugin(), new LiaPlugin());
  private static final Term X = Terms.constant("x", Sort.INT);
  private static final Term Y = Terms.constant("y", Sort.INT);

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8})
  void aSolvedSystemHasTheSameSolutions(int modulus) {
    Random random = new Random(modulus);
    long solved = 0;
    for (int round = 0; round < 60; round++) {
      Solver solver = FACTORY.newSolver(Options.DEFAULTS);
      long[][] rows = {random.longs(3, -9, 9).toArray(), random.longs(3, -9, 9).toArray()};
      // The remainder is compared with -1, 0 or 1, in a way that may or may not fix it.
      int limit = random.nextInt(3) - 1;
      boolean atMost = random.nextBoolean();
      for (long[] row : rows) {
        Term sum =
            Terms.add(
                Terms.multiply(Terms.integer(row[0]), X),
                Terms.multiply(Terms.integer(row[1]), Y),
                Terms.integer(row[2]));
        Term remainder = Terms.apply(Arithmetic.MOD, sum, Terms.integer(modulus));
        solver.add(Terms.apply(atMost ? Arithmetic.LE : Core.EQ, remainder, Terms.integer(limit)));
      }
      for (int point = 0; point < modulus * modulus; point++) {
        long x = point % modulus;
        long y = point / modulus;
        boolean holds = true;
        for (long[] row : rows) {
          int remainder = Math.floorMod(row[0] * x + row[1] * y + row[2], modulus);
          holds &= atMost ? remainder <= limit : remainder == limit;
        }
        List<Term> values = List.of(Terms.eq(X, Terms.integer(x)), Terms.eq(Y, Terms.integer(y)));
        assertThat(solver.check(values)).isEqualTo(holds ? Answer.SAT : Answer.UNSAT);
      }
      solved += solver.statistics().getOrDefault("lia.solved_congruences", 0L);
    }
    assertThat(solved).isGreaterThan(10);
  }
}
