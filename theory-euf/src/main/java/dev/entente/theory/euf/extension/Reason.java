package dev.entente.theory.euf.extension;

import dev.entente.api.kit.IntList;

/**
 * The facts on which a {@link EGraph#merge merge} or a {@link EGraph#conflict conflict} rests:
 * assumed literals, and equalities between nodes of one class. An equality is turned into literals
 * only if a conflict comes to need it.
 *
 * <p>The e-graph copies the facts, so one object can be {@link #clear cleared} and used again.
 */
public final class Reason {
  private final IntList literals = new IntList();
  private final IntList equalities = new IntList();

  /** Starts with no fact. */
  public Reason() {}

  /** Adds the fact that two nodes are equal, and returns this reason. */
  public Reason equal(int one, int other) {
    equalities.add(one);
    equalities.add(other);
    return this;
  }

  /** Adds an assumed literal, and returns this reason. */
  public Reason literal(int literal) {
    literals.add(literal);
    return this;
  }

  /** Removes all facts, and returns this reason. */
  public Reason clear() {
    literals.clear();
    equalities.clear();
    return this;
  }

  /** The literals. This is the reason's own list, so it can be the sink of an explanation. */
  public IntList literals() {
    return literals;
  }

  /** The sides of the equalities, pair after pair. This is the reason's own list. */
  public IntList equalities() {
    return equalities;
  }
}
