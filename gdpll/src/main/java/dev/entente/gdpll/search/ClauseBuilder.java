package dev.entente.gdpll.search;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Builds clauses, one after another. It keeps the literals sorted, and drops a literal that implies
 * another of the clause, as {@code x <= 1} does {@code x <= 2}.
 */
public final class ClauseBuilder {
  private static final Comparator<Literal> CLAUSE_ORDER =
      new Comparator<Literal>() {
        @Override
        public int compare(Literal one, Literal other) {
          return one.compareInClause(other);
        }
      };

  private Literal[] literals = new Literal[16];
  private int size;

  /** Starts without literals. */
  public ClauseBuilder() {}

  /** Starts afresh, with the sides of two premises, and returns the work that this took. */
  public int startWithSides(Clause one, Clause other) {
    Clause longer = one.sides >= other.sides ? one : other;
    Clause shorter = one.sides >= other.sides ? other : one;
    size = longer.sides;
    if (literals.length < size) {
      literals = new Literal[2 * size];
    }
    System.arraycopy(longer.literals, 0, literals, 0, size);
    for (int i = 0; i < shorter.sides; i++) {
      add(shorter.literals[i]);
    }
    return 1 + shorter.sides + longer.sides / Clause.COPIES_PER_VISIT;
  }

  /** Adds a literal. */
  public void add(Literal literal) {
    int place = Arrays.binarySearch(literals, 0, size, literal, CLAUSE_ORDER);
    if (place >= 0 && literals[place].expression == literal.expression) {
      if (literals[place].implies(literal)) {
        literals[place] = literal;
      }
      return;
    }
    place = place < 0 ? -place - 1 : place;
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    System.arraycopy(literals, place, literals, place + 1, size++ - place);
    literals[place] = literal;
  }

  /** The clause of the literals so far. */
  public Clause toClause() {
    Clause clause = new Clause();
    clause.set(Arrays.copyOf(literals, size));
    return clause;
  }

  /** Sorts a clause's literals by the present order of the variables. */
  void sort(Clause clause) {
    for (Literal literal : clause.literals) {
      literal.expression.followOrder();
    }
    Arrays.sort(clause.literals, CLAUSE_ORDER);
    size = 0;
    for (Literal literal : clause.literals) {
      add(literal);
    }
    clause.set(size == clause.size() ? clause.literals : Arrays.copyOf(literals, size));
  }
}
