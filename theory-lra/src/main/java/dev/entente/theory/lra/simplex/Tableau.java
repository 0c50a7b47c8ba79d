package dev.entente.theory.lra.simplex;

import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * The equations between the variables, each solved for a <em>basic</em> variable in terms of the
 * non-basic ones.
 *
 * <p>Only the rows of basic <em>unknowns</em> are stored. A problem has many more slack variables
 * than unknowns, and few of them are ever out of bounds; so a basic slack keeps just its
 * definition, and its row is derived from that when it is asked for. A pivot thus never costs more
 * than a matrix with one row for each constraint that is tight.
 *
 * <p>Rows and columns point at each other, so that an entry is found and removed in constant time.
 */
public final class Tableau {
  /** A row that is stored, and for each of its entries the place in that variable's column. */
  private static final class Stored {
    final int id;
    final Row row = new Row(0);
    int[] places = new int[4];

    Stored(int id) {
      this.id = id;
    }
  }

  private final Variables variables;
  private final IntList unused = new IntList();
  private final Row derived = new Row(0);
  private Stored[] rows = new Stored[16];
  private int rowCount;
  private int[] entries = new int[16];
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
    derived.index(entries());
    for (int i = 1; i < definition.size(); i++) {
      Variable unknown = variables.get(definition.variable(i));
      if (unknown.basic) {
        derived.substitute(i, rows[unknown.row].row, entries);
        work += rows[unknown.row].row.weight();
      }
    }
    for (int i = derived.size() - 1; i > 0; i--) {
      if (derived.isZero(i)) {
        derived.remove(i);
      }
    }
    derived.normalize();
    work += derived.weight();
    return derived;
  }

  /** One of the stored rows that a non-basic variable occurs in. */
  public Row rowInColumn(Variable variable, int place) {
    return rows[variable.column[2 * place]].row;
  }

  /** The entry of the variable in {@link #rowInColumn that row}. */
  public int entryInColumn(Variable variable, int place) {
    return variable.column[2 * place + 1];
  }

  /** Makes the variable of an entry basic, in the place of the one that the row is solved for. */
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

  private void substitute(Stored stored, int entry) {
    Row row = stored.row;
    int oldSize = row.size();
    row.index(entries());
    row.substitute(entry, derived, entries);
    link(stored, oldSize);
    for (int i = oldSize - 1; i > 0; i--) {
      if (row.isZero(i)) {
        remove(stored, i);
      }
    }
    row.normalize();
    work += row.weight();
  }

  private void remove(Stored stored, int entry) {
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
    if (unused.isEmpty()) {
      if (rowCount == rows.length) {
        rows = Arrays.copyOf(rows, 2 * rowCount);
      }
      rows[rowCount] = new Stored(rowCount);
      unused.add(rowCount++);
    }
    Stored stored = rows[unused.pop()];
    stored.row.copy(derived);
    link(stored, 1);
    return stored.id;
  }

  private void discard(Stored stored) {
    for (int i = 1; i < stored.row.size(); i++) {
      unlink(stored, i);
    }
    unused.add(stored.id);
  }

  /** Enters the entries from the given one on in their columns. */
  private void link(Stored stored, int first) {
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

  private void unlink(Stored stored, int entry) {
    Variable variable = variables.get(stored.row.variable(entry));
    int[] column = variable.column;
    int place = stored.places[entry];
    int last = --variable.columnSize;
    column[2 * place] = column[2 * last];
    column[2 * place + 1] = column[2 * last + 1];
    rows[column[2 * place]].places[column[2 * place + 1]] = place;
  }

  private int[] entries() {
    if (entries.length < variables.size()) {
      entries = new int[2 * variables.size()];
    }
    return entries;
  }
}
