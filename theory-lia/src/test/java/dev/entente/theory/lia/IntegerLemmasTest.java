package dev.entente.theory.lia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.option.Options;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.search.LatticeSearch;
import dev.entente.theory.lia.splitting.Branching;
import dev.entente.theory.lia.splitting.CutsFromProofs;
import dev.entente.theory.lra.simplex.LinearSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No point of a small grid falsifies a clause of the theory, whichever technique has made it. */
class IntegerLemmasTest {
  private static final SolverFactory FACTORY = SolverFactory.of(new DpllPlugin(), new LiaPlugin());
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(SolverOptions.CHECK_MODEL, true)
          .with(SolverOptions.PREPROCESS, false)
          .with(SolverOptions.WORK_LIMIT, 2_000_000L);

  private static final int UNKNOWNS = 4;
  private static final int REACH = 4;
  private static final int SIDE = 2 * REACH + 1;
  private static final int POINTS = SIDE * SIDE * SIDE * SIDE;

  /** A real unknown takes the multiples of this. */
  private static final Rational REAL_STEP = Rational.of(1, 2);

  private Options options = OPTIONS;
  private final Random random = new Random(1);
  private final List<Term> unknowns = new ArrayList<>();

  /** For each literal, the points at which it holds. */
  private final Map<Integer, BitSet> points = new HashMap<>();

  private final SearchListener auditor =
      new SearchListener() {
        @Override
        public void atomAdded(int literal, Term atom) {
          BitSet holding = pointsOf(atom);
          BitSet failing = (BitSet) holding.clone();
          failing.flip(0, POINTS);
          points.put(literal, holding);
          points.put(Literals.negate(literal), failing);
        }

        @Override
        public void lemmaAdded(int[] clause) {
          BitSet satisfying = new BitSet();
          Arrays.stream(clause).forEach(literal -> satisfying.or(points.get(literal)));
          assertThat(satisfying.cardinality()).isEqualTo(POINTS);
        }

        @Override
        public void theoryConflict(int[] clause) {
          lemmaAdded(clause);
        }
      };

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void divisibilityTighteningAndCutsLoseNoPoint(boolean mixed) {
    options = options.with(LiaTheory.LATTICE_SEARCH, false);
    Map<String, Long> counts = refuteRandomProblems(FACTORY, mixed, 60);
    assertThat(List.of("gcd_conflicts", "diophantine_conflicts", "tightenings", "cuts"))
        .allSatisfy(technique -> assertThat(counts.get("lia." + technique)).isGreaterThan(5));
  }

  /** In the real solver the equations have mostly been refuted before a cut is tried. */
  @Test
  void aCutFromEquationsAloneCitesTheHalvesThatImplyIt() {
    SolverFactory cutting = Variants.factory(CuttingSolver::new);
    assertThat(refuteRandomProblems(cutting, false, 20).get("lia.cuts")).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLatticeSearchAloneDecidesAndCitesAllThatItUses(boolean mixed) {
    SolverFactory searching = Variants.factory(SearchingSolver::new);
    assertThat(refuteRandomProblems(searching, mixed, 80))
        .hasEntrySatisfying("lia.lattice_conflicts", count -> assertThat(count).isGreaterThan(20))
        .hasEntrySatisfying("lia.lattice_points", count -> assertThat(count).isGreaterThan(20));
  }

  /** Has no technique but the lattice search. */
  private static final class SearchingSolver extends LinearSolver {
    private final Relaxation relaxation;
    private final LatticeSearch search;

    SearchingSolver(TheoryContext context) {
      super(context);
      relaxation = new Relaxation(context, simplex());
      search = new LatticeSearch(context, relaxation);
    }

    @Override
    protected Verdict searchForIntegers() {
      return relaxation.isIntegral() ? Verdict.CONSISTENT : search.decide();
    }
  }

  /** Cuts whenever it can, and otherwise branches. */
  private static final class CuttingSolver extends LinearSolver {
    private final TheoryContext context;

    CuttingSolver(TheoryContext context) {
      super(context);
      this.context = context;
    }

    @Override
    protected Verdict searchForIntegers() {
      Relaxation relaxation = new Relaxation(context, simplex());
      if (relaxation.isIntegral()) {
        return Verdict.CONSISTENT;
      }
      if (!new CutsFromProofs(context, relaxation).split(false)) {
        new Branching(context, relaxation).split();
      }
      return Verdict.LEMMAS;
    }
  }

  /** Returns the sums of the solvers' statistics. */
  private Map<String, Long> refuteRandomProblems(SolverFactory factory, boolean mixed, int rounds) {
    for (int i = 0; i < UNKNOWNS; i++) {
      unknowns.add(Terms.constant("x" + i, mixed && i == 0 ? Sort.REAL : Sort.INT));
    }
    Map<String, Long> counts = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      Solver solver = factory.newSolver(options).attach(auditor);
      for (Term unknown : unknowns) {
        if (random.nextInt(3) > 0) {
          solver.add(range(unknown, random.nextInt(4) - 3, random.nextInt(5)));
        }
      }
      Answer answer;
      do {
        answer = solver.add(Terms.or(strip(), strip())).check();
      } while (answer == Answer.SAT);
      assertThat(answer).as("round %d", round).isEqualTo(Answer.UNSAT);
      solver.statistics().forEach((name, count) -> counts.merge(name, count, Long::sum));
    }
    return counts;
  }

  private Term strip() {
    Term[] summands = new Term[2 + random.nextInt(2)];
    int first = random.nextInt(UNKNOWNS);
    for (int i = 0; i < summands.length; i++) {
      long coefficient = (1L + random.nextInt(6)) * (random.nextBoolean() ? 1 : -1);
      summands[i] =
          Terms.multiply(Terms.integer(coefficient), unknowns.get((first + i) % UNKNOWNS));
    }
    return range(Terms.add(summands), random.nextInt(9) - 5, Math.max(0, random.nextInt(7) - 2));
  }

  private static Term range(Term term, long least, long width) {
    return Terms.and(
        Terms.ge(term, Terms.integer(least)), Terms.le(term, Terms.integer(least + width)));
  }

  private BitSet pointsOf(Term atom) {
    LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
    Rational[] steps = new Rational[UNKNOWNS];
    Arrays.fill(steps, Rational.ZERO);
    Rational unit = form.constant().abs();
    for (int i = 0; i < form.size(); i++) {
      Term unknown = form.variable(i);
      Rational step =
          form.coefficient(i).multiply(unknown.sort().equals(Sort.REAL) ? REAL_STEP : Rational.ONE);
      steps[unknowns.indexOf(unknown)] = step;
      unit = unit.gcd(step);
    }
    long[] values = {form.constant().divide(unit).numerator().longValueExact()};
    for (Rational step : steps) {
      long units = step.divide(unit).numerator().longValueExact();
      long[] wider = new long[values.length * SIDE];
      for (int i = 0; i < wider.length; i++) {
        wider[i] = values[i / SIDE] + Math.multiplyExact(units, i % SIDE - REACH);
      }
      values = wider;
    }
    boolean[] bySign = new boolean[3];
    for (int sign = -1; sign <= 1; sign++) {
      Term comparison = Terms.apply(atom.symbol(), Terms.integer(sign), Terms.integer(0));
      bySign[sign + 1] = Model.EMPTY.evaluate(comparison).isTrue();
    }
    BitSet holding = new BitSet(POINTS);
    for (int point = 0; point < POINTS; point++) {
      holding.set(point, bySign[Long.signum(values[point]) + 1]);
    }
    return holding;
  }
}
