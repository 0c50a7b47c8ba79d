package dev.entente.lab.trace;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.text.MathNotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Maps the numbers in a trace back to terms, variables and clauses, and formats those for people.
 */
public final class Legend {
  final List<Term> terms = new ArrayList<>();

  /**
   * The formula of each variable, and whether the variable is a gate: a Tseitin variable for a
   * connective.
   */
  private final List<Term> meanings = new ArrayList<>();

  private final List<Boolean> gates = new ArrayList<>();

  /** The clauses that have not been forgotten. */
  final Map<Integer, List<Integer>> clauses = new HashMap<>();

  Legend() {}

  int addVariable(Term meaning, boolean isGate) {
    meanings.add(meaning);
    gates.add(isGate);
    return meanings.size();
  }

  /** A term, abridged if it is large. */
  public String term(int id) {
    return MathNotation.of(terms.get(id - 1));
  }

  /** A literal. The gate that is variable 7 is called #7. */
  public String literal(int literal) {
    int variable = Math.abs(literal);
    if (gates.get(variable - 1)) {
      return (literal > 0 ? "#" : "¬#") + variable;
    }
    return formula(literal);
  }

  /** The formula that a literal stands for. */
  public String formula(int literal) {
    Term meaning = meanings.get(Math.abs(literal) - 1);
    return MathNotation.of(literal > 0 ? meaning : Terms.not(meaning));
  }

  /** A disjunction of literals. */
  public String clause(List<Integer> literals) {
    return literals.isEmpty()
        ? "⊥"
        : literals.stream().map(this::literal).collect(Collectors.joining(" ∨ "));
  }

  /** The literals of a clause that has not been forgotten. */
  public List<Integer> literalsOf(int clause) {
    return Objects.requireNonNull(clauses.get(clause));
  }
}
