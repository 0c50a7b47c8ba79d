package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.optimiser.Objective.SoftConstraint;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the weight of the violated soft constraints by unsatisfiable cores: the algorithm OLL
 * (Morgado, Dodaro and Marques-Silva, "Core-Guided MaxSAT with Soft Cardinality Constraints").
 *
 * <p>The search assumes the soft constraints. A core shows that one of its members must be
 * violated, so their least weight is taken from each member and added to the lower bound. The core
 * is then <em>relaxed</em>: a new soft constraint of that weight says that at most one member is
 * violated. If that constraint is in a later core, another says "at most two", and so on.
 *
 * <p>Invariant: any model costs at least the lower bound plus the weights of the present soft
 * constraints that it violates. Once all cores are relaxed, a model that violates none of those
 * constraints costs exactly the lower bound, and so is optimal.
 *
 * <p>Three refinements find good models early. The heavy constraints are assumed first, and one
 * that outweighs the gap between the bounds becomes hard (Ansótegui, Bonet, Gabàs and Levy). Cores
 * are relaxed only when no further core is left (Berg and Järvisalo).
 */
final class CoreGuidedSearch implements ObjectiveSearch {
  private static final Rational TWO = Rational.of(2);

  /** A soft constraint to be added: fewer than {@code count} members of a core are violated. */
  private record Relaxation(Totaliser violations, int count, Rational weight) {}

  private final Searches searches;
  private final Progress progress;
  private final List<Term> held;
  private final CoreShrinking shrinking;
  private final Counter cores;

  /** The present soft constraints. Their weights are positive. */
  private final Map<Term, Rational> weights = new LinkedHashMap<>();

  /** For a soft constraint "fewer than k": those that are due once it is in a core. */
  private final Map<Term, List<Relaxation>> successors = new HashMap<>();

  /** The relaxations that are due. */
  private final List<Relaxation> pending = new ArrayList<>();

  /** The soft constraints that every optimal model is known to satisfy. */
  private final List<Term> hardened = new ArrayList<>();

  private Rational lower = Rational.ZERO;

  /** Only the soft constraints of at least this weight are assumed. */
  private Rational threshold;

  CoreGuidedSearch(
      Searches searches, Progress progress, List<Term> held, List<SoftConstraint> constraints) {
    this.searches = searches;
    this.progress = progress;
    this.held = held;
    shrinking = new CoreShrinking(searches);
    cores = searches.environment().counter("optimiser.cores");
    for (SoftConstraint soft : constraints) {
      if (soft.formula().isFalse()) {
        lower = lower.add(soft.weight());
      } else if (soft.weight().signum() > 0) {
        addWeight(soft.formula(), soft.weight());
      } else if (soft.weight().signum() < 0) {
        lower = lower.add(soft.weight());
        addWeight(Terms.not(soft.formula()), soft.weight().negate());
      }
    }
    progress.raiseLower(lower);
    threshold = thresholdBelow(null);
  }

  @Override
  public Answer run() {
    return runUntil(Long.MAX_VALUE);
  }

  /** Runs, or goes on, but answers unknown once the work counter has reached a deadline. */
  Answer runUntil(long deadline) {
    Answer answer = progress.model() != null ? Answer.SAT : search(List.of());
    if (answer != Answer.SAT) {
      return answer;
    }
    while (progress.costOfModel().compareTo(lower) > 0) {
      long before = searches.environment().work();
      if (before >= deadline) {
        return Answer.UNKNOWN;
      }
      answer = search(softConstraintsFrom(threshold));
      if (answer == Answer.UNKNOWN) {
        return answer;
      } else if (answer == Answer.UNSAT) {
        List<Term> hard = hardConstraints();
        List<List<Term>> found = searches.softCores();
        long workPerCore = (searches.environment().work() - before) / found.size();
        for (List<Term> core : found) {
          payFor(shrinking.shrink(core, hard, workPerCore));
        }
      } else {
        threshold = pending.isEmpty() ? thresholdBelow(threshold) : threshold;
        relaxCores();
        harden();
      }
    }
    progress.finish();
    return Answer.SAT;
  }

  private Answer search(List<Term> softConstraints) {
    Answer answer = searches.searchForCores(hardConstraints(), softConstraints);
    if (answer == Answer.SAT) {
      progress.offer(searches.model());
    }
    return answer;
  }

  private List<Term> hardConstraints() {
    List<Term> hard = new ArrayList<>(held);
    hard.addAll(hardened);
    return hard;
  }

  private List<Term> softConstraintsFrom(Rational threshold) {
    List<Term> heavy = new ArrayList<>();
    for (Map.Entry<Term, Rational> soft : weights.entrySet()) {
      if (soft.getValue().compareTo(threshold) >= 0) {
        heavy.add(soft.getKey());
      }
    }
    return heavy;
  }

  /** Half of the greatest weight below a threshold, or of all weights if that is null. */
  private Rational thresholdBelow(@Nullable Rational threshold) {
    Rational greatest = Rational.ZERO;
    for (Rational weight : weights.values()) {
      if ((threshold == null || weight.compareTo(threshold) < 0)
          && weight.compareTo(greatest) > 0) {
        greatest = weight;
      }
    }
    return greatest.divide(TWO);
  }

  /** Moves the least weight of a core from its members to the lower bound. */
  private void payFor(List<Term> core) {
    cores.increment();
    Rational least = weightOf(core.get(0));
    for (Term member : core) {
      least = weightOf(member).compareTo(least) < 0 ? weightOf(member) : least;
    }
    lower = lower.add(least);
    progress.raiseLower(lower);
    List<Term> violations = new ArrayList<>();
    for (Term member : core) {
      addWeight(member, least.negate());
      violations.add(Terms.not(member));
      pending.addAll(Objects.requireNonNullElse(successors.remove(member), List.of()));
    }
    pending.add(new Relaxation(new Totaliser(violations), 2, least));
  }

  private void relaxCores() {
    for (Relaxation relaxation : pending) {
      if (relaxation.count <= relaxation.violations.size()) {
        Term soft = Terms.not(relaxation.violations.atLeast(relaxation.count));
        addWeight(soft, relaxation.weight);
        List<Relaxation> next = new ArrayList<>(successors.getOrDefault(soft, List.of()));
        next.add(new Relaxation(relaxation.violations, relaxation.count + 1, relaxation.weight));
        successors.put(soft, next);
      }
    }
    pending.clear();
  }

  /** A model that violates a constraint heavier than the gap is worse than the best so far. */
  private void harden() {
    Rational gap = progress.upper().subtract(lower);
    for (Iterator<Map.Entry<Term, Rational>> all = weights.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Term, Rational> soft = all.next();
      if (soft.getValue().compareTo(gap) > 0) {
        hardened.add(soft.getKey());
        all.remove();
      }
    }
  }

  private Rational weightOf(Term soft) {
    return Objects.requireNonNull(weights.get(soft));
  }

  private void addWeight(Term soft, Rational amount) {
    Rational weight = weights.getOrDefault(soft, Rational.ZERO).add(amount);
    if (weight.isZero()) {
      weights.remove(soft);
    } else {
      weights.put(soft, weight);
    }
  }

  @Override
  public List<Term> asGoodAsBestModel() {
    relaxCores();
    List<Term> all = new ArrayList<>(hardened);
    all.addAll(weights.keySet());
    return all;
  }
}
