package dev.entente.proof.justifying;

import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import dev.entente.proof.lemmas.Connectives;
import dev.entente.proof.lemmas.LemmaProver;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves the clauses that clausifying has made of a formula or of a gate.
 *
 * <p>With the clause's literals false, the formula is false by its connectives alone. A search from
 * the formula downwards finds out how: a literal is <em>refuted</em> if it is in the clause, or if
 * all the other literals in one of its {@link Connectives consequences} are refuted. The search
 * first stays above the subformulas that have variables of their own, since the clausifier has
 * mostly stopped there too.
 */
final class ClauseProofs {
  /** A literal that the search is trying to refute. */
  private static final class Attempt {
    final int literal;

    /** Null for a conjunctive literal, whose many consequences are proved only when needed. */
    final @Nullable List<Step> consequences;

    int consequence;
    int position;

    Attempt(int literal, @Nullable List<Step> consequences) {
      this.literal = literal;
      this.consequences = consequences;
    }
  }

  private final Steps steps;
  private final LemmaProver prover;
  private final Connectives connectives;
  private final int variableCount;

  /**
   * For each conjunctive literal that has been the root of a search, the index of each conjunct.
   */
  private final Map<Integer, Map<Integer, Integer>> conjunctIndices = new HashMap<>();

  private Set<Integer> clause = Set.of();

  /** For each literal that has been tried, its refutation; empty if there is none. */
  private Map<Integer, Optional<Step>> results = new HashMap<>();

  ClauseProofs(Steps steps, LemmaProver prover, int variableCount) {
    this.steps = steps;
    this.prover = prover;
    this.variableCount = variableCount;
    connectives = prover.connectives();
  }

  /** Proves a clause from the proof of the formula that it was made of. */
  Step fromFormula(Step formula, int[] literals) {
    if (formula.clause().length == 0) {
      return formula;
    }
    int root = formula.clause()[0];
    for (int literal : literals) {
      if (literal == root) {
        return formula;
      }
    }
    Step refutation = refute(root, literals);
    return refutation != null
        ? steps.withUnits(refutation, formula)
        : prover.prove(literals, List.of(formula));
  }

  /** Proves a clause that relates a gate, which is its deepest formula, to the gate's arguments. */
  Step ofGate(int[] literals) {
    int gate = literals[0];
    for (int literal : literals) {
      gate = steps.atom(literal).depth() > steps.atom(gate).depth() ? literal : gate;
    }
    Step refutation = refute(Literals.negate(gate), literals);
    return refutation != null ? refutation : prover.prove(literals, List.of());
  }

  /** Proves that a literal implies the clause; null if its connectives do not show that. */
  private @Nullable Step refute(int root, int[] literals) {
    if (!Connectives.isConnective(steps.atom(root))) {
      return null;
    }
    if (connectives.isConjunctive(root)) {
      Map<Integer, Integer> indices = conjunctIndicesOf(root);
      for (int literal : literals) {
        Integer index = indices.get(literal);
        if (index != null) {
          return connectives.implication(root, index);
        }
      }
    }
    clause = new HashSet<>();
    for (int literal : literals) {
      clause.add(literal);
    }
    Step refutation = search(root, variableCount);
    return refutation != null ? refutation : search(root, 0);
  }

  private Map<Integer, Integer> conjunctIndicesOf(int literal) {
    Map<Integer, Integer> indices = conjunctIndices.get(literal);
    if (indices == null) {
      indices = new HashMap<>();
      for (int i = 0; i < steps.atom(literal).arity(); i++) {
        indices.put(connectives.conjunct(literal, i), i);
      }
      conjunctIndices.put(literal, indices);
    }
    return indices;
  }

  /** Searches through the connectives whose variables are at least a given number. */
  private @Nullable Step search(int root, int firstEntered) {
    results = new HashMap<>();
    Deque<Attempt> path = new ArrayDeque<>();
    path.push(attempt(root));
    while (!path.isEmpty()) {
      Attempt attempt = path.element();
      int next = nextLiteral(attempt);
      if (next == Literals.NONE) {
        path.pop();
      } else if (clause.contains(next)
          || results.getOrDefault(next, Optional.empty()).isPresent()) {
        attempt.position++;
      } else if (!results.containsKey(next) && mayEnter(next, attempt.literal, firstEntered)) {
        path.push(attempt(next));
      } else {
        attempt.consequence++;
        attempt.position = 0;
      }
    }
    return Objects.requireNonNull(results.get(root)).orElse(null);
  }

  private boolean mayEnter(int literal, int parent, int firstEntered) {
    Term atom = steps.atom(literal);
    return Connectives.isConnective(atom)
        && atom.depth() < steps.atom(parent).depth()
        && !clause.contains(Literals.negate(literal))
        && (Literals.variable(literal) >= firstEntered || atom.arity() == 0);
  }

  private Attempt attempt(int literal) {
    return new Attempt(
        literal, connectives.isConjunctive(literal) ? null : connectives.consequences(literal));
  }

  /** The literal that an attempt needs refuted next. If there is none, this notes its result. */
  private int nextLiteral(Attempt attempt) {
    int literal = attempt.literal;
    List<Step> consequences = attempt.consequences;
    int count = consequences == null ? steps.atom(literal).arity() : consequences.size();
    if (attempt.consequence == count) {
      results.put(literal, Optional.empty());
      return Literals.NONE;
    }
    if (consequences == null && attempt.position == 0) {
      return connectives.conjunct(literal, attempt.consequence);
    }
    Step consequence =
        consequences == null
            ? connectives.implication(literal, attempt.consequence)
            : consequences.get(attempt.consequence);
    int[] members = consequence.clause();
    for (; consequences != null && attempt.position < members.length; attempt.position++) {
      if (members[attempt.position] != Literals.negate(literal)) {
        return members[attempt.position];
      }
    }
    Chain chain = new Chain(steps, consequence);
    for (int member : members) {
      if (member != Literals.negate(literal) && !clause.contains(member)) {
        chain.resolve(
            Literals.negate(member), Objects.requireNonNull(results.get(member)).orElseThrow());
      }
    }
    results.put(literal, Optional.of(chain.finish()));
    return Literals.NONE;
  }
}
