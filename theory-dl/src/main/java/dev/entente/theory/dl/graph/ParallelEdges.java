package dev.entente.theory.dl.graph;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the difference constraints that a tighter constraint on the same two variables entails:
 * {@code x - y <= 3} entails {@code x - y <= 5}. In the constraint graph these are
 * <em>parallel</em> edges, with the same two ends and direction. Such a set of edges is a
 * <em>bundle</em>, and is kept in order of weight. The bounds on one variable are a bundle too.
 *
 * <p>An edge entails all the heavier edges of its bundle. So their literals can be propagated, and
 * of the assumed edges only the lightest need be in the graph.
 *
 * <p>This class may be used only while the weights {@link Weights#areSmall are small} enough for
 * {@code long} arithmetic. Rescaling them keeps their order.
 */
public final class ParallelEdges {
  /** The edges of a bundle, the lightest first. New edges are sorted in when they are needed. */
  private final class Bundle implements Comparator<Integer> {
    int[] members = new int[2];
    int size;
    int sorted;
    int lightestAssumed = Edges.NONE;

    void add(int edge) {
      if (size == members.length) {
        members = Arrays.copyOf(members, 2 * size);
      }
      members[size++] = edge;
    }

    void sort() {
      if (size - sorted > MAX_INSERTED) {
        Integer[] boxed = new Integer[size];
        for (int i = 0; i < size; i++) {
          boxed[i] = members[i];
        }
        Arrays.sort(boxed, this);
        for (sorted = 0; sorted < size; sorted++) {
          members[sorted] = boxed[sorted];
        }
      }
      for (; sorted < size; sorted++) {
        int edge = members[sorted];
        int at = firstAtLeast(weights.of(edge));
        System.arraycopy(members, at, members, at + 1, sorted - at);
        members[at] = edge;
      }
    }

    int firstAtLeast(long weight) {
      int low = 0;
      int high = sorted;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (weights.of(members[middle]) < weight) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    @Override
    public int compare(Integer one, Integer other) {
      return Long.compare(weights.of(one), weights.of(other));
    }
  }

  /** With more new edges than this, sorting all is faster than inserting each. */
  private static final int MAX_INSERTED = 32;

  private final Edges edges;
  private final Weights weights;
  private final Graph graph;

  /** The bundle of each edge; null while the edge is alone. */
  private final List<@Nullable Bundle> bundles = new ArrayList<>();

  /** Each edge that has become the lightest assumed one of its bundle, and the one before it. */
  private final IntList lighter = new IntList();

  private final IntList replaced = new IntList();
  private final LevelStack levels = new LevelStack();

  public ParallelEdges(Edges edges, Weights weights, Graph graph) {
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
  }

  /** Catches up with new edges. */
  public void update() {
    for (int edge = bundles.size(); edge < edges.size(); edge++) {
      int first = edges.firstParallel(edge);
      if (first != edge && bundles.get(first) == null) {
        Bundle bundle = new Bundle();
        bundle.add(first);
        bundles.set(first, bundle);
      }
      Bundle bundle = first == edge ? null : bundles.get(first);
      bundles.add(bundle);
      if (bundle != null) {
        bundle.add(edge);
      }
    }
  }

  /** Notes an edge that is assumed, and is about to be offered to the graph. */
  public void assume(int edge) {
    Bundle bundle = bundles.get(edge);
    if (bundle != null && !isSuperseded(edge)) {
      lighter.add(edge);
      replaced.add(bundle.lightestAssumed);
      bundle.lightestAssumed = edge;
    }
  }

  /** Whether another assumed edge of the bundle entails this one, and stands for it. */
  public boolean isSuperseded(int edge) {
    Bundle bundle = bundles.get(edge);
    int lightest = bundle == null ? Edges.NONE : bundle.lightestAssumed;
    return lightest != Edges.NONE && lightest != edge && weights.of(lightest) <= weights.of(edge);
  }

  /**
   * Lists the other edges of its bundle that a new edge of the graph entails, the lightest first.
   * The list ends before the next edge of the graph, which entailed the rest already.
   */
  public void listNewlyEntailed(int edge, IntList entailed) {
    entailed.clear();
    Bundle bundle = bundles.get(edge);
    if (bundle == null) {
      return;
    }
    bundle.sort();
    for (int i = bundle.firstAtLeast(weights.of(edge)); i < bundle.size; i++) {
      int other = bundle.members[i];
      if (other != edge) {
        if (graph.contains(other)) {
          return;
        }
        entailed.add(other);
      }
    }
  }

  public void pushLevel() {
    levels.push(lighter.size());
  }

  public void backtrackTo(int level) {
    for (int kept = levels.popTo(level); lighter.size() > kept; ) {
      Objects.requireNonNull(bundles.get(lighter.pop())).lightestAssumed = replaced.pop();
    }
  }
}
