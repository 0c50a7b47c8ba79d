package dev.entente.lab.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Checks that a clause in a trace, the stored record of a solver's run, follows from the Boolean
 * structure of the input formulas. The check assumes that the clause is false, propagates truth
 * values upwards through the connectives, and must reach a contradiction.
 *
 * <p>A signed formula is the number of a term, or the negative of that for its negation.
 */
final class BooleanCircuit {
  private static final int UNKNOWN = 0;

  private final List<TraceTerm> terms;

  /** For each term: the connectives over it, and the formulas that were rewritten to it. */
  private final List<List<TraceTerm>> parents = new ArrayList<>();

  private final List<List<TraceTerm>> origins = new ArrayList<>();

  /** The signed formulas that hold in every model of the input. */
  private final BitSet facts = new BitSet();

  /** The signed formulas that are true now: permanently, or because a clause is being tested. */
  private final BitSet truths = new BitSet();

  private final List<Integer> newlyTrue = new ArrayList<>();

  /** Whether the facts are false whatever their atoms are. */
  private boolean contradictory;

  BooleanCircuit(List<TraceTerm> terms) {
    this.terms = terms;
  }

  /** Takes in the newest term. */
  void add(TraceTerm term) {
    parents.add(new ArrayList<>(0));
    origins.add(new ArrayList<>(0));
    if (term.isConnective()) {
      term.arguments.forEach(argument -> parents.get(argument.id - 1).add(term));
      assignPermanently(term.id * evaluate(term));
    }
  }

  /** Notes that a signed formula holds, and so do its conjuncts. */
  void addFact(int signed) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(signed));
    while (!waiting.isEmpty()) {
      int fact = waiting.pop();
      TraceTerm formula = terms.get(Math.abs(fact) - 1);
      int sign = Integer.signum(fact);
      if (!facts.get(slot(fact))) {
        facts.set(slot(fact));
        contradictory |= truths.get(slot(-fact));
        if (formula.operator.equals("not")) {
          waiting.push(-sign * formula.argument(0).id);
        } else if (formula.operator.equals(sign > 0 ? "and" : "or")) {
          formula.arguments.forEach(argument -> waiting.push(sign * argument.id));
        }
      }
    }
  }

  /** Notes that a formula was rewritten to an equivalent one. */
  void addEquivalence(TraceTerm from, TraceTerm to) {
    origins.get(to.id - 1).add(from);
    assignPermanently(from.id * value(to));
    for (int sign : new int[] {1, -1}) {
      if (facts.get(slot(sign * from.id))) {
        addFact(sign * to.id);
      }
    }
  }

  /** Whether one of the signed formulas must hold. */
  boolean entails(int[] disjuncts) {
    boolean consistent = !contradictory;
    for (int disjunct : disjuncts) {
      consistent = consistent && set(-disjunct);
    }
    consistent = consistent && propagateUpwards();
    newlyTrue.forEach(signed -> truths.clear(slot(signed)));
    newlyTrue.clear();
    return !consistent;
  }

  private void assignPermanently(int signed) {
    contradictory |= !(set(signed) && propagateUpwards());
    newlyTrue.clear();
  }

  /** Passes the new values upwards, nearest first; false at a contradiction. */
  private boolean propagateUpwards() {
    for (int i = 0; i < newlyTrue.size(); i++) {
      int signed = newlyTrue.get(i);
      for (TraceTerm origin : origins.get(Math.abs(signed) - 1)) {
        if (!set(Integer.signum(signed) * origin.id)) {
          return false;
        }
      }
      for (TraceTerm parent : parents.get(Math.abs(signed) - 1)) {
        boolean decides = parent.operator.equals(signed > 0 ? "or" : "and");
        if (!set(parent.id * (decides ? Integer.signum(signed) : evaluateRest(parent)))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean set(int signed) {
    if (signed != UNKNOWN && !truths.get(slot(signed))) {
      if (truths.get(slot(-signed)) || facts.get(slot(-signed))) {
        return false;
      }
      truths.set(slot(signed));
      newlyTrue.add(signed);
    }
    return true;
  }

  /** The value of a connective: 1, -1 or unknown. */
  private int evaluate(TraceTerm formula) {
    for (TraceTerm argument : formula.arguments) {
      int value = value(argument);
      if (value != UNKNOWN && formula.operator.equals(value > 0 ? "or" : "and")) {
        return value;
      }
    }
    return evaluateRest(formula);
  }

  /**
   * Like {@link #evaluate}, but skips the case where a single argument decides an {@code and} or
   * {@code or}. The callers handle that case.
   */
  private int evaluateRest(TraceTerm formula) {
    return switch (formula.operator) {
      case "true" -> 1;
      case "false" -> -1;
      case "not" -> -value(formula.argument(0));
      case "and" -> ifAllAre(1, formula.arguments);
      case "or" -> ifAllAre(-1, formula.arguments);
      case "=" -> value(formula.argument(0)) * value(formula.argument(1));
      default -> {
        int condition = value(formula.argument(0));
        int then = value(formula.argument(1));
        int otherwise = value(formula.argument(2));
        yield condition > 0 || then == otherwise ? then : condition < 0 ? otherwise : UNKNOWN;
      }
    };
  }

  private int ifAllAre(int value, List<TraceTerm> formulas) {
    return formulas.stream().allMatch(formula -> value(formula) == value) ? value : UNKNOWN;
  }

  private int value(TraceTerm formula) {
    return truths.get(slot(formula.id)) ? 1 : truths.get(slot(-formula.id)) ? -1 : UNKNOWN;
  }

  private static int slot(int signed) {
    return signed > 0 ? 2 * signed : 1 - 2 * signed;
  }
}
