package dev.entente.theory.lra.simplex;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import java.util.Arrays;

/**
 * The equations between the simplex's variables. Each equation is a {@link Row} that gives one
 * <em>basic</em> variable in terms of <em>non-basic</em> variables. A <em>pivot</em> lets a basic
 * and a non-basic variable change places.
 *
 * <p>Only the rows of basic unknowns are stored. A problem has many more slacks than unknowns, and
 * few slacks ever violate a bound. So the row of a basic slack is derived from its definition when
 * it is needed. A pivot then updates at most one row for each unknown, however many constraints
 * there are.
 *
 * <p>The <em>column</em> of a non-basic variable lists the stored rows that the variable occurs in.
 * Rows and columns point at each other, so that an entry is found and removed in constant time. See
 * {@link SimplexInvariants}.
 */
public final class Tableau {
  /** A row that is stored, and for each of its entries the place in that variable's column. */
  private static final class StoredRow {
    final int id;
    final Row row = new Row(0);
    int[] places = new int[4];

    StoredRow(int id) {
      this.id = id;
    }
  }

  /** One pivot may rewrite thousands of rows, so it polls the {@link Watchdog} at costly ones. */
  private static final int MAX_UNWATCHED_COST = 1000;

  private final Variables variables;
  private final IntList freeRowIds = new IntList();

  /** The row that was last derived for a slack; during a pivot, the pivot row. */
  private final Row derived = new Row(0);

  private StoredRow[] rows = new StoredRow[16];
  private int rowCount;
  private int[] entryOfVariable = new int[16];
  private long work;

  Tableau(Variables variables) {
    this.variables = variables;
  }

  /** The row of a basic variable. It is valid until the next pivot, or the next call. */
  public Row rowOf(Variable basic) {
    Row definition = basic.definition;
    if (definition == null) {
      return rows[basic.row].row;
    }
    derived.copy(definition);
    derived.index(entryOfVariable());
    for (int i = 1; i < definition.size(); i++) {
      Variable unknown = variables.get(definition.variable(i));
      if (unknown.basic) {
        derived.substitute(i, rows[unknown.row].row, entryOfVariable);
        work += rows[unknown.row].row.cost();
      }
    }
    for (int i = derived.size() - 1; i > 0; i--) {
      if (derived.isZero(i)) {
        derived.remove(i);
      }
    }
    derived.normalize();
    work += derived.cost();
    return derived;
  }

  /** An upper bound on the size of a basic variable's row, which is cheaper than the row. */
  int estimateRowSize(Variable basic) {
    Row definition = basic.definition;
    if (definition == null) {
      return rows[basic.row].row.size();
    }
    int size = 1;
    for (int i = 1; i < definition.size(); i++) {
      Variable unknown = variables.get(definition.variable(i));
      size += unknown.basic ? rows[unknown.row].row.size() - 1 : 1;
    }
    return size;
  }

  /** One of the stored rows that a non-basic variable occurs in. */
  public Row rowInColumn(Variable variable, int place) {
    return rows[variable.column[2 * place]].row;
  }

  /** The entry of the variable in {@link #rowInColumn that row}. */
  public int entryInColumn(Variable variable, int place) {
    return variable.column[2 * place + 1];
  }

  /**
   * Makes the variable of an entry basic, in the place of the row's basic variable. The row must be
   * the latest that {@link #rowOf} returned.
   */
  void pivot(Row row, int entry) {
    Variable leaving = variables.get(row.variable(0));
    Variable entering = variables.get(row.variable(entry));
    if (leaving.isUnknown()) {
      derived.copy(row);
      discard(rows[leaving.row]);
    }
    derived.solveFor(entry);
    while (entering.columnSize > 0) {
      int last = 2 * (entering.columnSize - 1);
      substitute(rows[entering.column[last]], entering.column[last + 1]);
    }
    leaving.basic = false;
    entering.basic = true;
    variables.noteChange(leaving);
    variables.noteChange(entering);
    if (entering.isUnknown()) {
      entering.row = storeDerived();
    }
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Eliminates the entering variable, which is at the given entry, from a stored row. */
  private void substitute(StoredRow stored, int entry) {
    Row row = stored.row;
    int oldSize = row.size();
    row.index(entryOfVariable());
    row.substitute(entry, derived, entryOfVariable);
    link(stored, oldSize);
    for (int i = oldSize - 1; i > 0; i--) {
      if (row.isZero(i)) {
        remove(stored, i);
      }
    }
    row.normalize();
    work += row.cost();
    if (row.cost() > MAX_UNWATCHED_COST) {
      Watchdog.poll();
    }
  }

  private void remove(StoredRow stored, int entry) {
    Row row = stored.row;
    unlink(stored, entry);
    row.remove(entry);
    if (entry < row.size()) {
      int place = stored.places[row.size()];
      stored.places[entry] = place;
      variables.get(row.variable(entry)).column[2 * place + 1] = entry;
    }
  }

  private int storeDerived() {
    if (freeRowIds.isEmpty()) {
      if (rowCount == rows.length) {
        rows = Arrays.copyOf(rows, 2 * rowCount);
      }
      rows[rowCount] = new StoredRow(rowCount);
      freeRowIds.add(rowCount++);
    }
    StoredRow stored = rows[freeRowIds.pop()];
    stored.row.copy(derived);
    link(stored, 1);
    return stored.id;
  }

  private void discard(StoredRow stored) {
    for (int i = 1; i < stored.row.size(); i++) {
      unlink(stored, i);
    }
    freeRowIds.add(stored.id);
  }

  /** Adds a row's entries, from the given index on, to their variables' columns. */
  private void link(StoredRow stored, int first) {
    Row row = stored.row;
    if (stored.places.length < row.size()) {
      stored.places = Arrays.copyOf(stored.places, 2 * row.size());
    }
    for (int i = first; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      int place = variable.columnSize++;
      if (2 * place == variable.column.length) {
        variable.column = Arrays.copyOf(variable.column, 4 * place + 4);
      }
      variable.column[2 * place] = stored.id;
      variable.column[2 * place + 1] = i;
      stored.places[i] = place;
    }
  }

  private void unlink(StoredRow stored, int entry) {
    Variable variable = variables.get(stored.row.variable(entry));
    int[] column = variable.column;
    int place = stored.places[entry];
    int last = --variable.columnSize;
    column[2 * place] = column[2 * last];
    column[2 * place + 1] = column[2 * last + 1];
    rows[column[2 * place]].places[column[2 * place + 1]] = place;
  }

  private int[] entryOfVariable() {
    if (entryOfVariable.length < variables.size()) {
      entryOfVariable = new int[2 * variables.size()];
    }
    return entryOfVariable;
  }
}
