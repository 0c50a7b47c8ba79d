package dev.entente.api.kit;

/**
 * A partition of the numbers 0, 1, 2, ..., in which each starts in a class of its own. Unions can
 * be undone, the latest first.
 *
 * <p>The smaller class is always attached to the larger, so that {@link #find} takes logarithmic
 * time. Paths are not compressed, as that could not be undone cheaply.
 */
public final class UnionFind {
  private final IntList parents = new IntList();
  private final IntList sizes = new IntList();

  /** For each union, the root that it attached to another. */
  private final IntList attached = new IntList();

  /** Starts with every number in a class of its own. */
  public UnionFind() {}

  /** The representative of an element's class. */
  public int find(int element) {
    int root = element;
    while (root < parents.size() && parents.get(root) != root) {
      root = parents.get(root);
    }
    return root;
  }

  /** Whether two elements are in one class. */
  public boolean areEquivalent(int one, int other) {
    return find(one) == find(other);
  }

  /**
   * Unites the classes of two elements. Of two classes of one size, the first keeps its
   * representative.
   *
   * @return whether they were different classes
   */
  public boolean union(int one, int other) {
    int first = find(one);
    int second = find(other);
    if (first == second) {
      return false;
    }
    while (parents.size() <= Math.max(first, second)) {
      parents.add(parents.size());
      sizes.add(1);
    }
    boolean firstIsSmaller = sizes.get(first) < sizes.get(second);
    int smaller = firstIsSmaller ? first : second;
    int larger = firstIsSmaller ? second : first;
    parents.set(smaller, larger);
    sizes.set(larger, sizes.get(larger) + sizes.get(smaller));
    attached.add(smaller);
    return true;
  }

  /** How many unions of different classes are in force. */
  public int unionCount() {
    return attached.size();
  }

  /** Undoes the latest unions, until {@link #unionCount} is the given one. */
  public void undoTo(int unionCount) {
    while (attached.size() > unionCount) {
      int smaller = attached.pop();
      int larger = parents.get(smaller);
      sizes.set(larger, sizes.get(larger) - sizes.get(smaller));
      parents.set(smaller, smaller);
    }
  }
}
