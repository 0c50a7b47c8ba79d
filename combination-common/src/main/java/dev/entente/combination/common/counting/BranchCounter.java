package dev.entente.combination.common.counting;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.probing.Entailment;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Measures how much a combination searches over interface equalities, so that Nelson-Oppen and
 * Delayed Theory Combination can be compared as Bruttomesso et al. compare them.
 *
 * <p>Such a search starts from a truth assignment to the input's atoms, which the paper calls μ,
 * and forms a tree. A <em>branch</em> is a leaf of the tree: a conflict, or the theories' final
 * agreement. This class counts branches, deductions and calls to theories, in total and for each μ,
 * and reports the steps to the {@link CombinationListener}.
 */
public final class BranchCounter {
  /** The statistic of the redundant ¬e_ij that minimisation took out of conflict sets. */
  public static final String DROPPED = "dropped_disequalities";

  private static final Logger LOG = LoggerFactory.getLogger(BranchCounter.class);

  private final CombinedSolver combined;
  private final @Nullable CombinationListener listener;
  private final Supplier<List<CombinationListener.Step>> path;
  private final Map<String, Counter> counters = new LinkedHashMap<>();
  private final Map<String, Long> atStart = new HashMap<>();
  private final Counter assignments;
  private final Counter branches;
  private final Counter deductions;
  private final Counter calls;
  private final Counter conflicts;
  private final Counter learned;
  private boolean open;

  /**
   * Counts under the names {@code prefix_br}, {@code prefix_ded} and so on.
   *
   * @param path gives the current path, and is asked only if there is a listener
   */
  public BranchCounter(
      String prefix,
      CombinedSolver combined,
      Environment environment,
      Supplier<List<CombinationListener.Step>> path) {
    this.combined = combined;
    this.path = path;
    listener = environment.hook(CombinationListener.class).orElse(null);
    assignments = environment.counter("assignments");
    branches = share(prefix + "_br", environment);
    deductions = share(prefix + "_ded", environment);
    calls = share("theory_calls", environment);
    conflicts = share("theory_conflicts", environment);
    learned = share("learned_clauses", environment);
    share(DROPPED, environment);
  }

  private Counter share(String name, Environment environment) {
    Counter counter = environment.counter(name);
    counters.put(name, counter);
    return counter;
  }

  /** Whether the search under an assignment is going on. */
  public boolean isOpen() {
    return open;
  }

  /** Starts the search under an assignment. */
  public void begin(IntList assignment) {
    end();
    open = true;
    assignments.increment();
    if (listener != null) {
      counters.forEach((name, counter) -> atStart.put(name, counter.value()));

      listener.assignmentStarted(formulas(assignment), List.copyOf(combined.interfaceVariables()));
    }
  }

  /** Ends the search under the assignment, if one is going on. */
  public void end() {
    if (open && listener != null) {
      Map<String, Long> counts = new LinkedHashMap<>();
      counters.forEach(
          (name, counter) -> counts.put(name, counter.value() - atStart.getOrDefault(name, 0L)));
      listener.assignmentFinished(Collections.unmodifiableMap(counts));
    }
    open = false;
  }

  /**
   * Checks a member under the assignment. It gets a full check, which counts as a call, only if it
   * has new input. A conflict ends a branch.
   */
  public Verdict check(Member member) {
    boolean called = InputTracking.of(member).hasNewInput();
    if (called) {
      calls.increment();
    }
    Verdict verdict = member.check(called ? Effort.FULL : Effort.PARTIAL);
    if (verdict == Verdict.CONFLICT) {
      refuted(member);
    }
    return verdict;
  }

  /** Records that a branch has ended in the conflict that a member has just found. */
  public void refuted(Member member) {
    conflicts.increment();
    branches.increment();
    if (listener != null) {
      listener.refuted(
          path.get(),
          new CombinationListener.Inference(
              member.theory().name(), formulas(combined.conflictSet()), List.of()));
    }
  }

  /** Records a deduction. */
  public void deduced(Member member, Entailment deduction) {
    deductions.increment();
    LOG.trace("{} deduces one of {}", member.theory().name(), deduction.disjuncts());
    if (listener != null) {
      listener.deduced(
          path.get(),
          new CombinationListener.Inference(
              member.theory().name(), formulas(deduction.reasons()), deduction.disjuncts()));
    }
  }

  /** Records a deduction that a member makes by propagation, which no listener is told of. */
  public void propagated() {
    deductions.increment();
  }

  /** Records that a branch has ended because a clause is false. */
  public void refutedByClause() {
    branches.increment();
    if (listener != null) {
      listener.refutedByClause(path.get());
    }
  }

  /** Records that a branch has ended in agreement, which ends the search. */
  public void satisfied() {
    branches.increment();
    if (listener != null) {
      listener.satisfied(path.get());
    }
    end();
  }

  /** Records that the engine gets a clause from the search under the assignment. */
  public void learned() {
    learned.increment();
  }

  private List<Term> formulas(IntList literals) {
    Set<Term> formulas = new LinkedHashSet<>();
    for (int i = 0; i < literals.size(); i++) {
      formulas.add(combined.formula(literals.get(i)));
    }
    return List.copyOf(formulas);
  }
}
