package dev.entente.theory.arrays;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.List;

/** A connected part of a {@link StoreGraph}: arrays that agree at all but finitely many indices. */
final class Cluster {
  private final Sort sort;
  private final IntList vertices = new IntList();
  private final IntList constants = new IntList();
  private final List<IntList> columns = new ArrayList<>();

  Cluster(Sort sort) {
    this.sort = sort;
  }

  Sort sort() {
    return sort;
  }

  IntList vertices() {
    return vertices;
  }

  /** The nodes of its constant arrays. */
  IntList constants() {
    return constants;
  }

  /** Its reads, grouped by the class of their index. */
  List<IntList> columns() {
    return columns;
  }
}
