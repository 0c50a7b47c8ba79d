package dev.entente.theory.euf;

import dev.entente.api.kit.BacktrackableMap;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import dev.entente.theory.euf.extension.Reason;
import java.util.Map;

/** Decides {@code pred(succ(x)) = x} by merges alone, so that every step needs its reason. */
final class Successors implements Extension {
  static final ToyTheory THEORY = new ToyTheory("successors", Successors::new);

  private final EGraph graph;
  private final Map<Integer, Integer> successorOfRoot;
  private final Reason reason = new Reason();

  private Successors(EGraph graph, TheoryContext context) {
    this.graph = graph;
    this.successorOfRoot = new BacktrackableMap<>(context);
  }

  static boolean is(String spelling, Term term) {
    return term.symbol().spelling().equals(spelling);
  }

  @Override
  public void onEnter(int node) {
    if (is("succ", graph.term(node))) {
      successorOfRoot.put(node, node);
    }
    reduce(node);
  }

  @Override
  public void onMerge(int absorbed, int root) {
    Integer one = successorOfRoot.get(absorbed);
    Integer other = successorOfRoot.get(root);
    if (one != null && other != null) {
      graph.merge(
          graph.argument(one, 0), graph.argument(other, 0), reason.clear().equal(one, other));
    } else if (one != null) {
      successorOfRoot.put(root, one);
      reduceParents(absorbed, root);
    } else {
      reduceParents(root, absorbed);
    }
  }

  /** Visits the members that follow one member in the ring, up to and including another. */
  private void reduceParents(int before, int last) {
    int member = before;
    do {
      member = graph.nextMember(member);
      for (int i = 0; i < graph.parentCount(member); i++) {
        reduce(graph.parent(member, i));
      }
    } while (member != last);
  }

  private void reduce(int node) {
    if (is("pred", graph.term(node))) {
      int argument = graph.argument(node, 0);
      Integer successor = successorOfRoot.get(graph.root(argument));
      if (successor != null) {
        graph.merge(node, graph.argument(successor, 0), reason.clear().equal(argument, successor));
      }
    }
  }
}
