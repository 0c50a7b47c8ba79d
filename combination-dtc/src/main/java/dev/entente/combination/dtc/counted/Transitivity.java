package dev.entente.combination.dtc.counted;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.probing.EqualityClasses;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Propagates the interface equalities that follow from true ones by transitivity alone, such as
 * {@code x = z} from {@code x = y} and {@code y = z}. {@link Strategy1Solver} uses it so that
 * neither a decision nor a theory's deduction is spent on them.
 */
final class Transitivity {
  private final CombinedSolver combined;
  private final TheoryContext context;
  private final Map<Integer, IntList> chains = new HashMap<>();

  Transitivity(CombinedSolver combined, TheoryContext context) {
    this.combined = combined;
    this.context = context;
  }

  /** Propagates among the given variables, and tells whether it did. */
  boolean propagate(BitSet variables, EqualityClasses classes) {
    boolean any = false;
    for (int variable = variables.nextSetBit(0);
        variable >= 0;
        variable = variables.nextSetBit(variable + 1)) {
      int literal = Literals.positive(variable);
      if (!context.isAssigned(literal)
          && classes.imply(combined.formula(literal))
          && context.propagate(literal)) {
        chains.put(literal, chainFor(combined.formula(literal)));
        any = true;
      }
    }
    return any;
  }

  /** Gives the reasons for a literal, if it was propagated here. */
  boolean explain(int literal, LiteralSink reasons) {
    IntList chain = chains.get(literal);
    for (int i = 0; chain != null && i < chain.size(); i++) {
      reasons.add(chain.get(i));
    }
    return chain != null;
  }

  /**
   * A shortest chain of assumed interface equalities between the sides, by breadth-first search.
   */
  private IntList chainFor(Term equality) {
    Map<Term, IntList> edges = new HashMap<>();
    for (int i = 0; i < combined.assumed().size(); i++) {
      int literal = combined.assumed().get(i);
      if (Literals.isPositive(literal) && combined.isInterfaceEquality(literal)) {
        for (Term side : combined.formula(literal).arguments()) {
          edges.computeIfAbsent(side, key -> new IntList()).add(literal);
        }
      }
    }
    Map<Term, Integer> reachedBy = new HashMap<>(Map.of(equality.argument(0), Literals.NONE));
    Deque<Term> frontier = new ArrayDeque<>(List.of(equality.argument(0)));
    while (!reachedBy.containsKey(equality.argument(1))) {
      Term term = frontier.remove();
      IntList around = Objects.requireNonNull(edges.get(term));
      for (int i = 0; i < around.size(); i++) {
        Term neighbour = otherSide(around.get(i), term);
        if (reachedBy.putIfAbsent(neighbour, around.get(i)) == null) {
          frontier.add(neighbour);
        }
      }
    }
    IntList chain = new IntList();
    for (Term term = equality.argument(1);
        !term.equals(equality.argument(0));
        term = otherSide(chain.last(), term)) {
      chain.add(Objects.requireNonNull(reachedBy.get(term)));
    }
    return chain;
  }

  private Term otherSide(int literal, Term side) {
    Term atom = combined.formula(literal);
    return atom.argument(atom.argument(0).equals(side) ? 1 : 0);
  }
}
