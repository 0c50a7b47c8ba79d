package dev.entente.proof.refutation;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Carries out the chains that {@link Trimming} has found, and makes a {@link Refutation} of them.
 *
 * <p>A chain may yield a part of the clause that the engine logged. The chains that use that clause
 * then lose the steps that have become needless, and so some clauses are no longer used at all.
 * Leaves with the same literals become one.
 */
final class Resolvents {
  private static final int[] NONE = {};
  private static final int UNRESOLVED = -1;

  private final LoggedClauses logged;
  private final int[][] chains;

  /** By node, the index of its clause. */
  private final int[] indices;

  private final List<Refutation.Clause> clauses = new ArrayList<>();
  private final Map<IntBuffer, Integer> theoryLeaves = new HashMap<>();
  private final GrowingClause soFar = new GrowingClause();
  private final IntList antecedents = new IntList();
  private final IntList pivots = new IntList();

  Resolvents(LoggedClauses logged, int[][] chains) {
    this.logged = logged;
    this.chains = chains;
    indices = new int[chains.length];
    Arrays.fill(indices, UNRESOLVED);
  }

  Refutation refutation() {
    IntList path = new IntList();
    IntList cursors = new IntList();
    path.add(chains.length - 1);
    cursors.add(0);
    while (!path.isEmpty()) {
      int node = path.last();
      int[] chain = chains[node];
      int cursor = cursors.pop();
      if (chain == null || cursor > chain.length) {
        indices[path.pop()] = chain == null ? leaf(node) : resolvent(chain);
        Watchdog.poll();
      } else {
        cursors.add(cursor + 2);
        if (indices[chain[cursor]] == UNRESOLVED) {
          path.add(chain[cursor]);
          cursors.add(0);
        }
      }
    }
    return new Refutation(usedBy(indices[chains.length - 1]), logged.formulas.asList());
  }

  private int leaf(int node) {
    int[] literals = Arrays.copyOfRange(logged.literals, logged.start(node), logged.end(node));
    Arrays.sort(literals);
    Refutation.Origin origin = logged.origins.get(node);
    if (origin == Refutation.Origin.THEORY) {
      Integer same = theoryLeaves.putIfAbsent(IntBuffer.wrap(literals), clauses.size());
      if (same != null) {
        return same;
      }
    }
    clauses.add(new Refutation.Clause(literals, origin, logged.derivations.get(node), NONE, NONE));
    return clauses.size() - 1;
  }

  private int resolvent(int[] chain) {
    startWith(indices[chain[0]]);
    for (int i = 1; i < chain.length; i += 2) {
      int pivot = chain[i];
      int index = indices[chain[i + 1]];
      if (!soFar.contains(Literals.negate(pivot))) {
        continue;
      }
      if (Arrays.binarySearch(clauses.get(index).literals(), pivot) < 0) {
        // This antecedent has lost the pivot, so it takes the place of all before it.
        startWith(index);
      } else {
        soFar.resolve(pivot, clauses.get(index).literals());
        pivots.add(pivot);
        antecedents.add(index);
      }
    }
    int[] literals = soFar.take();
    Arrays.sort(literals);
    if (pivots.isEmpty()) {
      return antecedents.get(0);
    }
    clauses.add(
        new Refutation.Clause(
            literals, Refutation.Origin.RESOLVED, null, antecedents.toArray(), pivots.toArray()));
    return clauses.size() - 1;
  }

  private void startWith(int index) {
    antecedents.clear();
    pivots.clear();
    antecedents.add(index);
    soFar.startWith(clauses.get(index).literals());
  }

  /** The clauses that a clause rests on, and then itself, with their antecedents renumbered. */
  private List<Refutation.Clause> usedBy(int root) {
    boolean[] used = new boolean[root + 1];
    used[root] = true;
    for (int index = root; index >= 0; index--) {
      for (int antecedent : used[index] ? clauses.get(index).antecedents() : NONE) {
        used[antecedent] = true;
      }
    }
    int[] newIndices = new int[root + 1];
    List<Refutation.Clause> kept = new ArrayList<>();
    for (int index = 0; index <= root; index++) {
      if (used[index]) {
        int[] earlier = clauses.get(index).antecedents();
        for (int i = 0; i < earlier.length; i++) {
          earlier[i] = newIndices[earlier[i]];
        }
        newIndices[index] = kept.size();
        kept.add(clauses.get(index));
      }
    }
    return kept;
  }
}
