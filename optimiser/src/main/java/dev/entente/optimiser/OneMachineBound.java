package dev.entente.optimiser;

import dev.entente.api.Environment;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the length of a schedule, {@code end - origin} (Carlier, "The One-Machine
 * Sequencing Problem"). Tasks of which no two can overlap run one after another, as on one machine.
 * Together they take the sum of their durations. Before them comes at least the least of their
 * <em>heads</em>, which are their distances from the origin, and after them the least of their
 * <em>tails</em>, their distances to the end.
 *
 * <p>This is the pigeonhole principle, which the engine can prove only by trying exponentially many
 * orders. The tasks come from the problem's {@link Disjunctions}, and machines are formed greedily.
 */
final class OneMachineBound {
  private record Task(Rational head, Rational duration, Rational tail) {}

  private final Environment environment;
  private final Disjunctions problem;
  private final Map<Term, Rational> fromOrigin;
  private final Map<Term, Rational> toEnd;
  private @Nullable Rational longest;

  private OneMachineBound(
      Environment environment, DifferenceConstraints constraints, Term origin, Term end) {
    this.environment = environment;
    problem = new Disjunctions(constraints, environment);
    fromOrigin = constraints.graph.distancesFrom(origin);
    toEnd = constraints.graph.distancesTo(end);
  }

  /** A number that the cost is not below where the formulas hold; null if none is found. */
  static @Nullable Rational of(Term cost, List<Term> formulas, Environment environment) {
    LinearForm form = DifferenceConstraints.formOf(cost);
    Precedence span = Precedence.ofNonPositive(form);
    if (span == null) {
      return null;
    }
    // The cost is a positive multiple of span.before - span.after, plus a constant.
    DifferenceConstraints constraints = new DifferenceConstraints(formulas, environment);
    Rational length =
        new OneMachineBound(environment, constraints, span.after(), span.before()).longestMachine();
    return length == null ? null : length.multiply(form.coefficient(0).abs()).add(form.constant());
  }

  /** Forms a machine around each task that is on none yet, those with few rivals first. */
  private @Nullable Rational longestMachine() {
    List<Term> tasks = new ArrayList<>(problem.rivals.keySet());
    tasks.sort(Comparator.comparingInt(task -> rivalsOf(task).size()));
    Set<Term> placed = new HashSet<>();
    for (Term task : tasks) {
      if (!placed.contains(task) && !environment.shouldStop()) {
        List<Term> machine = machineAround(task);
        placed.addAll(machine);
        measure(machine);
      }
    }
    return longest;
  }

  /** Tasks that are all rivals of each other, chosen with the longest first. */
  private List<Term> machineAround(Term first) {
    List<Term> candidates = new ArrayList<>(rivalsOf(first));
    candidates.sort(Comparator.comparing(problem::duration).reversed());
    List<Term> machine = new ArrayList<>(List.of(first));
    for (Term candidate : candidates) {
      if (rivalsOf(candidate).containsAll(machine)) {
        machine.add(candidate);
      }
    }
    environment.spend((long) candidates.size() * machine.size());
    return machine;
  }

  /** Tries each least head with each least tail, and counts the tasks that have at least those. */
  private void measure(List<Term> machine) {
    List<Task> tasks = new ArrayList<>();
    for (Term start : machine) {
      Rational head = fromOrigin.get(start);
      Rational rest = toEnd.get(start);
      if (head != null && rest != null) {
        Rational duration = problem.duration(start);
        tasks.add(new Task(head, duration, rest.subtract(duration)));
      }
    }
    tasks.sort(Comparator.comparing(Task::tail).reversed());
    for (Task earliest : tasks) {
      Rational busyUntil = earliest.head;
      for (Task task : tasks) {
        if (task.head.compareTo(earliest.head) >= 0) {
          busyUntil = busyUntil.add(task.duration);
          Rational length = busyUntil.add(task.tail);
          longest = longest == null || length.compareTo(longest) > 0 ? length : longest;
        }
      }
    }
  }

  private Set<Term> rivalsOf(Term task) {
    return Objects.requireNonNull(problem.rivals.get(task));
  }
}
