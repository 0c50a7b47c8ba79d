package dev.entente.dpll;

import static dev.entente.api.Literals.negate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InprocessingTest {
  private static final Options AT_ONCE =
      Options.DEFAULTS
          .with(Dpll.INPROCESSING_INTERVAL, 0L)
          .with(Dpll.INPROCESSING_EFFORT, 1_000_000L);
  private static final Options NEVER =
      Options.DEFAULTS.with(Dpll.ELIMINATION, false).with(Dpll.VIVIFICATION, false);
  private static final int ATOMS = 6;

  private final Random random = new Random(5);

  private Bench bench(Options options, List<int[]> axioms) {
    Bench bench = new Bench(new HiddenClauses(axioms, random), options, null, null);
    IntStream.range(0, ATOMS).forEach(i -> bench.literal(Bench.atom(i)));
    // The theory splits on these atoms, which would give two engines different numbers.
    IntStream.range(100, 103).forEach(i -> bench.literal(Bench.atom(i)));
    return bench;
  }

  private Bench bench() {
    return bench(AT_ONCE, List.of());
  }

  private static Answer solve(Bench bench, int... assumptions) {
    return bench.engine.solve(assumptions, Engine.UNLIMITED);
  }

  private static long count(Bench bench, String name) {
    return bench.counter("dpll." + name).value();
  }

  private static List<int[]> conjunction(int gate, int left, int right) {
    return List.of(
        new int[] {negate(gate), left},
        new int[] {negate(gate), right},
        new int[] {gate, negate(left), negate(right)});
  }

  private static List<int[]> choice(int gate, int condition, int then, int otherwise) {
    return List.of(
        new int[] {negate(gate), negate(condition), then},
        new int[] {negate(gate), condition, otherwise},
        new int[] {gate, negate(condition), negate(then)},
        new int[] {gate, condition, negate(otherwise)});
  }

  /** Some gates over new variables, or some clauses over old ones. */
  private List<int[]> randomClauses(int variables, boolean definesLast) {
    int gate = Literals.positive(variables - 1);
    int[] inputs = random.ints(3, 0, gate).toArray();
    if (!definesLast) {
      return List.of(random.ints(3 + random.nextInt(2), 0, 2 * variables).toArray());
    }
    return switch (random.nextInt(3)) {
      case 0 -> conjunction(gate, inputs[0], inputs[1]);
      case 1 -> choice(gate, inputs[0], inputs[1], inputs[2]);
      default -> choice(gate, inputs[0], inputs[1], negate(inputs[1]));
    };
  }

  @Test
  void growingRandomClausesGetTheAnswersOfThePlainSearchAndTrueModelsAndCores() {
    long[] totals = new long[4];
    for (int round = 0; round < 150; round++) {
      List<int[]> axioms =
          Stream.generate(() -> random.ints(3, 0, 2 * ATOMS).toArray()).limit(4).toList();
      Bench tested = bench(AT_ONCE.with(Dpll.LONGEST_BACKJUMP, 1L + round % 3), axioms);
      Bench plain = bench(NEVER, axioms);
      List<int[]> all = new ArrayList<>(axioms);
      int variables = ATOMS + 3;
      for (int step = 0; step < 8; step++) {
        for (int i = 0; i < (step == 0 ? 110 : 22); i++) {
          boolean grows = (step == 0 && i < 35) || random.nextInt(12) == 0;
          if (grows) {
            variables = Literals.variable(tested.engine.newVariable()) + 1;
            plain.engine.newVariable();
          }
          for (int[] clause : randomClauses(variables, grows && random.nextBoolean())) {
            all.add(clause);
            tested.engine.addClause(clause);
            plain.engine.addClause(clause);
          }
        }
        compare(tested, plain, all, random.ints(random.nextInt(4), 0, 2 * variables).toArray());
      }
      totals[0] += count(tested, "eliminated_variables");
      totals[1] += count(tested, "restored_variables");
      totals[2] += count(tested, "vivified_literals");
      totals[3] += count(tested, "chronological_backtracks");
    }
    assertThat(Arrays.stream(totals)).allMatch(total -> total > 20);
  }

  private static void compare(Bench tested, Bench plain, List<int[]> clauses, int[] assumptions) {
    Answer answer = solve(tested, assumptions);
    assertThat(answer).isEqualTo(solve(plain, assumptions));
    if (answer == Answer.SAT) {
      assertThat(clauses).allMatch(clause -> Arrays.stream(clause).anyMatch(tested.engine::isTrue));
      assertThat(Arrays.stream(assumptions)).allMatch(tested.engine::isTrue);
    } else {
      assertThat(solve(plain, tested.engine.failedAssumptions())).isEqualTo(Answer.UNSAT);
    }
  }

  @Test
  void anEliminatedGateKeepsItsMeaningInModelsAndUnderLaterAssumptions() {
    Bench bench = bench();
    int gate = bench.engine.newVariable();
    conjunction(gate, 0, 2).forEach(bench.engine::addClause);

    assertThat(solve(bench, 0, 2)).isEqualTo(Answer.SAT);
    assertThat(count(bench, "eliminated_variables")).isEqualTo(1);
    assertThat(bench.engine.isTrue(gate)).isTrue();
    assertThat(solve(bench, negate(0))).isEqualTo(Answer.SAT);
    assertThat(bench.engine.isTrue(negate(gate))).isTrue();
    assertThat(count(bench, "restored_variables")).isZero();

    assertThat(solve(bench, gate, negate(2))).isEqualTo(Answer.UNSAT);
    assertThat(bench.engine.failedAssumptions()).containsExactlyInAnyOrder(gate, negate(2));
  }

  @Test
  void aVariableThatHasTakenThePlaceOfAnotherIsDecidedEvenIfItIsNotNeeded() {
    Bench bench = bench();
    int[] clause = {bench.engine.newVariable(), bench.engine.newVariable()};
    bench.engine.addClause(clause);
    for (int i = 0; i < 2; i++) {
      int atom = Literals.positive(i);
      bench.engine.addClause(negate(clause[i]), atom);
      bench.engine.addClause(clause[i], negate(atom));
      bench.engine.setNeeded(atom, false);
    }
    assertThat(solve(bench)).isEqualTo(Answer.SAT);
    assertThat(count(bench, "eliminated_variables")).isEqualTo(2);
    assertThat(Arrays.stream(clause)).anyMatch(bench.engine::isTrue);
  }

  @Test
  void aTheoryThatAsksForAnEliminatedFormulaReadsItsValue() {
    Term formula = Terms.and(Terms.constant("p", Sort.BOOL), Terms.constant("q", Sort.BOOL));
    List<Boolean> values = new ArrayList<>();
    Bench bench = new Bench(new Reader(formula, values), AT_ONCE, null, null);
    int left = bench.literal(Bench.atom(0));
    int right = bench.literal(Bench.atom(1));
    int gate = bench.literal(formula);
    conjunction(gate, left, right).forEach(bench.engine::addClause);

    assertThat(solve(bench, left, right)).isEqualTo(Answer.SAT);
    assertThat(count(bench, "restored_variables")).isPositive();
    assertThat(values).last().isEqualTo(true);
  }

  @Test
  void aListenerOrAPolicySeesTheClausesAsTheyWereGiven() {
    Theory theory = new HiddenClauses(List.of(), random);
    Bench alone = new Bench(theory, AT_ONCE, null, null).withPigeons(5);
    assertThat(solve(alone)).isEqualTo(Answer.UNSAT);
    assertThat(count(alone, "eliminated_variables")).isPositive();
    assertThat(count(alone, "vivified_literals")).isPositive();

    for (Bench watched :
        List.of(
            new Bench(theory, AT_ONCE, null, new SearchListener() {}),
            new Bench(theory, AT_ONCE, new SearchPolicy() {}, null))) {
      assertThat(solve(watched.withPigeons(5))).isEqualTo(Answer.UNSAT);
      assertThat(count(watched, "eliminated_variables")).isZero();
      assertThat(count(watched, "vivified_literals")).isZero();
    }
  }

  /** A theory that records the value of a formula at each full check. */
  private record Reader(Term formula, List<Boolean> values) implements Theory {
    @Override
    public String name() {
      return "reader";
    }

    @Override
    public List<Signature> signatures() {
      return List.of();
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return new TheorySolver() {
        @Override
        public void register(Term atom, int literal) {}

        @Override
        public void assume(int literal) {}

        @Override
        public Verdict check(Effort effort) {
          if (effort == Effort.FULL) {
            values.add(context.isTrue(context.literal(formula)));
          }
          return Verdict.CONSISTENT;
        }

        @Override
        public void buildModel(ModelBuilder model) {}
      };
    }
  }
}
