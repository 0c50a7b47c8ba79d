package dev.entente.dpll.inprocessing;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.EliminatedVariables;
import java.util.Arrays;

/**
 * Removes Boolean variables from the clauses by resolution: one round of bounded variable
 * elimination (Eén and Biere). The clauses in which a variable occurs are replaced by their {@link
 * Resolvents resolvents} on it, provided that those are hardly more in number. What remains is
 * satisfiable exactly when the whole was, and has a variable less to propagate. The variables with
 * the fewest resolvents go first, and {@link Subsumption} tidies up after each.
 *
 * <p>Only purely Boolean variables are eliminated, since an atom also has a meaning in the theory.
 */
final class VariableElimination {
  /** A variable is left alone if it has more clauses than this. */
  private static final int MAX_OCCURRENCES = 200;

  private final OccurrenceLists clauses;
  private final Variables variables;
  private final VariableOrder order;
  private final EliminatedVariables eliminated;
  private final Budget budget;
  private final Subsumption subsumption;
  private final GateDetection gates;
  private final Resolvents resolvents;
  private final Counter count;
  private final IntList positive = new IntList();
  private final IntList negative = new IntList();
  private final IntList removed = new IntList();

  VariableElimination(
      OccurrenceLists clauses,
      int variableCount,
      Variables variables,
      VariableOrder order,
      EliminatedVariables eliminated,
      Budget budget,
      Environment environment) {
    this.clauses = clauses;
    this.variables = variables;
    this.order = order;
    this.eliminated = eliminated;
    this.budget = budget;
    subsumption = new Subsumption(clauses, variableCount);
    gates = new GateDetection(clauses, variableCount);
    resolvents = new Resolvents(clauses, variableCount);
    count = environment.counter("dpll.eliminated_variables");
    clauses.touched.set(0, variableCount);
  }

  /** Eliminates variables until no more can be, or the budget is spent. */
  void run() {
    subsume();
    while (!clauses.touched.isEmpty() && mayGoOn()) {
      long[] candidates = takeCandidates();
      for (int i = 0; i < candidates.length && mayGoOn(); i++) {
        tryToEliminate((int) candidates[i]);
        subsume();
      }
    }
  }

  private boolean mayGoOn() {
    budget.spend(clauses.steps + 1);
    clauses.steps = 0;
    return !budget.isSpent();
  }

  private void subsume() {
    boolean more = true;
    while (more && mayGoOn()) {
      more = subsumption.tryNext();
    }
  }

  /** The touched variables, each packed below its number of pairs to resolve, and sorted. */
  private long[] takeCandidates() {
    long[] candidates = new long[clauses.touched.cardinality()];
    int size = 0;
    for (int variable = clauses.touched.nextSetBit(0);
        variable >= 0;
        variable = clauses.touched.nextSetBit(variable + 1)) {
      int literal = Literals.positive(variable);
      if (!variables.isAtom(literal) && !eliminated.isFrozen(variable) && isRare(literal)) {
        long pairs = (long) clauses.count(literal) * clauses.count(Literals.negate(literal));
        candidates[size++] = (pairs << Integer.SIZE) | variable;
      }
    }
    clauses.touched.clear();
    Arrays.sort(candidates, 0, size);
    return Arrays.copyOf(candidates, size);
  }

  /** Whether a variable has clauses, but not too many. One that has a value has none. */
  private boolean isRare(int literal) {
    int occurrences = clauses.count(literal) + clauses.count(Literals.negate(literal));
    return occurrences > 0 && occurrences <= MAX_OCCURRENCES;
  }

  private void tryToEliminate(int variable) {
    int literal = Literals.positive(variable);
    if (!isRare(literal)) {
      return;
    }
    clauses.collect(literal, positive);
    clauses.collect(Literals.negate(literal), negative);
    gates.find(literal, positive, negative);
    if (resolvents.compute(literal, positive, negative, gates.gate)) {
      requireValues(gates.gate);
      removed.clear();
      remove(positive);
      remove(negative);
      eliminated.add(variable, removed);
      resolvents.addAll();
      count.increment();
    }
  }

  /**
   * The search may leave the variables of a popped scope without values. But the inputs of a gate
   * now stand for its output, in whichever scope that is used.
   */
  private void requireValues(IntList gate) {
    for (int i = 0; i < gate.size(); i++) {
      for (int j = 0; j < clauses.size(gate.get(i)); j++) {
        order.setAlwaysNeeded(Literals.variable(clauses.literal(gate.get(i), j)));
      }
    }
  }

  private void remove(IntList list) {
    for (int i = 0; i < list.size(); i++) {
      removed.add(clauses.size(list.get(i)));
      clauses.copy(list.get(i), Literals.NONE, removed);
      clauses.remove(list.get(i));
    }
  }
}
