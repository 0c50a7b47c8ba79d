package dev.entente.theory.lra.simplex;

import dev.entente.theory.lra.number.DeltaRational;

/**
 * What holds before each step of the {@link Simplex}. It is checked only if assertions are enabled,
 * and changes neither the solver's state nor its count of work.
 *
 * <ol>
 *   <li>Each basic unknown has one stored row, whose other variables are all non-basic.
 *   <li>The columns list exactly the entries of the stored rows.
 *   <li>The values satisfy every stored row, and the definition of every non-basic slack.
 *   <li>Every variable that violates a bound is marked as possibly violated. The search ends when
 *       no marked variable is left, so the values are then a solution.
 * </ol>
 *
 * <p>Textbooks also keep every non-basic variable within its bounds. Here that is not required: a
 * non-basic variable that is out of bounds is marked, and repaired by a move without a pivot.
 */
final class SimplexInvariants {
  private final Variables variables;
  private final Tableau tableau;
  private final IdSet possiblyViolated;
  private long work;

  SimplexInvariants(Simplex simplex) {
    variables = simplex.variables();
    tableau = simplex.tableau();
    possiblyViolated = simplex.assignment().possiblyViolated;
  }

  /** Asserts all invariants, and returns the work that this took. */
  long check() {
    long rowEntries = 0;
    long columnEntries = 0;
    for (int id = 0; id < variables.size(); id++) {
      Variable variable = variables.get(id);
      if (variable.basic && variable.isUnknown()) {
        checkRow(variable);
        rowEntries += tableau.rowOf(variable).size() - 1;
      }
      checkColumn(variable);
      columnEntries += variable.columnSize;
      checkValue(variable);
    }
    assert rowEntries == columnEntries : "rows and columns differ in their numbers of entries";
    return work + variables.size();
  }

  private void checkRow(Variable basic) {
    Row row = tableau.rowOf(basic);
    assert row.variable(0) == basic.id && !row.isPositive(0) : "no row is solved for " + basic;
    for (int i = 1; i < row.size(); i++) {
      assert !variables.get(row.variable(i)).basic
          : "a second basic variable in the row of " + basic;
    }
    assert sum(row, 0).signum() == 0 : "the values violate the row of " + basic;
  }

  private void checkColumn(Variable variable) {
    for (int place = 0; place < variable.columnSize; place++) {
      int entry = tableau.entryInColumn(variable, place);
      assert tableau.rowInColumn(variable, place).variable(entry) == variable.id
          : "a row disagrees with the column of " + variable;
    }
  }

  private void checkValue(Variable variable) {
    DeltaRational value = variable.isUnknown() ? variable.value : sum(variable.definition(), 1);
    assert variable.basic || value.compareTo(variable.value) == 0
        : "the values violate the definition of " + variable;
    assert variable.allows(value) || possiblyViolated.next(variable.id) == variable.id
        : "a violated bound is not marked: " + variable;
  }

  /** The sum of a row's terms from an entry on, at the stored values. */
  private DeltaRational sum(Row row, int firstEntry) {
    DeltaRational sum = new DeltaRational();
    for (int i = firstEntry; i < row.size(); i++) {
      row.addProduct(sum, i, variables.get(row.variable(i)).value);
    }
    work += (long) row.cost() * sum.cost();
    return sum;
  }
}
