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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The difference constraints that some formulas assert outright, each as a {@link Precedence}, and
 * the bounds on variables that follow from them. Asserted clauses are set aside, and all other
 * formulas are ignored.
 */
final class DifferenceConstraints {
  final PrecedenceGraph graph;

  /** The disjunctions among the formulas, rewritten. */
  final List<Term> clauses = new ArrayList<>();

  /** For each variable x, lower bounds on x and on -x. */
  private final Map<Term, Rational> fromZero;

  private final Map<Term, Rational> toZero;

  DifferenceConstraints(List<Term> formulas, Environment environment) {
    graph = new PrecedenceGraph(environment);
    Rewriter rewriter = newRewriter();
    Deque<Term> waiting = new ArrayDeque<>(formulas);
    Set<Term> seen = new HashSet<>();
    while (!waiting.isEmpty() && !environment.shouldStop()) {
      Term formula = rewriter.rewrite(waiting.remove());
      if (seen.add(formula)) {
        read(formula, waiting);
      }
    }
    environment.spend(seen.size());
    fromZero = graph.distancesFrom(Precedence.ZERO);
    toZero = graph.distancesTo(Precedence.ZERO);
  }

  /** A number as a sum, whose variables are written as those of the constraints are. */
  static LinearForm formOf(Term number) {
    return LinearForm.of(newRewriter().rewrite(number));
  }

  private static Rewriter newRewriter() {
    return Rewriter.simplifying().keepingDistinct(distinct -> true);
  }

  /** A lower bound on a variable that the constraints imply, if there is one. */
  @Nullable Rational lowerBound(Term variable) {
    return fromZero.get(variable);
  }

  /** An upper bound on a variable that the constraints imply, if there is one. */
  @Nullable Rational upperBound(Term variable) {
    Rational negated = toZero.get(variable);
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
      graph.add(precedence);
    }
  }
}
