package dev.entente.gdpll.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The clauses of a search. The given clauses stay. When the deduced clauses have grown too large in
 * total, the least recently used half is forgotten.
 */
public final class ClauseSet {
  /** How many deduced literals are kept at first, in addition to as many as were given. */
  private static final int FIRST_ALLOWANCE = 20_000;

  /** The allowance grows by this fraction of itself at each forgetting, so the search ends. */
  private static final int GROWTH_DIVISOR = 8;

  private static final Comparator<Clause> LATEST_FIRST =
      new Comparator<Clause>() {
        @Override
        public int compare(Clause one, Clause other) {
          return Long.compare(other.lastUse, one.lastUse);
        }
      };

  private final List<Clause> given = new ArrayList<>();
  private List<Clause> deduced = new ArrayList<>();
  private long givenLiterals;
  private long deducedLiterals;
  private long allowance = FIRST_ALLOWANCE;

  /** Starts without clauses. */
  public ClauseSet() {}

  /** Adds a clause of the problem. A search takes it at its next {@link Search#start}. */
  public void add(Literal... literals) {
    given.add(new Clause(literals));
  }

  /** The clauses of the problem. */
  public List<Clause> given() {
    return Collections.unmodifiableList(given);
  }

  /** Applies the unit clauses to the others. A search must {@link Search#start start} anew. */
  public void simplify() {
    Set<Clause> subsumed = UnitSimplification.propagate(all());
    List<Clause> lasting = new ArrayList<>();
    for (Clause clause : deduced) {
      (clause.size() == 1 ? given : lasting).add(clause);
    }
    deduced = lasting;
    remove(subsumed);
  }

  /** Removes clauses. A search must {@link Search#start start} anew. */
  public void remove(Set<Clause> clauses) {
    given.removeAll(clauses);
    deduced.removeAll(clauses);
  }

  /** Counts the literals anew, after the clauses have changed. */
  void recount() {
    givenLiterals = countLiterals(given);
    deducedLiterals = countLiterals(deduced);
  }

  private static long countLiterals(List<Clause> clauses) {
    long count = 0;
    for (Clause clause : clauses) {
      count += clause.weight();
    }
    return count;
  }

  /** The given clauses and the deduced ones. */
  public List<Clause> all() {
    List<Clause> all = new ArrayList<>(given);
    all.addAll(deduced);
    return all;
  }

  /** The size of all clauses together. */
  public long literals() {
    return givenLiterals + deducedLiterals;
  }

  void learn(Clause clause) {
    deduced.add(clause);
    deducedLiterals += clause.weight();
  }

  boolean areTooMany() {
    return deducedLiterals > allowance + givenLiterals;
  }

  /**
   * Keeps the unit clauses, and the most recently used up to half of the literals.
   *
   * @return how many clauses are forgotten
   */
  int forget() {
    deduced.sort(LATEST_FIRST);
    List<Clause> kept = new ArrayList<>();
    long room = deducedLiterals / 2;
    for (Clause clause : deduced) {
      if (room > 0 || clause.size() == 1) {
        kept.add(clause);
        room -= clause.weight();
      }
    }
    int forgotten = deduced.size() - kept.size();
    deduced = kept;
    deducedLiterals = countLiterals(kept);
    allowance += allowance / GROWTH_DIVISOR;
    return forgotten;
  }
}
