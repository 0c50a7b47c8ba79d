package dev.entente.lab.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the steps of a trace that turn the assertions into the variables and clauses of the
 * search: rewriting, definitions and clausifying.
 */
final class InputRules {
  final List<TraceTerm> assertions = new ArrayList<>();

  /** The formula that each variable stands for. */
  final List<TraceTerm> meanings = new ArrayList<>();

  private final TraceDeclarations declarations;
  private final BooleanCircuit circuit;
  private final LemmaQueries queries;
  private final Map<TraceTerm, TraceTerm> rewritten = new HashMap<>();

  /** The terms that occur in the formula of some variable. */
  private final BitSet searched = new BitSet();

  private final BitSet defined = new BitSet();

  InputRules(TraceDeclarations declarations, BooleanCircuit circuit, LemmaQueries queries) {
    this.declarations = declarations;
    this.circuit = circuit;
    this.queries = queries;
  }

  void assertion(TraceLine line) {
    TraceTerm formula = declarations.formula(line, "formula");
    assertions.add(formula);
    circuit.addFact(formula.id);
  }

  /** A formula that a preprocessor made. Nothing about it can be checked. */
  void preprocessed(TraceLine line) {
    circuit.addFact(declarations.formula(line, "formula").id);
  }

  /**
   * Checks that two terms are equal: by congruence if possible, and otherwise by a query to another
   * solver.
   */
  void rewrite(TraceLine line) {
    TraceTerm from = declarations.term(line, "from");
    TraceTerm to = declarations.term(line, "to");
    line.require(from.sort.equals(to.sort), "the two terms have different sorts");
    line.require(!from.equals(to), "the two terms are the same");
    line.require(!(from.head instanceof TraceSymbol.Witness), "a witness is never rewritten");
    List<TraceTerm> arguments =
        from.arguments.stream().map(term -> rewritten.getOrDefault(term, term)).toList();
    boolean congruent =
        from.isEquality()
            ? to.equates(arguments.get(0), arguments.get(1))
            : from.head.equals(to.head) && arguments.equals(to.arguments);
    if (!congruent) {
      queries.claimEqual(line, new TraceTerm(0, from.head, arguments, from.sort), to);
    }
    rewritten.put(from, to);
    if (from.sort.isBool()) {
      circuit.addEquivalence(from, to);
    }
  }

  /** A formula fixes the value of a term that the theories take for a variable. */
  void define(TraceLine line) {
    TraceTerm term = declarations.term(line, "term");
    TraceTerm formula = declarations.formula(line, "formula");
    line.require(
        term.head instanceof TraceSymbol.Operator, "only a theory's symbol has a definition");
    line.require(!defined.get(term.id), "the term is not fresh: it has a definition");
    line.require(!searched.get(term.id), "the term is not fresh: the search has met it");
    defined.set(term.id);
    if (term.operator.equals("ite")) {
      line.require(
          formula.operator.equals("ite")
              && formula.argument(0).equals(term.argument(0))
              && formula.argument(1).equates(term, term.argument(1))
              && formula.argument(2).equates(term, term.argument(2)),
          "the formula does not equate the ite with its branches");
    } else {
      queries.claimSome(line, List.of(formula), List.of());
    }
    circuit.addFact(formula.id);
  }

  /** A new variable stands for an atom, or for a connective as in Tseitin's encoding. */
  void variable(TraceLine line, boolean isGate) {
    line.fresh("variable", meanings.size());
    TraceTerm formula = declarations.formula(line, "formula");
    if (isGate) {
      line.require(formula.isConnective(), "the formula is no connective");
    } else {
      line.require(!formula.isConnective() || formula.isEquality(), "the formula is no atom");
    }
    if (meanings.isEmpty()) {
      queries.takeAsVariables(defined);
    }
    meanings.add(formula);
    Deque<TraceTerm> waiting = new ArrayDeque<>(List.of(formula));
    while (!waiting.isEmpty()) {
      TraceTerm term = waiting.pop();
      if (!searched.get(term.id)) {
        searched.set(term.id);
        waiting.addAll(term.arguments);
      }
    }
  }

  /** Requires that a clause follows from the input by the meanings of the connectives. */
  void requireEntailed(TraceLine line, int[] clause) {
    int[] formulas = new int[clause.length];
    for (int i = 0; i < clause.length; i++) {
      formulas[i] = Integer.signum(clause[i]) * meaning(clause[i]).id;
    }
    line.require(circuit.entails(formulas), "the clause does not follow from the input");
  }

  /** Leaves it to another solver to confirm that a clause is valid in the theories. */
  void claimValid(TraceLine line, int[] clause) {
    List<TraceTerm> positive = new ArrayList<>();
    List<TraceTerm> negative = new ArrayList<>();
    for (int literal : clause) {
      (literal > 0 ? positive : negative).add(meaning(literal));
    }
    queries.claimSome(line, positive, negative);
  }

  private TraceTerm meaning(int literal) {
    return meanings.get(Math.abs(literal) - 1);
  }
}
