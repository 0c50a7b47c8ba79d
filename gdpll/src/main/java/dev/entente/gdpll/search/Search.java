package dev.entente.gdpll.search;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The loop of generalized DPLL, which satisfies clauses by changing the values of variables,
 * numeric ones too, rather than by guessing truth values for atoms (McMillan, Kuehlmann and Sagiv,
 * Figure 6).
 *
 * <p>The variables are ordered, and every variable always has a value. Each clause belongs to its
 * greatest, or <em>dominant</em>, variable. The loop takes the least variable that has a false
 * clause. If some value satisfies all its clauses, the variable is <em>mutated</em>, that is, set
 * to that value. If none does, the loop deduces a false clause over lesser variables. For example,
 * no z satisfies {@code x < z} and {@code z < y} while x and y are both 0. So the loop deduces
 * {@code x < y}, and goes back to mutate y.
 *
 * <p>A mutation cannot falsify a clause of a lesser variable, so it moves the search up the order.
 * A deduction moves it down, with a clause that is new, since all clauses there were true. Nothing
 * is ever undone: a variable keeps its value for as long as its clauses are true.
 */
public final class Search {
  private static final Logger LOG = LoggerFactory.getLogger(Search.class);

  /** What an occurrence in a deduced clause adds to an activity. */
  private static final int BUMP = 1 << 10;

  /** Each reordering takes from an activity the activity divided by this. */
  private static final int DECAY_DIVISOR = 2;

  /** The work between two reorderings, for each literal that they have to sort. */
  private static final int WORK_PER_SORTED = 16;

  private static final Comparator<Variable> MOST_ACTIVE_FIRST =
      new Comparator<Variable>() {
        @Override
        public int compare(Variable one, Variable other) {
          return Long.compare(other.activity, one.activity);
        }
      };

  private final ClauseSet clauseSet;
  private final List<Calculus> calculi;
  private final Environment environment;
  private final @Nullable DeductionListener listener;
  private final Counter mutations;
  private final Counter conflicts;
  private final Counter forgotten;
  private final Watches watches = new Watches();
  private final ClauseBuilder sorter = new ClauseBuilder();
  private List<Variable> order = List.of();
  private @Nullable Clause refutation;
  private int frozen;
  private int movable;
  private long steps;
  private long workSinceSorting;

  /** A search for a model of the clauses, whose variables belong to the calculi. */
  public Search(ClauseSet clauseSet, List<Calculus> calculi, Environment environment) {
    this.clauseSet = clauseSet;
    this.calculi = calculi;
    this.environment = environment;
    listener = environment.hook(DeductionListener.class).orElse(null);
    mutations = environment.counter("gdpll.mutations");
    conflicts = environment.counter("gdpll.conflicts");
    forgotten = environment.counter("gdpll.forgotten_clauses");
  }

  /**
   * Takes the clauses and the values as they are now, and fixes the order.
   *
   * @param variables all of them, the least first
   * @param frozen how many of the first may not be mutated
   * @param movable how many of the next may change places during the search. Their calculus must
   *     terminate when the order changes, as resolution does and the shadow rule does not.
   */
  public void start(List<Variable> variables, int frozen, int movable) {
    order = variables;
    this.frozen = frozen;
    this.movable = movable;
    sort();
  }

  /** Puts the most active of the movable variables first, and sorts the clauses to match. */
  private void sort() {
    watches.reset(order);
    order.subList(frozen, frozen + movable).sort(MOST_ACTIVE_FIRST);
    for (int rank = 0; rank < order.size(); rank++) {
      Variable variable = order.get(rank);
      variable.rank = rank;
      variable.activity -= variable.activity / DECAY_DIVISOR;
    }
    workSinceSorting = 0;
    refutation = null;
    for (Clause clause : clauseSet.all()) {
      sorter.sort(clause);
      watch(clause);
    }
    clauseSet.recount();
    environment.spend(clauseSet.literals());
  }

  /**
   * Searches until there is an answer, the budget of work is used up, the solver says to stop or a
   * deduced clause would be too large.
   */
  public Answer run(long budget) {
    long start = environment.work();
    while (refutation == null) {
      long before = environment.work();
      Clause violated = watches.leastFalseClause();
      environment.spend(watches.takeWork());
      if (violated == null) {
        return Answer.SAT;
      }
      if (environment.work() - start >= budget || environment.shouldStop()) {
        return Answer.UNKNOWN;
      }
      violated.lastUse = ++steps;
      Variable variable = violated.dominant();
      if (variable.rank < frozen) {
        refutation = violated;
      } else if (variable.calculus.mutate(variable, watches.openClauses(variable))) {
        mutations.increment();
        watches.mutated(variable);
      } else {
        Clause deduced = variable.calculus.deduce();
        if (deduced == null) {
          return Answer.UNKNOWN;
        }
        learn(deduced);
        if (movable > 0 && workSinceSorting > WORK_PER_SORTED * clauseSet.literals()) {
          sort();
        }
      }
      workSinceSorting += environment.work() - before;
    }
    return Answer.UNSAT;
  }

  /** The number of mutations and deductions so far. */
  public long steps() {
    return steps;
  }

  /** After {@link Answer#UNSAT}: a false clause over frozen variables, perhaps over none. */
  public Clause refutation() {
    return Objects.requireNonNull(refutation);
  }

  private void learn(Clause clause) {
    conflicts.increment();
    LOG.trace("deduced {}", clause);
    if (listener != null) {
      listener.deduced(clause);
    }
    clause.skipFrozenSides(frozen);
    for (int i = clause.frozenSides; i < clause.size() && movable > 0; i++) {
      clause.literal(i).dominant().activity += BUMP;
    }
    clause.lastUse = steps;
    clauseSet.learn(clause);
    watch(clause);
    if (clauseSet.areTooMany()) {
      forget();
    }
  }

  private void watch(Clause clause) {
    if (clause.size() == 0) {
      refutation = clause;
    } else {
      watches.add(clause);
    }
  }

  private void forget() {
    forgotten.add(clauseSet.forget());
    List<Clause> kept = clauseSet.all();
    watches.reset(order);
    for (Clause clause : kept) {
      watch(clause);
    }
    for (Calculus calculus : calculi) {
      calculus.retain(kept);
    }
    environment.spend(clauseSet.literals());
  }
}
