package dev.entente.theory.datatypes;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;

/** Remembers, for each class that holds applications of constructors, one of those nodes. */
final class ClassConstructors {
  private final EGraph graph;
  private final TheoryContext context;

  /** For each node that is or was a root, the application in its class, or {@code NONE}. */
  private final IntList applications = new IntList();

  /** The roots that got their application by a merge, in order. */
  private final IntList trail = new IntList();

  private final Runnable undoLatest =
      new Runnable() {
        @Override
        public void run() {
          applications.set(trail.pop(), EGraph.NONE);
        }
      };

  ClassConstructors(EGraph graph, TheoryContext context) {
    this.graph = graph;
    this.context = context;
  }

  /** Takes in the next node, as a class of its own. */
  void add(int node) {
    applications.add(graph.term(node).symbol() instanceof Constructor ? node : EGraph.NONE);
  }

  /** The application in the class of a node, or {@code NONE}. */
  int of(int node) {
    return applications.get(graph.root(node));
  }

  /** The application that a class had before it was absorbed, or {@code NONE}. */
  int ofFormerRoot(int absorbed) {
    return applications.get(absorbed);
  }

  /** Gives a class its first application, until the current level is undone. */
  void set(int root, int application) {
    applications.set(root, application);
    trail.add(root);
    context.onBacktrack(undoLatest);
  }
}
