package dev.entente.theory.datatypes;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Reason;
import java.util.BitSet;

/**
 * The occurs check: a depth-first search, from each class to the classes of its constructor's
 * fields, for a class that contains itself. It takes linear time, and does not recurse.
 */
final class CycleSearch {
  private final EGraph graph;
  private final ClassConstructors constructors;
  private final TheoryContext context;

  /** The applications of constructors from the start down to the current class. */
  private final IntList path = new IntList();

  /** For each application on the path, how many of its fields the search has entered. */
  private final IntList fieldsEntered = new IntList();

  private final BitSet reached = new BitSet();
  private final BitSet finished = new BitSet();

  CycleSearch(EGraph graph, ClassConstructors constructors, TheoryContext context) {
    this.graph = graph;
    this.constructors = constructors;
    this.context = context;
  }

  /** Reports a cycle below some nodes as a conflict, and tells whether there was one. */
  boolean refuteOne(IntList starts) {
    context.spend(starts.size());
    path.clear();
    fieldsEntered.clear();
    reached.clear();
    finished.clear();
    for (int i = 0; i < starts.size(); i++) {
      enter(constructors.of(starts.get(i)));
      while (!path.isEmpty()) {
        int field = fieldsEntered.pop();
        if (field == graph.arity(path.last())) {
          finished.set(path.pop());
          continue;
        }
        fieldsEntered.add(field + 1);
        int next = constructors.of(graph.argument(path.last(), field));
        if (next != EGraph.NONE && reached.get(next) && !finished.get(next)) {
          refuteCycleFrom(next);
          return true;
        }
        enter(next);
      }
    }
    return false;
  }

  private void enter(int application) {
    if (application != EGraph.NONE && !reached.get(application)) {
      reached.set(application);
      path.add(application);
      fieldsEntered.add(0);
    }
  }

  /** On the cycle, a field of each application equals the next application. */
  private void refuteCycleFrom(int start) {
    Reason reason = new Reason();
    int next = start;
    do {
      int application = path.pop();
      reason.equal(graph.argument(application, fieldsEntered.pop() - 1), next);
      next = application;
    } while (next != start);
    graph.conflict(reason);
  }
}
