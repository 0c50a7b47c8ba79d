package dev.entente.examples.order;

import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.PartitionedConflict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Interpolates by an exchange of facts. Each part derives what it can from its literals, and tells
 * its neighbours in the tree all that they may mention, until the root has derived false. The
 * interpolant of a part says: if what its parent has told it holds, so does what it has told its
 * parent.
 */
final class OrderInterpolator implements Interpolator {
  private static final int NO_PART = -1;

  /** An atom that a part knows: as its own literal, by a rule, or from a neighbour. */
  private record Fact(Term atom, int part) {}

  @Override
  public Optional<List<Term>> interpolate(PartitionedConflict conflict) {
    return new Exchange(conflict).run();
  }

  private static Term below(Term low, Term high) {
    return Terms.apply(Order.BELOW, low, high);
  }

  private static final class Exchange {
    private final PartitionedConflict conflict;
    private final int root;
    private final Map<Fact, List<Fact>> premises = new LinkedHashMap<>();
    private final Deque<Fact> waiting = new ArrayDeque<>();

    Exchange(PartitionedConflict conflict) {
      this.conflict = conflict;
      root = conflict.partCount() - 1;
    }

    Optional<List<Term>> run() {
      for (int part = 0; part <= root; part++) {
        for (Term literal : conflict.literals(part)) {
          Term atom = literal.is(Core.NOT) ? literal.argument(0) : literal;
          if (atom.equals(literal)) {
            derive(atom, part);
          } else if (atom.is(Order.BELOW)) {
            derive(below(atom.argument(0), atom.argument(0)), part);
          }
        }
      }
      Fact contradiction = new Fact(Terms.FALSE, root);
      while (!waiting.isEmpty() && !premises.containsKey(contradiction)) {
        Fact fact = waiting.remove();
        applyRules(fact);
        tellNeighbours(fact);
      }
      return premises.containsKey(contradiction)
          ? Optional.of(interpolants(contradiction))
          : Optional.empty();
    }

    private void derive(Term atom, int part, Fact... from) {
      Fact fact = new Fact(atom, part);
      if (premises.putIfAbsent(fact, List.of(from)) == null) {
        waiting.add(fact);
      }
    }

    private void applyRules(Fact fact) {
      Term atom = fact.atom;
      if (conflict.literals(fact.part).contains(Terms.not(atom))) {
        derive(Terms.FALSE, fact.part, fact);
      }
      if (atom.is(Core.EQ)
          && atom.argument(0).sort().signature().equals(Signatures.UNINTERPRETED)) {
        derive(below(atom.argument(0), atom.argument(1)), fact.part, fact);
        derive(below(atom.argument(1), atom.argument(0)), fact.part, fact);
      }
      for (Fact other : List.copyOf(premises.keySet())) {
        if (other.part == fact.part) {
          combine(fact, other);
          combine(other, fact);
        }
      }
    }

    private void combine(Fact first, Fact second) {
      Term one = first.atom;
      Term two = second.atom;
      if (one.is(Order.BELOW) && two.is(Order.BELOW) && one.argument(1).equals(two.argument(0))) {
        derive(below(one.argument(0), two.argument(1)), first.part, first, second);
        if (one.argument(0).equals(two.argument(1))) {
          derive(Terms.eq(one.argument(0), one.argument(1)), first.part, first, second);
        }
      }
      // The solver writes a disequality between two parts as p(a) and not p(b).
      boolean isPredicate = one.symbol() instanceof FunctionSymbol && one.arity() == 1;
      if (isPredicate && two.is(Core.EQ) && one.argument(0).equals(two.argument(0))) {
        derive(Terms.apply(one.symbol(), two.argument(1)), first.part, first, second);
      }
    }

    private void tellNeighbours(Fact fact) {
      for (int part = 0; part <= root; part++) {
        boolean listens = isParent(part, fact.part) || isParent(fact.part, part);
        if (listens && conflict.mayMention(part, fact.atom)) {
          derive(fact.atom, part, fact);
        }
      }
    }

    private boolean isParent(int part, int child) {
      return child < root && conflict.parent(child) == part;
    }

    private List<Term> interpolants(Fact contradiction) {
      List<Term> interpolants = new ArrayList<>();
      for (int part = 0; part < root; part++) {
        int parent = conflict.parent(part);
        List<Term> clauses = new ArrayList<>();
        for (Fact fact : sourcesOf(contradiction, NO_PART)) {
          if (fact.part == parent && premisesOf(fact).contains(new Fact(fact.atom, part))) {
            List<Term> heard =
                sourcesOf(new Fact(fact.atom, part), parent).stream()
                    .filter(source -> source.part == parent)
                    .map(Fact::atom)
                    .toList();
            clauses.add(Terms.implies(Terms.and(heard), fact.atom));
          }
        }
        interpolants.add(Terms.and(clauses));
      }
      return interpolants;
    }

    /** A fact and those that it rests on, without looking behind the facts of one part. */
    private Set<Fact> sourcesOf(Fact goal, int opaquePart) {
      Set<Fact> sources = new LinkedHashSet<>();
      Deque<Fact> open = new ArrayDeque<>(List.of(goal));
      while (!open.isEmpty()) {
        Fact fact = open.pop();
        if (sources.add(fact) && fact.part != opaquePart) {
          open.addAll(premisesOf(fact));
        }
      }
      return sources;
    }

    private List<Fact> premisesOf(Fact fact) {
      return premises.getOrDefault(fact, List.of());
    }
  }
}
