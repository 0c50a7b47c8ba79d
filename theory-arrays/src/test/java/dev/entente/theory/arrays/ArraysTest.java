package dev.entente.theory.arrays;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.euf.EufPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each problem is solved by arrays alone and beside EUF, unsimplified, with its model checked. */
class ArraysTest {
  private static final SolverFactory FACTORY =
      SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new EufPlugin(), new ArraysPlugin());
  private static final Options AS_WRITTEN =
      Options.DEFAULTS.with(SolverOptions.SIMPLIFY, false).with(SolverOptions.PREPROCESS, false);
  private static final Sort INDEX = Sort.declare("Index");
  private static final Sort ELEMENT = Sort.declare("Element");
  private static final Sort ARRAY = Sort.array(INDEX, ELEMENT);

  private final Term a = Terms.constant("a", ARRAY);
  private final Term b = Terms.constant("b", ARRAY);
  private final Term i = Terms.constant("i", INDEX);
  private final Term j = Terms.constant("j", INDEX);
  private final Term v = Terms.constant("v", ELEMENT);
  private final Term w = Terms.constant("w", ELEMENT);
  private Map<String, Long> statistics = Map.of();

  @Test
  void aStoreChangesOnlyItsOwnIndex() {
    Term changed = differ(select(store(a, i, v), j), select(a, j));
    assertSat(changed);
    assertUnsat(changed, differ(i, j));
    assertUnsat(differ(select(store(a, i, v), i), v));
  }

  @Test
  void arraysThatAreProvedEqualAgainAndAgainGetAWitness() {
    Term left = a;
    Term right = b;
    for (int step = 0; step < 9; step++) {
      Term at = Terms.constant("i" + step, INDEX);
      Term swapped = store(left, at, select(right, at));
      right = store(right, at, select(left, at));
      left = swapped;
    }
    assertUnsat(eq(left, right), differ(a, b));
    assertThat(statistics.get("arrays.equality_lemmas")).isLessThan(500);
  }

  @Test
  void equalStoresMakeTheirArraysAgreeElsewhere() {
    Term same = eq(store(a, i, v), store(b, i, w));
    assertSat(same, differ(a, b));
    assertUnsat(same, differ(i, j), differ(select(a, j), select(b, j)));
    assertUnsat(same, differ(a, b), eq(select(a, i), select(b, i)));
  }

  @Test
  void storesCommuteWithoutAWitness() {
    Term orders = differ(store(store(a, i, v), j, w), store(store(a, j, w), i, v));
    assertSat(orders);
    assertUnsat(orders, differ(i, j));
    assertThat(statistics.getOrDefault("arrays.witnesses", 0L)).isZero();
  }

  @Test
  void manyStoresAtIndicesThatMayBeEqualGetAWitness() {
    Term upwards = a;
    Term downwards = a;
    for (int n = 0; n < 20; n++) {
      upwards = store(upwards, Terms.constant("i" + n, INDEX), v);
      downwards = store(downwards, Terms.constant("i" + (19 - n), INDEX), v);
    }
    assertUnsat(differ(upwards, downwards));
    assertThat(statistics.get("arrays.witnesses")).isPositive();
  }

  @Test
  void argumentsAndIndicesAreComparedByTheirCells() {
    Term same = store(a, i, select(a, i));
    Symbol f = FunctionSymbol.declare("f", List.of(ARRAY), ELEMENT);
    Term table = Terms.constant("table", Sort.array(ARRAY, ELEMENT));
    assertUnsat(differ(Terms.apply(f, a), Terms.apply(f, same)));
    assertUnsat(differ(select(table, a), select(table, same)));
    assertSat(differ(Terms.apply(f, a), Terms.apply(f, store(a, i, v))));
  }

  @Test
  void rowsAreComparedByTheirCells() {
    Term matrix = Terms.constant("matrix", Sort.array(INDEX, ARRAY));
    Term row = select(matrix, i);
    assertUnsat(differ(matrix, store(matrix, i, store(row, j, select(row, j)))));
    assertSat(differ(matrix, store(matrix, i, store(row, j, v))));
  }

  @Test
  void thereAreFourArraysFromBoolToBool() {
    List<Term> arrays = new ArrayList<>();
    for (int n = 0; n < 5; n++) {
      arrays.add(Terms.constant("a" + n, Sort.array(Sort.BOOL, Sort.BOOL)));
    }
    assertSat(Terms.apply(Core.DISTINCT, arrays.subList(0, 4)));
    assertUnsat(Terms.apply(Core.DISTINCT, arrays));
  }

  @Test
  void aConstantArrayHoldsItsElementEverywhere() {
    assertUnsat(eq(a, store(all(INDEX, v), i, w)), differ(i, j), differ(select(a, j), v));
    assertUnsat(eq(all(INDEX, v), all(INDEX, w)), differ(v, w));
  }

  @Test
  void storesMustCoverAFiniteIndexSortToChangeEveryElement() {
    Term p = Terms.constant("p", Sort.BOOL);
    Term q = Terms.constant("q", Sort.BOOL);
    Term covered = eq(store(store(all(Sort.BOOL, v), p, w), q, w), all(Sort.BOOL, w));
    assertSat(covered, differ(v, w));
    assertUnsat(covered, differ(v, w), eq(p, q));
  }

  @Test
  void constantArraysCanBoundADeclaredSort() {
    Term covered = eq(store(all(INDEX, v), i, w), all(INDEX, w));
    assertSat(covered, differ(v, w));
    assertUnsat(covered, differ(v, w), differ(i, j));
  }

  @Test
  void constantArraysCanBoundASortInsideTheirIndexSort() {
    Sort pairs = Sort.array(Sort.BOOL, INDEX);
    Term covered = eq(store(all(pairs, v), Terms.constant("pair", pairs), w), all(pairs, w));
    assertSat(covered, differ(v, w));
    assertUnsat(covered, differ(v, w), differ(i, j));
  }

  @Test
  void swapsInEitherOrderGiveTheSameArray() {
    Random random = new Random(1);
    Term one = a;
    Term other = b;
    for (int step = 0; step < 8; step++) {
      Term first = Terms.constant("i" + random.nextInt(8), INDEX);
      Term second = Terms.constant("i" + random.nextInt(8), INDEX);
      one = swap(one, first, second);
      other = swap(other, second, first);
    }
    assertSat(differ(one, other));
    assertUnsat(differ(one, other), eq(a, b));
  }

  @Test
  void storesThatCoverTheIndexSortInOneClusterCoverNothingInAnother() {
    Term u = Terms.constant("u", ELEMENT);
    Term x = Terms.constant("x", ELEMENT);
    Term covered =
        eq(store(store(all(Sort.BOOL, v), Terms.TRUE, w), Terms.FALSE, w), all(Sort.BOOL, w));
    Term uncovered = eq(store(all(Sort.BOOL, u), Terms.TRUE, x), all(Sort.BOOL, x));
    Term apart = Terms.apply(Core.DISTINCT, u, v, w, x);
    assertUnsat(covered, uncovered, apart);
    assertUnsat(uncovered, covered, apart);
  }

  @Test
  void indicesThatNothingKeepsApartMergeToFitABoundedSort() {
    assertSat(eq(store(all(INDEX, v), i, w), all(INDEX, w)), differ(v, w), eq(select(a, j), v));
  }

  @Test
  void aFunctionOfArraysFromBoolToBoolHasAtMostFourValues() {
    Sort sets = Sort.array(Sort.BOOL, Sort.BOOL);
    Symbol f = FunctionSymbol.declare("f", List.of(sets), ELEMENT);
    List<Term> arrays = IntStream.range(0, 5).mapToObj(n -> Terms.constant("s" + n, sets)).toList();
    Term results =
        Terms.apply(Core.DISTINCT, arrays.stream().map(set -> Terms.apply(f, set)).toList());
    assertUnsat(results);
    for (Term odd : arrays) {
      List<Term> others = arrays.stream().filter(set -> !set.equals(odd)).toList();
      assertUnsat(
          results, Terms.apply(Core.AND, others.stream().map(set -> differ(odd, set)).toList()));
    }
  }

  @Test
  void aStoreIsOverwrittenOnlyWhileTheIndicesAreEqual() {
    Solver solver = FACTORY.newSolver(AS_WRITTEN);
    solver.add(differ(store(store(a, i, w), j, v), store(a, j, v)));
    assertThat(solver.check(eq(i, j))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check()).isEqualTo(Answer.SAT);
  }

  @Test
  void arraysAreNotProvedEqualByElementsThatMayStillDiffer() {
    Term k = Terms.constant("k", INDEX);
    Term m = Terms.constant("m", INDEX);
    Term one = store(store(a, i, select(store(a, k, v), j)), m, w);
    Term other = store(store(a, m, w), i, select(a, j));
    assertSat(differ(one, other), differ(i, m));
    assertUnsat(differ(one, other), differ(i, m), differ(j, k));
  }

  private static Term swap(Term array, Term first, Term second) {
    return store(store(array, first, select(array, second)), second, select(array, first));
  }

  private static Term all(Sort index, Term element) {
    return Terms.apply(new ConstantArray(Sort.array(index, element.sort())), element);
  }

  private static Term differ(Term one, Term other) {
    return not(eq(one, other));
  }

  private void assertSat(Term... formulas) {
    assertAnswer(Answer.SAT, formulas);
  }

  private void assertUnsat(Term... formulas) {
    assertAnswer(Answer.UNSAT, formulas);
  }

  private void assertAnswer(Answer expected, Term... formulas) {
    for (boolean alone : List.of(false, true)) {
      Solver solver = FACTORY.newSolver(AS_WRITTEN.with(SolverOptions.MERGE_THEORIES, alone));
      List.of(formulas).forEach(solver::add);
      assertThat(solver.check()).isEqualTo(expected);
      if (expected == Answer.SAT) {
        assertThat(solver.model().evaluate(List.of(formulas))).containsOnly(Terms.TRUE);
      }
      statistics = solver.statistics();
    }
  }
}
