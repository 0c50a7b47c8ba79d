package dev.entente.lab.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The Boolean structure of the formulas, and those that are known to hold. It tests that a clause
 * follows from them in one way only: it makes the clause false, lets the values rise through the
 * connectives, and looks for a contradiction.
 *
 * <p>A signed formula is the number of a term, or the negative of that for its negation.
 */
final class Circuit {
  private static final int UNKNOWN = 0;

  private final List<Node> terms;

  /** For each term: the connectives over it, and the formulas that were rewritten to it. */
  private final List<List<Node>> parents = new ArrayList<>();

  private final List<List<Node>> origins = new ArrayList<>();

  /** The signed formulas that hold in every model of the input. */
  private final BitSet facts = new BitSet();

  /** The signed formulas that are true now: for good, or because a clause is being tested. */
  private final BitSet truths = new BitSet();

  private final List<Integer> risen = new ArrayList<>();

  /** Whether the facts are false whatever their atoms are. */
  private boolean absurd;

  Circuit(List<Node> terms) {
    this.terms = terms;
  }

  /** Takes in the newest term. */
  void add(Node term) {
    parents.add(new ArrayList<>(0));
    origins.add(new ArrayList<>(0));
    if (term.isConnective()) {
      term.arguments.forEach(argument -> parents.get(argument.id - 1).add(term));
      settle(term.id * evaluate(term));
    }
  }

  /** Notes that a signed formula holds, and so do its conjuncts. */
  void addFact(int signed) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(signed));
    while (!waiting.isEmpty()) {
      int fact = waiting.pop();
      Node formula = terms.get(Math.abs(fact) - 1);
      int sign = Integer.signum(fact);
      if (!facts.get(slot(fact))) {
        facts.set(slot(fact));
        absurd |= truths.get(slot(-fact));
        if (formula.operator.equals("not")) {
          waiting.push(-sign * formula.argument(0).id);
        } else if (formula.operator.equals(sign > 0 ? "and" : "or")) {
          formula.arguments.forEach(argument -> waiting.push(sign * argument.id));
        }
      }
    }
  }

  /** Notes that a formula was rewritten to an equivalent one. */
  void addEquivalence(Node from, Node to) {
    origins.get(to.id - 1).add(from);
    settle(from.id * value(to));
    for (int sign : new int[] {1, -1}) {
      if (facts.get(slot(sign * from.id))) {
        addFact(sign * to.id);
      }
    }
  }

  /** Whether one of the signed formulas must hold. */
  boolean entails(int[] disjuncts) {
    boolean consistent = !absurd;
    for (int disjunct : disjuncts) {
      consistent = consistent && set(-disjunct);
    }
    consistent = consistent && rise();
    risen.forEach(signed -> truths.clear(slot(signed)));
    risen.clear();
    return !consistent;
  }

  private void settle(int signed) {
    absurd |= !(set(signed) && rise());
    risen.clear();
  }

  /** Passes the new values upwards, nearest first; false at a contradiction. */
  private boolean rise() {
    for (int i = 0; i < risen.size(); i++) {
      int signed = risen.get(i);
      for (Node origin : origins.get(Math.abs(signed) - 1)) {
        if (!set(Integer.signum(signed) * origin.id)) {
          return false;
        }
      }
      for (Node parent : parents.get(Math.abs(signed) - 1)) {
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
      risen.add(signed);
    }
    return true;
  }

  /** The value of a connective: 1, -1 or unknown. */
  private int evaluate(Node formula) {
    for (Node argument : formula.arguments) {
      int value = value(argument);
      if (value != UNKNOWN && formula.operator.equals(value > 0 ? "or" : "and")) {
        return value;
      }
    }
    return evaluateRest(formula);
  }

  /** The same, but for a junction that one argument decides: that argument sees to it. */
  private int evaluateRest(Node formula) {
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

  private int ifAllAre(int value, List<Node> formulas) {
    return formulas.stream().allMatch(formula -> value(formula) == value) ? value : UNKNOWN;
  }

  private int value(Node formula) {
    return truths.get(slot(formula.id)) ? 1 : truths.get(slot(-formula.id)) ? -1 : UNKNOWN;
  }

  private static int slot(int signed) {
    return signed > 0 ? 2 * signed : 1 - 2 * signed;
  }
}
