package dev.entente.testkit;

import static dev.entente.api.Answer.SAT;
import static dev.entente.api.Answer.UNSAT;
import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static dev.entente.testkit.WeightTheory.Operator.HEAVY;
import static dev.entente.testkit.WeightTheory.Operator.SQUARE;
import static dev.entente.testkit.WeightTheory.Operator.WEIGHT;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.arrays.ArraysTheory;
import dev.entente.theory.dl.DlTheory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import dev.entente.theory.lra.LraTheory;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link Combination} should pass. Extend it in a test class, and name the
 * combination.
 *
 * <p>Each test has whole solvers run the combination on small problems over the built-in theories,
 * or over a theory of the testkit's that bridges to arithmetic. Every model is checked, and every
 * unsat core is solved again under a built-in combination. The problems are the same in every run,
 * and a failure shows an SMT-LIB script. A later release may have other problems, and find more.
 *
 * <p>If a combination is not meant for some kind of problem, override that test and disable it.
 */
public abstract class CombinationContract {
  private static final Sort U = Sort.declare("U");
  private static final Term A = constant("a", U);
  private static final Term B = constant("b", U);
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Term R = constant("r", Sort.REAL);
  private static final Term S = constant("s", Sort.REAL);
  private static final Term M = constant("m", Sort.array(Sort.INT, U));

  /** For subclasses. */
  protected CombinationContract() {}

  /** The combination under test. */
  protected abstract Combination combination();

  /**
   * The options of the solvers that run it. Unless these say otherwise, each check has a small
   * {@code work-limit}, preprocessing is off, and theories are not merged.
   */
  protected Options options() {
    return Options.DEFAULTS;
  }

  /** How many random problems to solve in each test that has them. */
  protected int problems() {
    return 40;
  }

  /** Arithmetic entails r = s, then the function f(r) = f(s), and so on back and forth. */
  @Test
  public void exchangesEqualitiesBetweenConvexTheories() {
    verify(
        Problem.EMPTY
            .asserting(le(R, S), lt(f(f(R)), f(f(S))))
            .expect(SAT)
            .asserting(le(S, R))
            .expect(UNSAT));
    verify(
        Problem.EMPTY.asserting(le(R, S), le(S, R), lt(add(f(R), R), add(f(S), S))).expect(UNSAT));
  }

  /** The integers entail x = 1 or x = 2, and neither of the two. */
  @Test
  public void splitsOnADisjunctionOfEqualities() {
    verify(
        Problem.EMPTY
            .asserting(between(1, X, 2), not(p(X)), p(integer(1)))
            .expect(SAT)
            .asserting(p(integer(2)))
            .expect(UNSAT));
  }

  /** Arithmetic has no reason to keep x and y apart, but the model must. */
  @Test
  public void keepsApartTheTermsThatOneTheoryDistinguishes() {
    verify(
        Problem.EMPTY.asserting(between(0, X, 1), between(0, Y, 1), p(X), not(p(Y))).expect(SAT));
  }

  /** An equality passes from arithmetic through arrays to a function. */
  @Test
  public void passesEqualitiesThroughThreeTheories() {
    verify(
        Problem.EMPTY
            .asserting(le(X, Y), p(select(M, X)), not(p(select(store(M, Y, A), X))))
            .expect(SAT)
            .asserting(lt(X, Y))
            .expect(UNSAT));
    verify(
        Problem.EMPTY
            .asserting(le(X, Y), le(Y, X), p(select(M, X)), not(p(select(M, Y))))
            .expect(UNSAT));
  }

  /** A function is applied to formulas, of which only arithmetic knows the truth values. */
  @Test
  public void givesFormulasThatAreArgumentsTheirTruthValues() {
    verify(
        Problem.EMPTY
            .asserting(p(lt(X, Y)), not(p(and(lt(X, integer(0)), eq(A, B)))), lt(X, Y), eq(A, B))
            .expect(SAT)
            .asserting(lt(Y, integer(1)))
            .expect(UNSAT));
  }

  /** Terms become shared after a check, in a scope or by an assumption, and stay after a pop. */
  @Test
  public void takesNewAtomsAfterACheck() {
    verify(
        Problem.EMPTY
            .asserting(le(X, Y), p(X), lt(integer(0), X))
            .expect(SAT)
            .push()
            .asserting(not(p(Y)))
            .expect(SAT)
            .expect(UNSAT, le(Y, X))
            .asserting(lt(Y, integer(2)))
            .expect(UNSAT)
            .pop()
            .expect(SAT, le(Y, X))
            .expect(UNSAT, lt(Y, integer(2)), not(p(integer(1)))));
  }

  /** A core must hold the assertions behind each exchanged equality. */
  @Test
  public void explainsAConflictByAllThatItRestsOn() {
    verify(
        Problem.EMPTY
            .tracking(le(R, S), lt(integer(0), R), p(R), not(p(f(S))))
            .expect(SAT)
            .tracking(le(S, R), le(f(R), S))
            .expect(UNSAT, le(S, f(R)))
            .expect(SAT));
  }

  /** A member's lemmas are formulas over another member's atoms, even if the input has none. */
  @Test
  public void passesLemmasToTheTheoriesOfTheirAtoms() {
    verify(
        Problem.EMPTY
            .asserting(HEAVY.of(A), not(HEAVY.of(B)))
            .expect(SAT)
            .expect(UNSAT, eq(A, B))
            .expect(UNSAT, le(WEIGHT.of(A), WEIGHT.of(B)))
            .expect(SAT, eq(WEIGHT.of(A), add(WEIGHT.of(B), integer(1)))));
  }

  /** A member reads the value that arithmetic proposes for x, and rejects it by a lemma. */
  @Test
  public void showsEachMemberTheValuesThatTheOthersPropose() {
    verify(
        Problem.EMPTY
            .asserting(between(0, X, 4))
            .expect(SAT, between(5, SQUARE.of(X), 10))
            .expect(UNSAT, between(5, SQUARE.of(X), 8)));
  }

  /** Random problems over functions, arrays and arithmetic, with scopes, assumptions and cores. */
  @Test
  public void agreesWithAReferenceOnRandomProblems() {
    List<Term> atoms =
        List.of(
            le(X, Y),
            le(Y, X),
            between(0, X, 1),
            between(0, Y, 1),
            eq(f(X), Y),
            p(X),
            p(Y),
            p(le(X, Y)),
            eq(select(M, X), A),
            eq(select(M, Y), A),
            eq(select(store(M, X, B), Y), A));
    verifyRandom(atoms, List.of(X, Y, A, B));
  }

  /** The same with a theory that bridges to arithmetic. */
  @Test
  public void agreesWithAReferenceOnRandomProblemsWithABridge() {
    List<Term> atoms =
        List.of(
            HEAVY.of(A),
            HEAVY.of(B),
            eq(A, B),
            le(WEIGHT.of(A), X),
            le(X, WEIGHT.of(B)),
            between(2, X, 3),
            p(WEIGHT.of(A)),
            p(X));
    verifyRandom(atoms, List.of(A, B, X));
  }

  private void verify(Problem problem) {
    newComparison().verify(problem);
  }

  private void verifyRandom(List<Term> atoms, List<Term> terms) {
    Comparison comparison = newComparison();
    for (int seed = 0; seed < problems(); seed++) {
      comparison.verify(new RandomProblems(atoms, terms, seed).incremental());
    }
    assertTrue(
        comparison.decided() >= comparison.undecided(),
        () -> comparison.undecided() + " checks were refused or reached the work-limit");
  }

  private Comparison newComparison() {
    Combination tested = combination();
    Combination reference =
        SolverSetup.builtInCombinations().stream()
            .filter(builtIn -> !builtIn.name().equals(tested.name()))
            .findFirst()
            .orElseThrow();
    List<Theory> theories =
        List.of(
            new EufTheory(),
            new ArraysTheory(),
            new DlTheory(),
            new LraTheory(),
            new LiaTheory(),
            WeightTheory.INSTANCE);
    Options options = options();
    if (!options.settings().containsKey(SolverOptions.MERGE_THEORIES.key())) {
      options = options.with(SolverOptions.MERGE_THEORIES, false);
    }
    return new Comparison(
        List.of(SolverSetup.of(theories, tested, options)),
        Optional.of(SolverSetup.of(theories, reference, Options.DEFAULTS)));
  }

  private static Term between(int least, Term number, int greatest) {
    return and(le(integer(least), number), le(number, integer(greatest)));
  }

  /** An uninterpreted function from the argument's sort to itself. */
  private static Term f(Term argument) {
    return apply(FunctionSymbol.declare("f", List.of(argument.sort()), argument.sort()), argument);
  }

  /** An uninterpreted predicate on the argument's sort. */
  private static Term p(Term argument) {
    return apply(FunctionSymbol.declare("p", List.of(argument.sort()), Sort.BOOL), argument);
  }
}
