package dev.entente.proof.interpolation;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.PartitionedConflict;
import dev.entente.proof.equality.Congruence;
import dev.entente.proof.equality.Congruence.Edge;
import dev.entente.proof.interpolation.EqualityChains.Chain;
import dev.entente.proof.interpolation.EqualityChains.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Interpolates literals that congruence closure refutes. It finds two terms that must differ but
 * are equal, turns the reasons for that into {@link EqualityChains}, and has an {@link
 * EqualityExchange} read off the interpolants.
 */
final class CongruenceInterpolator implements Interpolator {
  private record Pair(Term from, Term to) {}

  /** Two terms that a part knows to differ. */
  private record Disequality(Pair sides, int part) {}

  @Override
  public Optional<List<Term>> interpolate(PartitionedConflict conflict) {
    Closure closure = new Closure(conflict);
    return closure
        .violated()
        .map(
            disequality ->
                new EqualityExchange(conflict, closure.builder)
                    .interpolants(disequality.part, closure.chainOf(disequality.sides).whole()));
  }

  private static boolean isApplication(Term term) {
    return !(term.symbol() instanceof Core || term.symbol() instanceof Arithmetic);
  }

  /** The congruence closure of one conflict. */
  private static final class Closure {
    final EqualityChains builder;
    private final int root;
    private final Congruence congruence = new Congruence(CongruenceInterpolator::isApplication);
    private final Map<Term, Integer> partsOfLiterals = new HashMap<>();
    private final List<Disequality> disequalities = new ArrayList<>();
    private final Map<Pair, Chain> chains = new HashMap<>();

    Closure(PartitionedConflict conflict) {
      builder = new EqualityChains(conflict);
      root = conflict.partCount() - 1;
      for (int part = 0; part <= root; part++) {
        for (Term literal : conflict.literals(part)) {
          partsOfLiterals.put(literal, part);
          assume(literal, part);
        }
      }
    }

    private void assume(Term literal, int part) {
      boolean holds = !literal.is(Core.NOT);
      Term atom = holds ? literal : literal.argument(0);
      Term left = atom.is(Core.EQ) ? atom.argument(0) : atom;
      Term right = atom.is(Core.EQ) ? atom.argument(1) : Terms.TRUE;
      if (holds) {
        congruence.merge(left, right, literal);
        return;
      }
      disequalities.add(new Disequality(new Pair(left, right), part));
      // An auxiliary predicate is no argument, and must not be equated with another false formula.
      boolean isAuxiliary = left.symbol() instanceof FunctionSymbol symbol && symbol.isInternal();
      if ((left.isTrue() || right.isTrue()) && !isAuxiliary) {
        congruence.merge(left.isTrue() ? right : left, Terms.FALSE, literal);
      }
    }

    Optional<Disequality> violated() {
      for (Disequality disequality : disequalities) {
        if (congruence.areEqual(disequality.sides.from, disequality.sides.to)) {
          return Optional.of(disequality);
        }
      }
      Map<Term, Term> valuesOfClasses = new HashMap<>();
      for (Term term : congruence.terms()) {
        if (term.symbol().isValue()) {
          Term other = valuesOfClasses.put(congruence.representative(term), term);
          if (other != null) {
            return Optional.of(new Disequality(new Pair(term, other), root));
          }
        }
      }
      return Optional.empty();
    }

    /** The chain between two equal terms. Those between the arguments of congruences come first. */
    Chain chainOf(Pair goal) {
      Deque<Pair> waiting = new ArrayDeque<>(List.of(goal));
      while (!waiting.isEmpty()) {
        Watchdog.poll();
        Pair pair = waiting.element();
        List<Edge> path = chains.containsKey(pair) ? null : congruence.path(pair.from, pair.to);
        int before = waiting.size();
        for (int i = 0; path != null && i < path.size(); i++) {
          argumentsOf(path.get(i)).stream()
              .filter(arguments -> !chains.containsKey(arguments))
              .forEach(waiting::push);
        }
        if (waiting.size() == before) {
          waiting.pop();
          if (path != null) {
            chains.put(pair, chainAlong(path));
          }
        }
      }
      return known(goal);
    }

    private Chain chainAlong(List<Edge> path) {
      List<Step> steps = new ArrayList<>();
      for (Edge edge : path) {
        Integer part = partsOfLiterals.get(edge.reason());
        if (part != null) {
          steps.add(new Step(edge.from(), edge.to(), part, List.of()));
        } else {
          List<Chain> arguments = argumentsOf(edge).stream().map(this::known).toList();
          steps.addAll(builder.congruence(edge.from(), edge.to(), arguments));
        }
      }
      return new Chain(steps);
    }

    /** The pairs of arguments of a congruence; none for the edge of a literal. */
    private static List<Pair> argumentsOf(Edge edge) {
      List<Pair> pairs = new ArrayList<>();
      for (int i = 0; edge.reason() == null && i < edge.from().arity(); i++) {
        pairs.add(new Pair(edge.from().argument(i), edge.to().argument(i)));
      }
      return pairs;
    }

    private Chain known(Pair pair) {
      return Objects.requireNonNull(chains.get(pair));
    }
  }
}
