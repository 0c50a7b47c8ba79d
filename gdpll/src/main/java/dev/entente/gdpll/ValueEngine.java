package dev.entente.gdpll;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.gdpll.arithmetic.Shadow;
import dev.entente.gdpll.propositional.Proposition;
import dev.entente.gdpll.propositional.Resolution;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.ClauseSet;
import dev.entente.gdpll.search.Literal;
import dev.entente.gdpll.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the solver use generalized DPLL as its {@link Engine}. This class takes the solver's atoms,
 * clauses and assumptions, and runs a {@link Search}, which looks for values of the numeric and
 * Boolean variables directly.
 *
 * <p>An assumption becomes a <em>frozen</em> Boolean variable: it is least in the search's order of
 * variables, and its value never changes. Deduction never eliminates it, so a deduced clause
 * mentions the assumptions that it depends on, and still holds in later checks. The answer is unsat
 * when a clause of only negated assumptions is deduced. The order is chosen anew when clauses or
 * assumptions change.
 *
 * <p>The {@link Shadow} rule, which eliminates a numeric variable from two clauses, gives a literal
 * for each pair of their bounds. So clauses can square in length with each eliminated variable.
 * Once a deduced clause would be {@link Shadow#hasOverflowed too long}, the engine {@link
 * Selectors#separateBounds separates} the bounds, so that from then on no clause has more than one.
 * Cases are then split by resolution, and the shadow rule only ever adds up two constraints.
 */
final class ValueEngine implements Engine {
  /**
   * The mean work of a step below which the search is promising. Steps stay that cheap while the
   * deduced clauses are short and few; a search that enumerates cases soon has costlier steps.
   */
  private static final int PROMISING_WORK_PER_STEP = 100;

  /**
   * This much work for each literal is left out of that mean: a few first passes over the clauses.
   */
  private static final int FREE_WORK_PER_LITERAL = 4;

  private final ClauseSet clauseSet = new ClauseSet();
  private final Environment environment;
  private final Shadow arithmetic;
  private final Resolution logic;
  private final AtomTranslator translator;
  private final Selectors selectors;
  private final Search search;

  /** What each of the solver's literals means. */
  private final List<Literal> meanings = new ArrayList<>();

  /** The present assumptions, by the propositional literals that stand for them. */
  private final Map<Literal, Integer> assumed = new HashMap<>();

  /** The assumptions that the search has started under; null if it must start anew. */
  private int @Nullable [] startedUnder;

  private int[] failed = {};

  /** Whether bounds have been separated, as the class comment describes. */
  private boolean separated;

  private long stepsAtStart;
  private long workOfSteps;

  ValueEngine(Environment environment) {
    this.environment = environment;
    arithmetic = new Shadow(environment);
    logic = new Resolution(environment);
    translator = new AtomTranslator(arithmetic, logic, clauseSet);
    selectors = new Selectors(logic, clauseSet);
    search = new Search(clauseSet, List.of(arithmetic, logic), environment);
  }

  @Override
  public int newVariable() {
    return addMeaning(logic.newProposition().literal(true));
  }

  @Override
  public int newAtom(Term atom) {
    return addMeaning(translator.literalOf(atom));
  }

  private int addMeaning(Literal meaning) {
    startedUnder = null;
    meanings.add(meaning);
    meanings.add(meaning.negate());
    return meanings.size() - 2;
  }

  @Override
  public void addClause(int... literals) {
    startedUnder = null;
    Literal[] clause = new Literal[literals.length];
    for (int i = 0; i < clause.length; i++) {
      clause[i] = meanings.get(literals[i]);
    }
    clauseSet.add(clause);
  }

  @Override
  public Answer solve(int[] assumptions, long budget) {
    long start = environment.work();
    Answer answer = run(assumptions, budget);
    if (answer == Answer.UNKNOWN && arithmetic.hasOverflowed() && !separated) {
      separated = true;
      startedUnder = null;
      environment.counter("gdpll.separations").increment();
      answer = run(assumptions, budget - (environment.work() - start));
    }
    return answer;
  }

  private Answer run(int[] assumptions, long budget) {
    if (!Arrays.equals(startedUnder, assumptions) && !start(assumptions)) {
      return Answer.UNSAT;
    }
    long before = environment.work();
    Answer answer = search.run(budget);
    workOfSteps += environment.work() - before;
    if (answer == Answer.UNSAT) {
      Clause refutation = search.refutation();
      failed = new int[refutation.size()];
      for (int i = 0; i < failed.length; i++) {
        failed[i] = Objects.requireNonNull(assumed.get(refutation.literal(i).negate()));
      }
    }
    return answer;
  }

  /** Freezes the assumptions and orders the variables; false if two assumptions are opposite. */
  private boolean start(int[] assumptions) {
    startedUnder = null;
    assumed.clear();
    List<Proposition> frozen = new ArrayList<>();
    for (int assumption : assumptions) {
      Literal literal = selectors.of(meanings.get(assumption));
      if (assumed.containsKey(literal.negate())) {
        failed = new int[] {Literals.negate(assumption), assumption};
        return false;
      }
      if (assumed.put(literal, assumption) == null) {
        Proposition proposition = (Proposition) literal.dominant();
        proposition.set(literal.isPositive());
        frozen.add(proposition);
      }
    }
    clauseSet.simplify();
    if (separated) {
      selectors.separateBounds();
    }
    EliminationOrder order =
        new EliminationOrder(
            arithmetic.unknowns(), logic.propositions(), frozen, clauseSet.given());
    search.start(
        separated ? order.propositionsFirst() : order.variables(),
        frozen.size(),
        separated ? logic.propositions().size() - frozen.size() : 0);
    startedUnder = assumptions.clone();
    stepsAtStart = search.steps();
    workOfSteps = -FREE_WORK_PER_LITERAL * clauseSet.literals();
    return true;
  }

  @Override
  public boolean isPromising() {
    return !separated && workOfSteps < PROMISING_WORK_PER_STEP * (search.steps() - stepsAtStart);
  }

  @Override
  public int[] failedAssumptions() {
    return failed.clone();
  }

  @Override
  public boolean isTrue(int literal) {
    return meanings.get(literal).holds();
  }

  @Override
  public void buildModel(ModelBuilder model) {
    arithmetic.buildModel(model);
  }
}
