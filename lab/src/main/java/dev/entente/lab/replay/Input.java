package dev.entente.lab.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps that lead from the assertions to the variables and clauses of the search. */
final class Input {
  final List<Node> assertions = new ArrayList<>();

  /** The formula that each variable stands for. */
  final List<Node> meanings = new ArrayList<>();

  private final Vocabulary vocabulary;
  private final Circuit circuit;
  private final Queries queries;
  private final Map<Node, Node> rewritten = new HashMap<>();

  /** The terms that the formula of some variable holds. */
  private final BitSet searched = new BitSet();

  private final BitSet defined = new BitSet();

  Input(Vocabulary vocabulary, Circuit circuit, Queries queries) {
    this.vocabulary = vocabulary;
    this.circuit = circuit;
    this.queries = queries;
  }

  void assertion(Line line) {
    Node formula = vocabulary.formula(line, "formula");
    assertions.add(formula);
    circuit.addFact(formula.id);
  }

  /** A formula that a preprocessor made. Nothing about it can be checked. */
  void preprocessed(Line line) {
    circuit.addFact(vocabulary.formula(line, "formula").id);
  }

  /** Two terms are equal: since their arguments are, or else if another solver says so. */
  void rewrite(Line line) {
    Node from = vocabulary.term(line, "from");
    Node to = vocabulary.term(line, "to");
    line.require(from.sort.equals(to.sort), "the two terms have different sorts");
    line.require(!from.equals(to), "the two terms are the same");
    line.require(!(from.head instanceof Head.Witness), "a witness is never rewritten");
    List<Node> arguments =
        from.arguments.stream().map(term -> rewritten.getOrDefault(term, term)).toList();
    boolean congruent =
        from.isEquality()
            ? to.equates(arguments.get(0), arguments.get(1))
            : from.head.equals(to.head) && arguments.equals(to.arguments);
    if (!congruent) {
      queries.claimEqual(line, new Node(0, from.head, arguments, from.sort), to);
    }
    rewritten.put(from, to);
    if (from.sort.isBool()) {
      circuit.addEquivalence(from, to);
    }
  }

  /** A formula fixes the value of a term that the theories take for a variable. */
  void define(Line line) {
    Node term = vocabulary.term(line, "term");
    Node formula = vocabulary.formula(line, "formula");
    line.require(term.head instanceof Head.Operator, "only a theory's symbol has a definition");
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

  /** A new variable stands for an atom, or for a connective as Tseitin's do. */
  void variable(Line line, boolean isGate) {
    line.fresh("variable", meanings.size());
    Node formula = vocabulary.formula(line, "formula");
    if (isGate) {
      line.require(formula.isConnective(), "the formula is no connective");
    } else {
      line.require(!formula.isConnective() || formula.isEquality(), "the formula is no atom");
    }
    if (meanings.isEmpty()) {
      queries.takeAsVariables(defined);
    }
    meanings.add(formula);
    Deque<Node> waiting = new ArrayDeque<>(List.of(formula));
    while (!waiting.isEmpty()) {
      Node term = waiting.pop();
      if (!searched.get(term.id)) {
        searched.set(term.id);
        waiting.addAll(term.arguments);
      }
    }
  }

  /** Requires that a clause follows from the input by the meanings of the connectives. */
  void requireEntailed(Line line, int[] clause) {
    int[] formulas = new int[clause.length];
    for (int i = 0; i < clause.length; i++) {
      formulas[i] = Integer.signum(clause[i]) * meaning(clause[i]).id;
    }
    line.require(circuit.entails(formulas), "the clause does not follow from the input");
  }

  /** Leaves it to another solver to confirm that a clause is valid in the theories. */
  void claimValid(Line line, int[] clause) {
    List<Node> positive = new ArrayList<>();
    List<Node> negative = new ArrayList<>();
    for (int literal : clause) {
      (literal > 0 ? positive : negative).add(meaning(literal));
    }
    queries.claimSome(line, positive, negative);
  }

  private Node meaning(int literal) {
    return meanings.get(Math.abs(literal) - 1);
  }
}
