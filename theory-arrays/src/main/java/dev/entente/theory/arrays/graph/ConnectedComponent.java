package dev.entente.theory.arrays.graph;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.List;

/**
 * A set of arrays that are linked by stores and equalities, with the reads from them and the
 * constant arrays among them. It is a connected component of a {@link StoreGraph}. Its arrays are
 * <em>weakly equivalent</em>: they have the same element at all but finitely many indices.
 */
public final class ConnectedComponent {
  private final Sort sort;
  private final IntList vertices = new IntList();
  private final IntList constants = new IntList();
  private final List<IntList> columns = new ArrayList<>();

  ConnectedComponent(Sort sort) {
    this.sort = sort;
  }

  public Sort sort() {
    return sort;
  }

  public IntList vertices() {
    return vertices;
  }

  /** The nodes of the constant arrays in this component. */
  public IntList constants() {
    return constants;
  }

  /** The reads from this component, in <em>columns</em>: one for each class of indices. */
  public List<IntList> columns() {
    return columns;
  }
}
