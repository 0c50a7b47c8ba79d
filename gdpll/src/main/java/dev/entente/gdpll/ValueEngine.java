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
import dev.entente.gdpll.search.Literal;
import dev.entente.gdpll.search.Search;
import dev.entente.gdpll.search.Sentences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Search} over both calculi as an {@link Engine}.
 *
 * <p>An assumption is a frozen proposition at the bottom of the order. It is never eliminated, so
 * deduced clauses keep the assumptions that they rest on and hold in later checks, and a refutation
 * is a clause of failed assumptions. The order is chosen anew when clauses or assumptions change.
 *
 * <p>The shadow of two clauses has a literal for each pair of their bounds, so where constraints
 * are dense, clauses can square in length with each variable. Once a shadow is {@link
 * Shadow#hasOverflowed too long}, the engine {@link Selectors#separateBounds separates} the bounds
 * for good. It then splits cases by resolution, and the shadow rule only ever adds two constraints.
 */
final class ValueEngine implements Engine {
  /**
   * The mean work of a step below which the search is promising. Steps stay that cheap while the
   * deduced clauses are short and few; a search that enumerates cases soon has dearer ones.
   */
  private static final int PROMISING_WORK_PER_STEP = 100;

  /** The work for each literal that is not held against the steps: a few looks at every clause. */
  private static final int FREE_WORK_PER_LITERAL = 4;

  private final Sentences sentences = new Sentences();
  private final Environment environment;
  private final Shadow arithmetic;
  private final Resolution logic;
  private final Constraints constraints;
  private final Selectors selectors;
  private final Search search;

  /** What each of the solver's literals means. */
  private final List<Literal> meanings = new ArrayList<>();

  /** The present assumptions, by the propositional literals that stand for them. */
  private final Map<Literal, Integer> assumed = new HashMap<>();

  /** The assumptions that the search has started under; null if it must start anew. */
  private int @Nullable [] started;

  private int[] failed = {};

  /** Whether bounds have been separated, as the class comment tells. */
  private boolean separated;

  private long stepsAtStart;
  private long workOfSteps;

  ValueEngine(Environment environment) {
    this.environment = environment;
    arithmetic = new Shadow(environment);
    logic = new Resolution(environment);
    constraints = new Constraints(arithmetic, logic, sentences);
    selectors = new Selectors(logic, sentences);
    search = new Search(sentences, List.of(arithmetic, logic), environment);
  }

  @Override
  public int newVariable() {
    return name(logic.newProposition().literal(true));
  }

  @Override
  public int newAtom(Term atom) {
    return name(constraints.literalOf(atom));
  }

  private int name(Literal meaning) {
    started = null;
    meanings.add(meaning);
    meanings.add(meaning.negate());
    return meanings.size() - 2;
  }

  @Override
  public void addClause(int... literals) {
    started = null;
    Literal[] clause = new Literal[literals.length];
    for (int i = 0; i < clause.length; i++) {
      clause[i] = meanings.get(literals[i]);
    }
    sentences.add(clause);
  }

  @Override
  public Answer solve(int[] assumptions, long budget) {
    long start = environment.work();
    Answer answer = run(assumptions, budget);
    if (answer == Answer.UNKNOWN && arithmetic.hasOverflowed() && !separated) {
      separated = true;
      started = null;
      environment.counter("gdpll.separations").increment();
      answer = run(assumptions, budget - (environment.work() - start));
    }
    return answer;
  }

  private Answer run(int[] assumptions, long budget) {
    if (!Arrays.equals(started, assumptions) && !start(assumptions)) {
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
    started = null;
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
    sentences.simplify();
    if (separated) {
      selectors.separateBounds();
    }
    Order order = new Order(arithmetic.unknowns(), logic.propositions(), frozen, sentences.given());
    search.start(
        separated ? order.propositionsFirst() : order.variables(),
        frozen.size(),
        separated ? logic.propositions().size() - frozen.size() : 0);
    started = assumptions.clone();
    stepsAtStart = search.steps();
    workOfSteps = -FREE_WORK_PER_LITERAL * sentences.literals();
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
