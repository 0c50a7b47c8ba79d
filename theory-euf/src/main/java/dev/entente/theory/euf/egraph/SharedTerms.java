package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.theory.PairSink;
import java.util.Arrays;

/**
 * Tells a combination which shared terms the e-graph has found equal: either as classes, or as one
 * new equality at a time.
 *
 * <p>Each class that holds shared terms has one of them as its <em>representative</em>. When two
 * such classes merge, their representatives join a queue of deductions. A union-find over the
 * shared terms holds the equalities that the caller knows already, because they were assumed or
 * reported.
 */
final class SharedTerms {
  private final EquivalenceClasses classes;
  private final IntList nodeOfTerm = new IntList();
  private final IntList deductions = new IntList();
  private final IntList representedRoots = new IntList();
  private final UnionFind knownEqualities = new UnionFind();
  private final LevelStack enteredLevels = new LevelStack();
  private final LevelStack reportedLevels = new LevelStack();
  private final LevelStack deductionLevels = new LevelStack();
  private final LevelStack representedLevels = new LevelStack();
  private final LevelStack knownLevels = new LevelStack();
  private int[] termOfNode = new int[0];
  private int[] representatives = new int[0];
  private int entered;
  private int reported;

  SharedTerms(EquivalenceClasses classes) {
    this.classes = classes;
  }

  void reserve(int capacity) {
    int old = representatives.length;
    termOfNode = Arrays.copyOf(termOfNode, capacity);
    representatives = Arrays.copyOf(representatives, capacity);
    Arrays.fill(termOfNode, old, capacity, NONE);
    Arrays.fill(representatives, old, capacity, NONE);
  }

  void add(int node) {
    termOfNode[node] = count();
    nodeOfTerm.add(node);
  }

  int count() {
    return nodeOfTerm.size();
  }

  int node(int term) {
    return nodeOfTerm.get(term);
  }

  /** A shared term in the class of a root, or {@code NONE}. */
  int representative(int root) {
    return representatives[root];
  }

  /** Takes in the terms that were shared at this level or at a level that has been undone. */
  void enterPending() {
    for (; entered < count(); entered++) {
      join(entered, classes.root(node(entered)));
    }
  }

  void merge(int absorbed, int root) {
    if (representatives[absorbed] != NONE) {
      join(representatives[absorbed], root);
    }
  }

  private void join(int term, int root) {
    if (representatives[root] == NONE) {
      representatives[root] = term;
      representedRoots.add(root);
    } else {
      deductions.add(representatives[root]);
      deductions.add(term);
    }
  }

  void noteAssumedEquality(int node, int otherNode) {
    if (termOfNode[node] != NONE && termOfNode[otherNode] != NONE) {
      knownEqualities.union(termOfNode[node], termOfNode[otherNode]);
    }
  }

  /** Reports the next equality that the caller does not know yet, if any. */
  boolean deduce(PairSink sink) {
    while (reported < deductions.size()) {
      int one = deductions.get(reported++);
      int other = deductions.get(reported++);
      if (knownEqualities.union(one, other)) {
        sink.add(one, other);
        return true;
      }
    }
    return false;
  }

  /** Gives each shared term the least shared term in its class. */
  void partition(int[] least) {
    Arrays.fill(least, 0, count(), NONE);
    for (int term = 0; term < count(); term++) {
      int representative = representatives[classes.root(node(term))];
      if (least[representative] == NONE) {
        least[representative] = term;
      }
      least[term] = least[representative];
    }
  }

  void pushLevel() {
    enteredLevels.push(entered);
    reportedLevels.push(reported);
    deductionLevels.push(deductions.size());
    representedLevels.push(representedRoots.size());
    knownLevels.push(knownEqualities.unionCount());
  }

  void backtrackTo(int level) {
    entered = enteredLevels.popTo(level);
    reported = reportedLevels.popTo(level);
    deductions.truncate(deductionLevels.popTo(level));
    for (int kept = representedLevels.popTo(level); representedRoots.size() > kept; ) {
      representatives[representedRoots.pop()] = NONE;
    }
    knownEqualities.undoTo(knownLevels.popTo(level));
  }
}
