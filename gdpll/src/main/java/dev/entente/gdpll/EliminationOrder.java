package dev.entente.gdpll;

import dev.entente.api.kit.IntList;
import dev.entente.gdpll.arithmetic.Bound;
import dev.entente.gdpll.arithmetic.Unknown;
import dev.entente.gdpll.propositional.Proposition;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.Literal;
import dev.entente.gdpll.search.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses the order of all the variables for a {@code Search}, on which the speed of the search
 * depends. The search fixes the values of the least variables first, and a conflict eliminates the
 * greatest variable of its clauses.
 *
 * <p>The least variables are the <em>frozen</em> propositions: the Boolean variables that the
 * check's assumptions fix. The numeric variables follow in their {@link NumericOrder}. Every other
 * proposition comes right after the last numeric variable that it shares a clause with.
 *
 * <p>So the gate for {@code x < y or y < z} comes just after x, y and z. Their values fix its
 * value, and a conflict removes the gate by resolution at once. If the propositions came first,
 * every deduced clause would mention the gates on one path through the formula, and the search
 * would enumerate such paths as CDCL(T) does.
 */
final class EliminationOrder {
  /** Slot n is the place right after the nth unknown. This slot is before them all. */
  private static final int FIRST = 0;

  private final List<Unknown> unknowns;
  private final List<Proposition> propositions;
  private final List<Proposition> frozen;
  private final List<Clause> clauses;
  private final BitSet isFrozen = new BitSet();

  EliminationOrder(
      List<Unknown> unknowns,
      List<Proposition> propositions,
      List<Proposition> frozen,
      List<Clause> clauses) {
    this.unknowns = unknowns;
    this.propositions = propositions;
    this.frozen = frozen;
    this.clauses = clauses;
    for (Proposition proposition : frozen) {
      isFrozen.set(proposition.id());
    }
  }

  /** All variables, the least first. */
  List<Variable> variables() {
    int[] descending = numericOrder().descending();
    int[] slotOfUnknown = new int[descending.length];
    for (int i = 0; i < descending.length; i++) {
      slotOfUnknown[descending[i]] = descending.length - i;
    }
    long[] placed = placePropositions(slotOfUnknown);
    List<Variable> order = new ArrayList<>(frozen);
    int next = 0;
    for (int slot = FIRST; slot <= descending.length; slot++) {
      if (slot > FIRST) {
        order.add(unknowns.get(descending[descending.length - slot]));
      }
      for (; next < placed.length && placed[next] >> Integer.SIZE == slot; next++) {
        int id = propositions.size() - 1 - (int) placed[next];
        if (!isFrozen.get(id)) {
          order.add(propositions.get(id));
        }
      }
    }
    return order;
  }

  /** The same order, but with all propositions before all unknowns. */
  List<Variable> propositionsFirst() {
    List<Variable> first = new ArrayList<>();
    List<Variable> last = new ArrayList<>();
    for (Variable variable : variables()) {
      (variable instanceof Proposition ? first : last).add(variable);
    }
    first.addAll(last);
    return first;
  }

  /** Frozen literals have fixed values, so a clause counts as what is left of it under them. */
  private NumericOrder numericOrder() {
    NumericOrder numeric = new NumericOrder(unknowns.size());
    for (Clause clause : clauses) {
      int alternatives = 0;
      boolean satisfied = false;
      for (int i = 0; i < clause.size(); i++) {
        Literal literal = clause.literal(i);
        if (literal.dominant() instanceof Proposition named && isFrozen.get(named.id())) {
          satisfied |= literal.holds();
        } else {
          alternatives++;
        }
      }
      for (int i = 0; i < clause.size() && !satisfied; i++) {
        if (clause.literal(i) instanceof Bound bound) {
          numeric.add(bound, alternatives);
        }
      }
    }
    return numeric;
  }

  /**
   * Sorts the propositions by slot; each result has the slot in its high half and the age in its
   * low half. A proposition that shares no clause with a constraint takes the slot of the
   * propositions that it does share a clause with. Within a slot the newest come first, since the
   * clausifier makes a gate before the gates that it is made of.
   */
  private long[] placePropositions(int[] slotOfUnknown) {
    int[] slots = new int[propositions.size()];
    int[] slotOfClause = new int[clauses.size()];
    IntList[] occurrences = new IntList[slots.length];
    for (int id = 0; id < slots.length; id++) {
      occurrences[id] = new IntList();
    }
    for (int c = 0; c < clauses.size(); c++) {
      Clause clause = clauses.get(c);
      for (int i = 0; i < clause.size(); i++) {
        if (clause.literal(i) instanceof Bound bound) {
          for (int j = 0; j < bound.form().size(); j++) {
            slotOfClause[c] =
                Math.max(slotOfClause[c], slotOfUnknown[bound.form().unknown(j).id()]);
          }
        } else if (clause.literal(i).dominant() instanceof Proposition named
            && !isFrozen.get(named.id())) {
          occurrences[named.id()].add(c);
        }
      }
    }
    for (int id = 0; id < slots.length; id++) {
      slots[id] = latest(occurrences[id], slotOfClause);
    }
    for (int id = 0; id < slots.length; id++) {
      raise(occurrences[id], slotOfClause, slots[id]);
    }
    long[] placed = new long[slots.length];
    for (int age = 0; age < slots.length; age++) {
      int id = slots.length - 1 - age;
      if (slots[id] == FIRST) {
        slots[id] = latest(occurrences[id], slotOfClause);
        raise(occurrences[id], slotOfClause, slots[id]);
      }
      placed[age] = (long) slots[id] << Integer.SIZE | age;
    }
    Arrays.sort(placed);
    return placed;
  }

  private static int latest(IntList occurrences, int[] slotOfClause) {
    int slot = FIRST;
    for (int i = 0; i < occurrences.size(); i++) {
      slot = Math.max(slot, slotOfClause[occurrences.get(i)]);
    }
    return slot;
  }

  private static void raise(IntList occurrences, int[] slotOfClause, int slot) {
    for (int i = 0; i < occurrences.size(); i++) {
      slotOfClause[occurrences.get(i)] = Math.max(slotOfClause[occurrences.get(i)], slot);
    }
  }
}
