package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the terms whose value is given by a truth table, so that {@link SummandRanges} can bound
 * them by the least and the greatest value in the table. The assertions {@code p => x = 5} and
 * {@code not p => x = 0} are such a table, over the one condition {@code p}. If a table has a row
 * for every assignment of its conditions, the term has the value of some row.
 */
final class GuardedValues {
  private static final int MAX_CONDITIONS = 10;

  /** The rows for one term, over the conditions of the first row that was found. */
  private static final class Table {
    final TermIndex conditions = new TermIndex();

    /** A row's number has a bit for each condition, which is set if its clause negates that. */
    final BitSet rows = new BitSet();

    final List<Rational> values = new ArrayList<>();
  }

  private final Map<Term, Table> tables = new HashMap<>();

  GuardedValues(List<Term> formulas) {
    for (Term formula : formulas) {
      if (formula.is(Core.OR) && formula.arity() <= MAX_CONDITIONS + 1) {
        addClause(formula);
      }
    }
  }

  /** The values in a term's table; empty unless it has a table with all rows. */
  List<Rational> of(Term term) {
    Table table = tables.get(term);
    return table != null && table.rows.cardinality() == 1 << table.conditions.size()
        ? table.values
        : List.of();
  }

  private void addClause(Term clause) {
    Term equation = null;
    List<Term> literals = new ArrayList<>();
    for (Term disjunct : clause.arguments()) {
      if (equation == null && disjunct.is(Core.EQ) && disjunct.argument(1).isNumeral()) {
        equation = disjunct;
      } else if (disjunct.is(Core.NOT) && disjunct.argument(0).is(Core.AND)) {
        for (Term conjunct : disjunct.argument(0).arguments()) {
          literals.add(conjunct.is(Core.NOT) ? conjunct.argument(0) : Terms.not(conjunct));
        }
      } else {
        literals.add(disjunct);
      }
    }
    if (equation != null && literals.size() <= MAX_CONDITIONS) {
      addRow(equation, literals);
    }
  }

  private void addRow(Term equation, List<Term> literals) {
    Table table = tables.get(equation.argument(0));
    if (table == null) {
      table = new Table();
      tables.put(equation.argument(0), table);
      for (Term literal : literals) {
        table.conditions.add(literal.is(Core.NOT) ? literal.argument(0) : literal);
      }
    }
    int row = 0;
    int mentioned = 0;
    for (Term literal : literals) {
      int condition = table.conditions.find(literal.is(Core.NOT) ? literal.argument(0) : literal);
      if (condition == TermIndex.ABSENT || (mentioned >> condition & 1) == 1) {
        return;
      }
      mentioned |= 1 << condition;
      row |= literal.is(Core.NOT) ? 1 << condition : 0;
    }
    if (literals.size() == table.conditions.size()) {
      table.rows.set(row);
      table.values.add(equation.argument(1).number());
    }
  }
}
