package dev.entente.lab.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the search steps of a trace against the rules of Abstract DPLL Modulo Theories, after
 * Tinelli's "An Abstract Framework for Satisfiability Modulo Theories". Backjump is split into
 * Conflict, Explain and Backjump. The state is a branch (the true literals, in order), a set of
 * clauses and perhaps a conflict clause.
 *
 * <p>Invariant: every clause, reason and conflict clause follows from the input and the theory
 * lemmas. So does each literal of level 0, and a conflict clause leaves their negations out.
 */
final class DpllRules {
  /** Why a literal is on the branch. A decision has no reason. */
  private static final class Entry {
    final int level;
    final int @Nullable [] reason;

    Entry(int level, int @Nullable [] reason) {
      this.level = level;
      this.reason = reason;
    }
  }

  private final InputRules input;
  private final List<Integer> branch = new ArrayList<>();
  private final List<Integer> decisions = new ArrayList<>();
  private final Map<Integer, Entry> entries = new HashMap<>();
  private final Map<Integer, int[]> inputClauses = new HashMap<>();
  private final Map<Integer, int[]> learnedClauses = new HashMap<>();
  private @Nullable Set<Integer> conflict;
  private int clauseCount;

  DpllRules(InputRules input) {
    this.input = input;
  }

  void clause(TraceLine line) {
    int[] literals = literals(line);
    input.requireEntailed(line, literals);
    inputClauses.put(newClause(line), literals);
  }

  void theoryLearn(TraceLine line) {
    int[] literals = literals(line);
    input.claimValid(line, literals);
    learnedClauses.put(newClause(line), literals);
  }

  void decide(TraceLine line) {
    int literal = undefinedLiteral(line);
    line.require(line.integer("level") == level() + 1, "a decision opens the next level");
    decisions.add(literal);
    assign(literal, null);
  }

  void propagate(TraceLine line) {
    imply(line, namedClause(line));
  }

  void theoryPropagate(TraceLine line) {
    int[] literals = literals(line);
    imply(line, literals);
    input.claimValid(line, literals);
  }

  void conflict(TraceLine line) {
    beginConflict(line, namedClause(line));
  }

  void theoryConflict(TraceLine line) {
    int[] literals = literals(line);
    beginConflict(line, literals);
    input.claimValid(line, literals);
  }

  void explain(TraceLine line) {
    Set<Integer> clause = currentConflict(line);
    int literal = line.integer("literal");
    line.require(clause.remove(-literal), "the conflict clause lacks the literal's negation");
    int[] reason = falsifier(line, -literal).reason;
    if (reason == null) {
      throw line.reject("a decision has no explanation");
    }
    addFalse(line, reason, literal, clause);
  }

  void learn(TraceLine line) {
    Set<Integer> clause = currentConflict(line);
    int[] literals = literals(line);
    line.require(
        literals.length == clause.size() && Arrays.stream(literals).allMatch(clause::contains),
        "this is not the conflict clause");
    learnedClauses.put(newClause(line), literals);
  }

  void backjump(TraceLine line) {
    Set<Integer> clause = currentConflict(line);
    int literal = line.integer("literal");
    int target = line.integer("level");
    line.require(clause.contains(literal), "the conflict clause lacks the literal");
    line.require(target >= 0, "there is no such level");
    for (int member : clause) {
      if ((falsifier(line, member).level > target) != (member == literal)) {
        throw line.reject(
            "literal " + member + (member == literal ? " stays false" : " does not stay false"));
      }
    }
    conflict = null;
    undoAbove(target);
    assign(literal, clause.stream().mapToInt(Integer::intValue).toArray());
  }

  /**
   * Checks that no literal of the conflict is later than the flipped decision's level. The earlier
   * decisions then refute that decision.
   */
  void backtrack(TraceLine line) {
    Set<Integer> clause = currentConflict(line);
    int literal = line.integer("literal");
    int target = line.integer("level");
    Entry decision = falsifier(line, literal);
    line.require(
        decision.reason == null && decision.level - 1 == target,
        "the literal does not flip the decision above that level");
    for (int member : clause) {
      line.require(falsifier(line, member).level <= decision.level, "the conflict comes later");
    }
    int[] reason = decisions.stream().limit(decision.level).mapToInt(made -> -made).toArray();
    conflict = null;
    undoAbove(target);
    assign(literal, reason);
  }

  void forget(TraceLine line) {
    int id = line.integer("clause");
    line.require(learnedClauses.remove(id) != null, "there is no learned clause " + id);
  }

  void restart(TraceLine line) {
    requireNoConflict(line);
    int target = line.integer("level");
    line.require(target >= 0 && target <= level(), "there is no such level");
    undoAbove(target);
  }

  void fail(TraceLine line) {
    line.require(currentConflict(line).isEmpty(), "the conflict depends on a decision");
  }

  void requireSatisfied(TraceLine line) {
    requireNoConflict(line);
    inputClauses.forEach(
        (id, clause) -> {
          if (Arrays.stream(clause).noneMatch(entries::containsKey)) {
            throw line.reject("the branch does not satisfy clause " + id);
          }
        });
  }

  private void imply(TraceLine line, int[] clause) {
    int literal = undefinedLiteral(line);
    line.require(
        Arrays.stream(clause).anyMatch(member -> member == literal),
        "the clause lacks the literal");
    addFalse(line, clause, literal, new HashSet<>());
    assign(literal, clause);
  }

  private void beginConflict(TraceLine line, int[] clause) {
    requireNoConflict(line);
    Set<Integer> literals = new HashSet<>();
    addFalse(line, clause, 0, literals);
    conflict = literals;
  }

  /** Requires all literals but one to be false, and collects those above level 0. */
  private void addFalse(TraceLine line, int[] clause, int exception, Set<Integer> collected) {
    for (int literal : clause) {
      if (literal != exception && falsifier(line, literal).level > 0) {
        collected.add(literal);
      }
    }
  }

  private Entry falsifier(TraceLine line, int literal) {
    Entry entry = entries.get(-literal);
    if (entry == null) {
      throw line.reject("literal " + literal + " is not false");
    }
    return entry;
  }

  private void assign(int literal, int @Nullable [] reason) {
    branch.add(literal);
    entries.put(literal, new Entry(level(), reason));
  }

  /** The branch is cut back to just before the decision that opened the level above the target. */
  private void undoAbove(int target) {
    while (level() > target) {
      Integer undone = branch.remove(branch.size() - 1);
      entries.remove(undone);
      if (undone.equals(decisions.get(level() - 1))) {
        decisions.remove(level() - 1);
      }
    }
  }

  private int level() {
    return decisions.size();
  }

  private int undefinedLiteral(TraceLine line) {
    requireNoConflict(line);
    int literal = line.integer("literal");
    line.entry(input.meanings, Math.abs(literal), "variable");
    line.require(
        !entries.containsKey(literal) && !entries.containsKey(-literal),
        "the literal already has a value");
    return literal;
  }

  private int[] literals(TraceLine line) {
    int[] literals = line.integers("literals");
    Set<Integer> seen = new HashSet<>();
    for (int literal : literals) {
      line.entry(input.meanings, Math.abs(literal), "variable");
      line.require(seen.add(literal), "a literal is repeated");
    }
    return literals;
  }

  private int newClause(TraceLine line) {
    clauseCount = line.fresh("clause", clauseCount);
    return clauseCount;
  }

  private int[] namedClause(TraceLine line) {
    int id = line.integer("clause");
    int[] clause = inputClauses.containsKey(id) ? inputClauses.get(id) : learnedClauses.get(id);
    if (clause == null) {
      throw line.reject("there is no clause " + id);
    }
    return clause;
  }

  private Set<Integer> currentConflict(TraceLine line) {
    if (conflict == null) {
      throw line.reject("there is no conflict");
    }
    return conflict;
  }

  private void requireNoConflict(TraceLine line) {
    line.require(conflict == null, "a conflict is still open");
  }
}
