package dev.entente.gdpll.search;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A clause of the {@link Search}, with its literals sorted so that the search can eliminate a
 * variable from it. The search orders all variables, and each literal is placed by its greatest
 * variable. The greatest variable of the whole clause is its <em>dominant</em> variable. The
 * literals in which that occurs come last, and are the <em>heads</em>. The others are the
 * <em>sides</em>: a deduction that eliminates the dominant variable copies them unchanged.
 *
 * <p>With the variables ordered x, y, z, the clause {@code x <= 1 or y <= z} has the dominant
 * variable z, the head {@code y <= z} and the side {@code x <= 1}.
 */
public final class Clause {
  /** Copying so many literals costs as much as evaluating one. */
  static final int COPIES_PER_VISIT = 64;

  Literal[] literals;

  /** How many of the first sides are false and frozen, and need never be looked at. */
  int frozenSides;

  /** The number of sides, which is the index of the first head. */
  int sides;

  /** The index of a literal that is true, unless the clause is waiting to be checked. */
  int witness;

  /** The next clause in the linked list that holds this clause; see {@link Watches}. */
  @Nullable Clause next;

  /** The step of the search at which the clause was last false or a premise. */
  long lastUse;

  /** A clause of literals in any order, which a {@link Search} sorts when it takes it. */
  public Clause(Literal... literals) {
    this.literals = literals;
  }

  /** Replaces the literals by the given sorted ones. */
  void set(Literal[] sorted) {
    literals = sorted;
    frozenSides = 0;
    witness = 0;
    sides = sorted.length;
    while (sides > 0 && sorted[sides - 1].dominant() == dominant()) {
      sides--;
    }
  }

  /** The number of literals; the empty clause is false. */
  public int size() {
    return literals.length;
  }

  /** The number of sides, which is the index of the first head. */
  public int sides() {
    return sides;
  }

  /** The literal at an index. */
  public Literal literal(int index) {
    return literals[index];
  }

  /** Of a false clause: marks the sides whose variables rank below the given rank as frozen. */
  void skipFrozenSides(int rank) {
    int end = sides;
    while (frozenSides < end) {
      int middle = (frozenSides + end) >>> 1;
      if (literals[middle].dominant().rank < rank) {
        frozenSides = middle + 1;
      } else {
        end = middle;
      }
    }
  }

  /**
   * The length, with frozen sides counting little: a clause may have thousands, one for each scope.
   */
  int weight() {
    return literals.length - frozenSides + frozenSides / COPIES_PER_VISIT;
  }

  Variable dominant() {
    return literals[literals.length - 1].dominant();
  }

  /** Whether this clause would bring fewer literals into a conclusion than another. */
  public boolean isBetterPremiseThan(Clause other) {
    return sides != other.sides ? sides < other.sides : size() < other.size();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" or ").setEmptyValue("false");
    for (Literal literal : literals) {
      text.add(literal.toString());
    }
    return text.toString();
  }
}
