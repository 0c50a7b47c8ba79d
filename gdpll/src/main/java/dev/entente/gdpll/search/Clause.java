package dev.entente.gdpll.search;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A disjunction of literals, in ascending order of their greatest variables. Those at the end, in
 * which the dominant variable occurs, are its <em>heads</em>; the others are its <em>sides</em>.
 */
public final class Clause {
  /** Copying so many literals costs as much as evaluating one. */
  static final int COPIES_PER_VISIT = 64;

  Literal[] literals;

  /** How many of the first sides are false and frozen, and need never be looked at. */
  int settled;

  /** The number of sides, which is the index of the first head. */
  int sides;

  /** The index of a literal that is true, unless the clause is a suspect. */
  int witness;

  /** The next watcher of the witness's subject, or the next suspect of the dominant variable. */
  @Nullable Clause next;

  /** The step of the search at which the clause was last false or a premise. */
  long lastUse;

  /** A clause of literals in any order, which a {@link Search} sorts when it takes it. */
  public Clause(Literal... literals) {
    this.literals = literals;
  }

  /** Takes the sorted literals of a disjunction. */
  void set(Literal[] sorted) {
    literals = sorted;
    settled = 0;
    witness = 0;
    sides = sorted.length;
    while (sides > 0 && sorted[sides - 1].dominant() == dominant()) {
      sides--;
    }
  }

  /** The number of literals; FALSE has none. */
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

  /** Of a false clause: settles the sides whose variables have ranks below the given one. */
  void settleBelow(int rank) {
    int end = sides;
    while (settled < end) {
      int middle = (settled + end) >>> 1;
      if (literals[middle].dominant().rank < rank) {
        settled = middle + 1;
      } else {
        end = middle;
      }
    }
  }

  /** The length, in which settled literals count little: a clause may carry thousands of guards. */
  int weight() {
    return literals.length - settled + settled / COPIES_PER_VISIT;
  }

  Variable dominant() {
    return literals[literals.length - 1].dominant();
  }

  /** Whether, other things being equal, this premise leaves less behind in a conclusion. */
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
