package dev.entente.integration.plugin;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.integration.plugin.Lengths.Operator.BIG;
import static dev.entente.integration.plugin.Lengths.Operator.HALF;
import static dev.entente.integration.plugin.Lengths.Operator.LEN;
import static dev.entente.integration.plugin.Lengths.Operator.ODD;
import static dev.entente.integration.plugin.Lengths.Operator.SMALL;
import static dev.entente.integration.plugin.Lengths.Operator.SUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.examples.arrangements.ArrangementsPlugin;
import dev.entente.smtlib.Parser;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.euf.EufPlugin;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A theory's lemma may hold the atoms of any other theory, whether that is running or not. */
class BridgingLemmasTest {
  private static final SolverFactory FACTORY =
      Delegation.installedAnd(new Lengths(), new Delegation(), new ArrangementsPlugin());

  private static final Sort U = Sort.declare("U");
  private static final Term A = constant("a", U);
  private static final Term B = constant("b", U);
  private static final Term C = constant("c", U);
  private static final Term I = constant("i", Sort.INT);
  private static final Term J = constant("j", Sort.INT);
  private static final Term K = constant("k", Sort.INT);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1", "dtc-basic", "arrangements"})
  @interface UnderEachCombination {}

  private static Solver solver(String combination) {
    return FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.COMBINATION, combination));
  }

  private static Term parse(String formula) {
    return new Parser(FACTORY.signatures()).declare(I, J, K).term(formula);
  }

  private static List<String> theoriesOf(Solver solver) {
    return solver.theories().stream().map(Theory::name).toList();
  }

  @UnderEachCombination
  void arithmeticIsBroughtInAlthoughTheInputHasNone(String combination) {
    Solver solver = solver(combination).add(BIG.of(A)).add(SMALL.of(B));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(theoriesOf(solver)).contains("dl");
    assertThat(solver.model().evaluate(ge(LEN.of(A), integer(5)))).isEqualTo(Terms.TRUE);
    assertThat(solver.check(SMALL.of(A))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(eq(A, B))).isEqualTo(Answer.UNSAT);
  }

  @UnderEachCombination
  void realArithmeticGivesWayToIntegerArithmetic(String combination) {
    Term r = constant("r", Sort.REAL);
    Term s = constant("s", Sort.REAL);
    Solver solver =
        solver(combination).add(lt(add(r, s, s), integer(2))).add(lt(integer(1), add(r, r, s)));
    assertThat(solver.check(HALF.of(A, B))).isEqualTo(Answer.UNSAT);
    assertThat(theoriesOf(solver)).contains("lia");
  }

  @UnderEachCombination
  void differenceLogicGivesWayToASum(String combination) {
    Solver solver =
        solver(combination).add(le(integer(3), LEN.of(A))).add(le(integer(3), LEN.of(B)));
    solver.add(SUM.of(A, B, C));
    assertThat(solver.check(le(LEN.of(C), integer(5)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(le(LEN.of(C), integer(6)))).isEqualTo(Answer.SAT);
  }

  @UnderEachCombination
  void arithmeticThatIsRunningHearsTheLemmas(String combination) {
    Solver solver = solver(combination).add(lt(add(I, J, J), LEN.of(A)));
    assertThat(solver.check(BIG.of(A), SMALL.of(A))).isEqualTo(Answer.UNSAT);
  }

  @UnderEachCombination
  void aRemainderInALemmaIsRewrittenAndDefined(String combination) {
    Solver solver = solver(combination).add(ODD.of(A));
    assertThat(solver.check(eq(LEN.of(A), add(I, I)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(eq(LEN.of(A), add(I, I, I)))).isEqualTo(Answer.SAT);
  }

  @UnderEachCombination
  void aLemmaOutlivesTheScopeInWhichItWasMade(String combination) {
    Solver solver = solver(combination).add(BIG.of(A));
    assertThat(solver.push().add(SMALL.of(B)).check()).isEqualTo(Answer.SAT);
    assertThat(solver.pop().add(eq(A, B)).check()).isEqualTo(Answer.SAT);
    assertThat(solver.add(SMALL.of(B)).check()).isEqualTo(Answer.UNSAT);
  }

  /** The first refutation is Boolean, so only the shrinking of the core meets a lemma. */
  @UnderEachCombination
  void aTheoryCanBeBroughtInWhileACoreShrinks(String combination) {
    Solver solver = solver(combination).add("big", BIG.of(A)).add("small", SMALL.of(A));
    solver.add("not both", not(and(BIG.of(A), SMALL.of(A))));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatCore()).hasSize(3);
    assertThat(solver.minimiseCore()).isTrue();
    assertThat(solver.unsatCore()).containsExactly("big", "small");
  }

  @UnderEachCombination
  void aTheoryRejectsTheValuesThatArithmeticProposes(String combination) {
    Solver solver = solver(combination).add(parse("(and (< 2 i) (< 3 j))"));
    assertThat(solver.check(parse("(< (values-+ i j) 7)"))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(parse("(< (values-+ i j) 8)"))).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(List.of(I, J))).containsExactly(integer(3), integer(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eager-", "lazy-", "clauses-"})
  void aLemmaMayBeAnyFormula(String style) {
    for (Combination combination : FACTORY.combinations()) {
      Solver solver = solver(combination.name());
      solver.add(parse("(%sdistinct i j k)".formatted(style)));
      solver.add(parse("(and (<= 0 i 2) (<= 0 j 2) (<= 0 k 2))"));
      Term iIsOdd = parse("(%s=> (%s< j k) (= (%smod i 2) 1))".formatted(style, style, style));
      assertThat(solver.check(iIsOdd, lt(J, K))).as(combination.name()).isEqualTo(Answer.SAT);
      assertThat(solver.model().evaluate(I)).isEqualTo(integer(1));
      assertThat(solver.check(iIsOdd, lt(J, K), lt(K, I))).isEqualTo(Answer.UNSAT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eager-", "lazy-", "clauses-"})
  void theCheckerLeavesAnEqualityInABooleanArgumentToItsOwnTheory(String style) {
    Term formula =
        new Parser(FACTORY.signatures())
            .declare(A, B)
            .term("(%sxor false (= a b))".formatted(style));
    Solver solver = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_CONTRACTS, true));
    assertThat(solver.check(formula)).isEqualTo(Answer.SAT);
    assertThat(solver.check(formula, not(eq(A, B)))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void theCheckerLeavesAConnectiveInABooleanArgumentToTheEngine() {
    Term formula =
        new Parser(FACTORY.signatures())
            .declare(A, B)
            .term("(clauses-distinct (not (eager-= a b)) false)");
    Solver solver = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_CONTRACTS, true));
    assertThat(solver.check(formula)).isEqualTo(Answer.SAT);
  }

  @Test
  void theCheckerKnowsALemmaThatASecondSolverOfTheTheoryMadeFirst() {
    Sort row = Sort.array(Sort.INT, Sort.BOOL);
    Sort table = Sort.array(Sort.REAL, row);
    Term formula =
        new Parser(FACTORY.signatures())
            .declare(constant("s", table), constant("t", table))
            .declare(constant("r", Sort.REAL), constant("row", row))
            .term("(= s (ite (= t s) t (values-store s r row)))");
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.COMBINATION, "dtc-basic")
            .with(SolverOptions.CHECK_CONTRACTS, true)
            .with(CombinationOptions.DEDUCTION, "none");
    assertThat(FACTORY.newSolver(options).add(formula).check()).isEqualTo(Answer.SAT);
  }

  @Test
  void theCheckerKnowsSuchALemmaOverADefinedSymbolToo() {
    Term formula =
        new Parser(FACTORY.signatures())
            .declare(constant("r", Sort.REAL), constant("s", Sort.REAL))
            .term("(= (lazy-to_int r) (lazy-to_int s))");
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.COMBINATION, "dtc-strategy1")
            .with(SolverOptions.CHECK_CONTRACTS, true)
            .with("dtc-strategy1.pruning", "weak");
    assertThat(FACTORY.newSolver(options).add(formula).check()).isEqualTo(Answer.SAT);
  }

  @Test
  void aTheoryThatIsNotEnabledIsNamed() {
    Solver solver =
        FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.THEORIES, "lengths,euf,dl"));
    assertThatThrownBy(() -> solver.check(SUM.of(A, B, C)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("lemma")
        .hasMessageContaining("needs the theory lia, which is not enabled");
    assertThat(solver.check(BIG.of(A))).isEqualTo(Answer.SAT);
  }

  @Test
  void aTheoryThatIsNotInstalledIsNamed() {
    Solver solver =
        SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new EufPlugin(), new Lengths())
            .newSolver();
    assertThatThrownBy(() -> solver.check(BIG.of(A)))
        .hasMessageContaining("needs a theory of arithmetic that covers it, and none is installed");
  }

  @Test
  void aLemmaThatIsNotLinearIsRefused() {
    assertThatThrownBy(() -> solver("dtc").check(parse("(= k (lazy-* i j))")))
        .hasMessageContaining("non-linear arithmetic is not supported");
  }
}
