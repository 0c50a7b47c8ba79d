package dev.entente.solver.clausifying;

import dev.entente.api.kit.IntList;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Spares the engine from deciding variables that only popped assertions use. Clauses are never
 * removed, so those variables would otherwise be decided in every later check.
 *
 * <p>A node of the {@link Skeleton}, which is a connective, an atom or a Boolean constant, is
 * <em>live</em> while a formula of some open scope contains it. Each live node belongs to the
 * outermost such scope, and stops being live when that scope is popped. An observer is told of each
 * change.
 */
final class Liveness {
  /** The scope of what is never popped. */
  static final int FOREVER = 0;

  /** The scope of a check's assumptions, which is inside all others. */
  static final int ONE_CHECK = Integer.MAX_VALUE;

  private static final int DEAD = -1;

  /** Is told when a node, given by its positive reference, dies or comes to life. */
  interface Observer {
    void changed(int reference, boolean live);
  }

  private final Skeleton skeleton;
  private final Observer observer;
  private final IntList scopes = new IntList();
  private final IntList waiting = new IntList();

  /** The nodes that each scope has claimed. An outer scope may have taken some over since. */
  private final NavigableMap<Integer, IntList> claimed = new TreeMap<>();

  Liveness(Skeleton skeleton, Observer observer) {
    this.skeleton = skeleton;
    this.observer = observer;
  }

  /** Keeps a formula, and all below it, alive for as long as the scope is open. */
  void claim(int reference, int scope) {
    scopes.growTo(skeleton.size(), DEAD);
    waiting.add(reference);
    while (!waiting.isEmpty()) {
      int node = Skeleton.nodeOf(waiting.pop());
      int old = scopes.get(node);
      if (old != DEAD && old <= scope) {
        continue;
      }
      scopes.set(node, scope);
      if (scope != FOREVER) {
        nodesOf(scope).add(node);
      }
      if (old == DEAD) {
        observer.changed(Skeleton.referenceTo(node), true);
      }
      for (int i = skeleton.childCount(Skeleton.referenceTo(node)) - 1; i >= 0; i--) {
        waiting.add(skeleton.child(Skeleton.referenceTo(node), i));
      }
    }
  }

  private IntList nodesOf(int scope) {
    IntList nodes = claimed.get(scope);
    if (nodes == null) {
      nodes = new IntList();
      claimed.put(scope, nodes);
    }
    return nodes;
  }

  /** Ends the scopes above the given one. */
  void popTo(int scope) {
    while (!claimed.isEmpty() && claimed.lastKey() > scope) {
      IntList nodes = claimed.pollLastEntry().getValue();
      for (int i = 0; i < nodes.size(); i++) {
        if (scopes.get(nodes.get(i)) > scope) {
          scopes.set(nodes.get(i), DEAD);
          observer.changed(Skeleton.referenceTo(nodes.get(i)), false);
        }
      }
    }
  }
}
