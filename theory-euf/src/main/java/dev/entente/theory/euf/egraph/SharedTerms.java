package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.PairSink;
import java.util.Arrays;

/**
 * The terms that other theories see too, and the equalities between them that merges bring about.
 *
 * <p>Each class that holds shared terms has one as its <em>delegate</em>. When two such classes
 * merge, their delegates join a queue of deductions. A small union-find over the shared terms holds
 * what the caller knows already, because it assumed it or was told.
 */
final class SharedTerms {
  private static final int MARKS_PER_LEVEL = 5;

  private final Classes classes;
  private final IntList nodeOfTerm = new IntList();
  private final IntList deductions = new IntList();
  private final IntList delegatedRoots = new IntList();
  private final IntList knownParents = new IntList();
  private final IntList knownSizes = new IntList();
  private final IntList knownTrail = new IntList();
  private final IntList levels = new IntList();
  private int[] termOfNode = new int[0];
  private int[] delegates = new int[0];
  private int entered;
  private int reported;

  SharedTerms(Classes classes) {
    this.classes = classes;
  }

  void reserve(int capacity) {
    int old = delegates.length;
    termOfNode = Arrays.copyOf(termOfNode, capacity);
    delegates = Arrays.copyOf(delegates, capacity);
    Arrays.fill(termOfNode, old, capacity, NONE);
    Arrays.fill(delegates, old, capacity, NONE);
  }

  void add(int node) {
    termOfNode[node] = count();
    knownParents.add(count());
    knownSizes.add(1);
    nodeOfTerm.add(node);
  }

  int count() {
    return nodeOfTerm.size();
  }

  int node(int term) {
    return nodeOfTerm.get(term);
  }

  /** A shared term in the class of a root, or {@code NONE}. */
  int delegate(int root) {
    return delegates[root];
  }

  /** Takes in the terms that were shared at this level or at one that has been undone. */
  void enterNewcomers() {
    for (; entered < count(); entered++) {
      join(entered, classes.root(node(entered)));
    }
  }

  void merge(int absorbed, int root) {
    if (delegates[absorbed] != NONE) {
      join(delegates[absorbed], root);
    }
  }

  private void join(int term, int root) {
    if (delegates[root] == NONE) {
      delegates[root] = term;
      delegatedRoots.add(root);
    } else {
      deductions.add(delegates[root]);
      deductions.add(term);
    }
  }

  void noteAssumedEquality(int node, int otherNode) {
    if (termOfNode[node] != NONE && termOfNode[otherNode] != NONE) {
      learn(termOfNode[node], termOfNode[otherNode]);
    }
  }

  /** Reports the next equality that is news to the caller, if there is one. */
  boolean deduce(PairSink sink) {
    while (reported < deductions.size()) {
      int one = deductions.get(reported++);
      int other = deductions.get(reported++);
      if (learn(one, other)) {
        sink.add(one, other);
        return true;
      }
    }
    return false;
  }

  private boolean learn(int one, int other) {
    int first = knownRoot(one);
    int second = knownRoot(other);
    if (first == second) {
      return false;
    }
    int smaller = knownSizes.get(first) < knownSizes.get(second) ? first : second;
    int larger = first ^ second ^ smaller;
    knownParents.set(smaller, larger);
    knownSizes.set(larger, knownSizes.get(larger) + knownSizes.get(smaller));
    knownTrail.add(smaller);
    return true;
  }

  private int knownRoot(int term) {
    while (knownParents.get(term) != term) {
      term = knownParents.get(term);
    }
    return term;
  }

  /** Gives each shared term the least one in its class. */
  void partition(int[] least) {
    Arrays.fill(least, 0, count(), NONE);
    for (int term = 0; term < count(); term++) {
      int delegate = delegates[classes.root(node(term))];
      if (least[delegate] == NONE) {
        least[delegate] = term;
      }
      least[term] = least[delegate];
    }
  }

  void pushLevel() {
    levels.add(entered);
    levels.add(reported);
    levels.add(deductions.size());
    levels.add(delegatedRoots.size());
    levels.add(knownTrail.size());
  }

  void backtrackTo(int level) {
    levels.truncate(MARKS_PER_LEVEL * (level + 1));
    for (int end = levels.pop(); knownTrail.size() > end; ) {
      int smaller = knownTrail.pop();
      int larger = knownParents.get(smaller);
      knownSizes.set(larger, knownSizes.get(larger) - knownSizes.get(smaller));
      knownParents.set(smaller, smaller);
    }
    for (int end = levels.pop(); delegatedRoots.size() > end; ) {
      delegates[delegatedRoots.pop()] = NONE;
    }
    deductions.truncate(levels.pop());
    reported = levels.pop();
    entered = levels.pop();
  }
}
