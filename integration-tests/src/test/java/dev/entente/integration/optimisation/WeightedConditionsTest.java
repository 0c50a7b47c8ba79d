package dev.entente.integration.optimisation;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.ite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.optimiser.Objective;
import dev.entente.optimiser.Optimiser;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs that are sums of choices between numerals, and soft constraints under such sums. */
class WeightedConditionsTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Limit AMPLE = Limit.ofWork(50_000_000);

  private final SplittableRandom random = new SplittableRandom(1);
  private final Solver solver = FACTORY.newSolver();
  private final Optimiser optimiser = new Optimiser(solver);

  private static Term flag(int index) {
    return constant("p" + index, Sort.BOOL);
  }

  private static Term weighed(int[] weights) {
    return add(
        IntStream.range(0, weights.length)
            .mapToObj(i -> ite(flag(i), integer(weights[i]), integer(0)))
            .toList());
  }

  private Term randomCondition() {
    Term flag = flag(random.nextInt(5));
    return random.nextBoolean() ? flag : Terms.not(flag);
  }

  private Term randomSum(int depth) {
    Term numeral = integer(random.nextInt(-9, 10));
    if (depth == 0) {
      return ite(randomCondition(), numeral, integer(random.nextInt(-9, 10)));
    }
    Term part = randomSum(depth - 1);
    return switch (random.nextInt(5)) {
      case 0 -> Terms.subtract(part, randomSum(depth - 1));
      case 1 -> Terms.multiply(numeral, add(part, randomSum(depth - 1)));
      case 2 -> add(Terms.multiply(part, Terms.real(1, 3)), randomSum(depth - 1));
      case 3 -> add(Terms.negate(part), numeral);
      default -> add(part, part, randomSum(depth - 1));
    };
  }

  @Test
  void noModelBeatsTheOptimaOfRandomSums() {
    for (int i = 0; i < 200; i++) {
      solver.push().add(Terms.or(randomCondition(), randomCondition()));
      Term least = randomSum(3);
      Term most = randomSum(2);
      if (i % 2 == 0) {
        Term name = constant("total", most.sort());
        solver.add(Terms.eq(most, name));
        most = name;
      }
      Objective first = optimiser.minimise(least);
      Objective second = optimiser.maximise(most);

      assertThat(optimiser.check()).isEqualTo(Answer.SAT);
      List<Term> values = solver.model().evaluate(List.of(least, most));
      assertThat(optimiser.optimum(first).value()).isEqualTo(values.get(0).number());
      assertThat(optimiser.optimum(second).value()).isEqualTo(values.get(1).number());
      assertThat(solver.check(Terms.lt(least, values.get(0)))).isEqualTo(Answer.UNSAT);
      assertThat(solver.check(Terms.eq(least, values.get(0)), Terms.gt(most, values.get(1))))
          .isEqualTo(Answer.UNSAT);
      solver.pop();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSumOverManyChoicesIsMinimisedByCores(boolean isNamed) {
    int[] sizes = random.ints(200, 1, 50).toArray();
    int least = 0;
    for (int i = 0; i < sizes.length; i += 2) {
      solver.add(Terms.or(flag(i), flag(i + 1)));
      least += Math.min(sizes[i], sizes[i + 1]);
    }
    Term total = isNamed ? constant("total", Sort.INT) : weighed(sizes);
    if (isNamed) {
      solver.add(Terms.eq(total, weighed(sizes)));
    }
    Objective size = optimiser.minimise(total);

    assertThat(optimiser.check(AMPLE)).isEqualTo(Answer.SAT);
    assertThat(optimiser.optimum(size).value()).isEqualTo(Rational.of(least));
    assertThat(solver.statistics().get("optimiser.cores")).isPositive();
  }

  @Test
  void aTightKnapsackOfSoftConstraintsIsSolvedAndHeldForTheNextObjective() {
    int capacity = 600;
    int[] sizes = random.ints(30, 10, 100).toArray();
    int[] worths = random.ints(30, 10, 100).toArray();
    solver.add(Terms.le(weighed(sizes), integer(capacity)));
    int[] mostWithin = new int[capacity + 1];
    for (int i = 0; i < sizes.length; i++) {
      optimiser.addSoft(flag(i), Rational.of(worths[i]), "packed");
      for (int room = capacity; room >= sizes[i]; room--) {
        mostWithin[room] = Math.max(mostWithin[room], mostWithin[room - sizes[i]] + worths[i]);
      }
    }
    optimiser.minimise(ite(flag(0), integer(1), integer(0)));

    assertThat(optimiser.check(AMPLE)).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(weighed(worths)).intValue()).isEqualTo(mostWithin[capacity]);
  }

  @Test
  void aSumOfManySmallIntegersIsMaximisedByCores() {
    List<Term> versions =
        IntStream.range(0, 120).mapToObj(i -> constant("v" + i, Sort.INT)).toList();
    int most = 0;
    for (int i = 0; i < versions.size(); i += 2) {
      Term one = versions.get(i);
      Term other = versions.get(i + 1);
      int oneCap = random.nextInt(-2, 9);
      int otherCap = random.nextInt(-2, 9);
      solver.add(Terms.and(Terms.ge(one, integer(-2)), Terms.lt(one, integer(10))));
      solver.add(Terms.and(Terms.gt(other, integer(-3)), Terms.le(other, integer(9))));
      solver.add(Terms.or(Terms.le(one, integer(oneCap)), Terms.le(other, integer(otherCap))));
      most += 9 + Math.max(oneCap, otherCap);
    }
    Objective newest = optimiser.maximise(add(versions));

    assertThat(optimiser.check(AMPLE)).isEqualTo(Answer.SAT);
    assertThat(optimiser.optimum(newest).value()).isEqualTo(Rational.of(most));
    assertThat(solver.statistics().get("optimiser.cores")).isPositive();
  }

  @Test
  void noModelBeatsTheOptimumOfARandomSumOfSmallIntegers() {
    List<Term> variables =
        IntStream.range(0, 4).mapToObj(i -> constant("v" + i, Sort.INT)).toList();
    for (int round = 0; round < 100; round++) {
      solver.push();
      for (Term variable : variables) {
        solver.add(Terms.le(integer(random.nextInt(-4, 1)), variable));
        solver.add(Terms.lt(Terms.multiply(integer(2), variable), integer(random.nextInt(1, 9))));
      }
      solver.add(Terms.le(randomMultiples(variables), integer(random.nextInt(5))));
      Term cost =
          add(
              randomMultiples(variables),
              ite(Terms.lt(variables.get(0), variables.get(1)), integer(3), integer(-1)));
      Objective objective = optimiser.minimise(cost);

      assertThat(optimiser.check()).isEqualTo(Answer.SAT);
      Term least = solver.model().evaluate(cost);
      assertThat(optimiser.optimum(objective).value()).isEqualTo(least.number());
      assertThat(solver.check(Terms.lt(cost, least))).isEqualTo(Answer.UNSAT);
      solver.pop();
    }
  }

  private Term randomMultiples(List<Term> variables) {
    return add(
        variables.stream()
            .map(variable -> Terms.multiply(integer(random.nextInt(-5, 6)), variable))
            .toList());
  }

  @Test
  void aFactorOfACostMayBeComputedFromNumerals() {
    Term x = constant("x", Sort.INT);
    solver.add(Terms.le(x, integer(4)));
    Objective objective = optimiser.maximise(Terms.multiply(add(integer(1), integer(2)), x));

    assertThat(optimiser.check()).isEqualTo(Answer.SAT);
    assertThat(optimiser.optimum(objective).value()).isEqualTo(Rational.of(12));
  }
}
