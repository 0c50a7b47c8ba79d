package dev.entente.optimiser;

import dev.entente.api.Environment;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  final PrecedenceGraph precedences;

  /** For each task, those that it cannot overlap. */
  final Map<Term, Set<Term>> rivals = new LinkedHashMap<>();

  private final Map<Term, Rational> durations = new HashMap<>();
  private final List<Term> clauses = new ArrayList<>();

  /** For each variable x, lower bounds on x and on -x. */
  private final Map<Term, Rational> fromZero;

  private final Map<Term, Rational> toZero;

  Disjunctions(List<Term> formulas, Rewriter rewriter, Environment environment) {
    precedences = new PrecedenceGraph(environment);
    Deque<Term> waiting = new ArrayDeque<>(formulas);
    Set<Term> seen = new HashSet<>();
    while (!waiting.isEmpty() && !environment.shouldStop()) {
      Term formula = rewriter.rewrite(waiting.remove());
      if (seen.add(formula)) {
        read(formula, waiting);
      }
    }
    fromZero = precedences.distancesFrom(Precedence.ZERO);
    toZero = precedences.distancesTo(Precedence.ZERO);
    for (int i = 0; i < clauses.size() && !environment.shouldStop(); i++) {
      readClause(clauses.get(i));
    }
    environment.spend(seen.size());
  }

  /** How long after its start a task holds up each of its rivals, at least. It is positive. */
  Rational duration(Term task) {
    return Objects.requireNonNull(durations.get(task));
  }

  /** A lower bound on a variable that the precedences imply, if there is one. */
  @Nullable Rational earliest(Term task) {
    return fromZero.get(task);
  }

  /** An upper bound on a variable that the precedences imply, if there is one. */
  @Nullable Rational latest(Term task) {
    Rational negated = toZero.get(task);
    return negated == null ? null : negated.negate();
  }

  private void read(Term formula, Deque<Term> conjuncts) {
    if (formula.is(Core.AND)) {
      conjuncts.addAll(formula.arguments());
    } else if (formula.is(Core.OR)) {
      clauses.add(formula);
    } else if (formula.is(Core.EQ) && formula.argument(0).sort().isNumeric()) {
      LinearForm form = LinearForm.difference(formula.argument(0), formula.argument(1));
      addIfAny(Precedence.ofNonPositive(form));
      addIfAny(Precedence.ofNonPositive(form.times(Rational.MINUS_ONE)));
    } else {
      addIfAny(Precedence.of(formula));
    }
  }

  private void addIfAny(@Nullable Precedence precedence) {
    if (precedence != null) {
      precedences.add(precedence);
    }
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
    Rational earliest = earliest(precedence.before());
    Rational latest = latest(precedence.after());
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
