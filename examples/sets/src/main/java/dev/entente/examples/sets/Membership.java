package dev.entente.examples.sets;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.theory.euf.extension.EGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Which elements are in which sets, in one full check. An element is in a set if a true atom says
 * so, and otherwise is not. Each class of elements is named by its least term, so that all solvers
 * of the theory word their lemmas alike.
 */
final class Membership {
  private final EGraph graph;
  private final Map<Integer, Term> elementOfRoot = new HashMap<>();
  private final Map<Integer, Set<Term>> membersOfRoot = new HashMap<>();

  /** Takes the terms that are elements, in order, and the membership atoms. */
  Membership(EGraph graph, Set<Term> elements, List<Term> atoms) {
    this.graph = graph;
    elements.forEach(element -> elementOfRoot.putIfAbsent(root(element), element));
    for (Term atom : atoms) {
      if (root(atom) == EGraph.TRUE) {
        membersOfRoot
            .computeIfAbsent(root(atom.argument(1)), root -> new TreeSet<>())
            .add(nameOf(atom.argument(0)));
      }
    }
  }

  /** Whether an element that no insertion names is in a set, given the arguments that it is in. */
  static boolean isIn(Term operation, Predicate<Term> isInArgument) {
    if (!(operation.symbol() instanceof SetSymbol symbol)) {
      return false;
    }
    boolean inLast = isInArgument.test(operation.argument(operation.arity() - 1));
    return switch (symbol) {
      case INSERT -> inLast;
      case UNION -> isInArgument.test(operation.argument(0)) || inLast;
      case INTER -> isInArgument.test(operation.argument(0)) && inLast;
      case MINUS -> isInArgument.test(operation.argument(0)) && !inLast;
      default -> throw new IllegalArgumentException(operation + " has not been rewritten");
    };
  }

  int root(Term term) {
    return graph.root(graph.node(term));
  }

  Term nameOf(Term element) {
    return elementOfRoot.getOrDefault(root(element), element);
  }

  Set<Term> members(Term set) {
    return membersOfRoot.getOrDefault(root(set), Set.of());
  }

  /** The name of each class of elements of a sort, in order. */
  List<Term> elements(Sort sort) {
    return elementOfRoot.values().stream().filter(e -> e.sort().equals(sort)).sorted().toList();
  }
}
