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
 * The order of all variables: the frozen propositions, and then the unknowns along their {@link
 * Flow}, each followed by the propositions that have to do with no later one.
 *
 * <p>So a gate of the clausifier comes just after the constraints below it. They fix its value, and
 * a conflict resolves it away at once. If the propositions came first, every deduced clause would
 * name the gates on its path, and the search would enumerate paths as a lazy solver does.
 */
final class Order {
  /** The slot before the first unknown. */
  private static final int FIRST = 0;

  private final List<Unknown> unknowns;
  private final List<Proposition> propositions;
  private final List<Proposition> frozen;
  private final List<Clause> clauses;
  private final BitSet isFrozen = new BitSet();

  Order(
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
    int[] descending = flow().descending();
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

  /** A clause under a guard that is assumed counts as it would without the guard. */
  private Flow flow() {
    Flow flow = new Flow(unknowns.size());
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
          flow.add(bound, alternatives);
        }
      }
    }
    return flow;
  }

  /**
   * Each proposition as its slot above its age, sorted. One that shares no clause with a constraint
   * follows the propositions that it shares one with. The youngest come first, since the clausifier
   * names a gate before the gates below it.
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
