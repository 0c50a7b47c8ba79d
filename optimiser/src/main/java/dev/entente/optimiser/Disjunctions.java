package dev.entente.optimiser;

import dev.entente.api.Environment;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads formulas as a scheduling problem, which is known as their <em>disjunctive graph</em> (Roy
 * and Sussmann). A variable is the start of a <em>task</em>. An asserted difference constraint is a
 * {@link Precedence}. A clause {@code x + 3 <= y or y + 4 <= x} says that two tasks cannot overlap,
 * and that they last at least 3 and 4. Further literals of the clause must be false by the bounds
 * on their variables. All other formulas are ignored.
 */
final class Disjunctions {
  /** Nested disjunctions are flattened up to this size. */
  private static final int MAX_DISJUNCTS = 32;

  /** For each task, those that it cannot overlap. */
  final Map<Term, Set<Term>> rivals = new LinkedHashMap<>();

  private final Map<Term, Rational> durations = new HashMap<>();
  private final DifferenceConstraints constraints;

  Disjunctions(DifferenceConstraints constraints, Environment environment) {
    this.constraints = constraints;
    for (int i = 0; i < constraints.clauses.size() && !environment.shouldStop(); i++) {
      readClause(constraints.clauses.get(i));
    }
  }

  /** How long after its start a task holds up each of its rivals, at least. It is positive. */
  Rational duration(Term task) {
    return Objects.requireNonNull(durations.get(task));
  }

  private void readClause(Term clause) {
    List<Precedence> possible = new ArrayList<>();
    List<Term> disjuncts = new ArrayList<>(clause.arguments());
    for (int i = 0; i < disjuncts.size(); i++) {
      Precedence precedence = Precedence.of(disjuncts.get(i));
      if (disjuncts.get(i).is(Core.OR) && disjuncts.size() < MAX_DISJUNCTS) {
        disjuncts.addAll(disjuncts.get(i).arguments());
      } else if (precedence == null) {
        return;
      } else if (isPossible(precedence)) {
        possible.add(precedence);
      }
    }
    if (possible.size() == 2 && areOpposite(possible.get(0), possible.get(1))) {
      for (Precedence order : possible) {
        rivals.computeIfAbsent(order.before(), unused -> new LinkedHashSet<>()).add(order.after());
        durations.merge(order.before(), order.gap(), (a, b) -> a.compareTo(b) < 0 ? a : b);
      }
    }
  }

  private boolean isPossible(Precedence precedence) {
    Rational earliest = constraints.lowerBound(precedence.before());
    Rational latest = constraints.upperBound(precedence.after());
    return earliest == null
        || latest == null
        || earliest.add(precedence.gap()).compareTo(latest) <= 0;
  }

  private static boolean areOpposite(Precedence one, Precedence other) {
    return one.before().equals(other.after())
        && one.after().equals(other.before())
        && one.gap().signum() > 0
        && other.gap().signum() > 0;
  }
}
