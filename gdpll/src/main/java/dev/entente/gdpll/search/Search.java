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
 * The loop of generalized DPLL (Figure 6 of the paper): mutate the structure towards a model, and
 * where no mutation helps, deduce a clause that shows it to be further from one.
 *
 * <p>A variable is <em>correct</em> if the clauses that it dominates are true, and the measure of
 * progress is the least incorrect variable. A mutation raises it, since it cannot touch a clause
 * that a lesser variable dominates. A deduction lowers it, by a clause that is false and therefore
 * new. Nothing is ever undone: a variable keeps its value for as long as that is correct.
 */
public final class Search {
  private static final Logger LOG = LoggerFactory.getLogger(Search.class);

  /** What an occurrence in a deduced clause adds to an activity. */
  private static final int BUMP = 1 << 10;

  /** The part of an activity that fades at each reordering is its reciprocal. */
  private static final int FADING = 2;

  /** The work between two reorderings, for each literal that they have to sort. */
  private static final int WORK_PER_SORTED = 16;

  private static final Comparator<Variable> MOST_ACTIVE_FIRST =
      new Comparator<Variable>() {
        @Override
        public int compare(Variable one, Variable other) {
          return Long.compare(other.activity, one.activity);
        }
      };

  private final Sentences sentences;
  private final List<Calculus> calculi;
  private final Environment environment;
  private final @Nullable DeductionListener listener;
  private final Counter mutations;
  private final Counter conflicts;
  private final Counter forgotten;
  private final Watches watches = new Watches();
  private final Disjunction sorter = new Disjunction();
  private List<Variable> order = List.of();
  private @Nullable Clause refutation;
  private int frozen;
  private int movable;
  private long steps;
  private long workSinceSorting;

  /** A search for a model of the sentences, whose variables belong to the calculi. */
  public Search(Sentences sentences, List<Calculus> calculi, Environment environment) {
    this.sentences = sentences;
    this.calculi = calculi;
    this.environment = environment;
    listener = environment.hook(DeductionListener.class).orElse(null);
    mutations = environment.counter("gdpll.mutations");
    conflicts = environment.counter("gdpll.conflicts");
    forgotten = environment.counter("gdpll.forgotten_clauses");
  }

  /**
   * Takes the sentences and the structure as they are now, and fixes the order.
   *
   * @param variables all of them, the least first
   * @param frozen how many of the first may not be mutated
   * @param movable how many of the next may change places during the search. Their calculus must be
   *     bounded in any order, as resolution is and the shadow rule is not.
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
      variable.activity -= variable.activity / FADING;
    }
    workSinceSorting = 0;
    refutation = null;
    for (Clause clause : sentences.all()) {
      sorter.sort(clause);
      watch(clause);
    }
    sentences.weigh();
    environment.spend(sentences.literals());
  }

  /**
   * Searches until there is an answer, the budget of work is spent, the solver says to stop or a
   * calculus declines.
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
        if (movable > 0 && workSinceSorting > WORK_PER_SORTED * sentences.literals()) {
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
    LOG.debug("deduced {}", clause);
    if (listener != null) {
      listener.deduced(clause);
    }
    clause.settleBelow(frozen);
    for (int i = clause.settled; i < clause.size() && movable > 0; i++) {
      clause.literal(i).dominant().activity += BUMP;
    }
    clause.lastUse = steps;
    sentences.learn(clause);
    watch(clause);
    if (sentences.areTooMany()) {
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
    forgotten.add(sentences.forget());
    List<Clause> kept = sentences.all();
    watches.reset(order);
    for (Clause clause : kept) {
      watch(clause);
    }
    for (Calculus calculus : calculi) {
      calculus.retain(kept);
    }
    environment.spend(sentences.literals());
  }
}
