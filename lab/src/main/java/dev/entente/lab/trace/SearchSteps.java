package dev.entente.lab.trace;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.term.Term;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Writes what an engine reports as applications of rules.
 *
 * <p>The Explain steps are read off the branch: they resolve away, the latest first, each literal
 * that the engine's final clause lacks. That covers minimisation too, which an engine does not do
 * in any order that resolution could follow.
 */
final class SearchSteps implements SearchListener {
  private static final int NOWHERE = -1;

  private final Consumer<Step> out;
  private final Legend legend;
  private final InputSteps input;
  private final Branch branch = new Branch();
  private final ClauseIndex clauses;

  /** The positions on the branch that falsify the conflict clause; none without a conflict. */
  private final NavigableSet<Integer> conflict = new TreeSet<>();

  /** The level that the engine has gone back to. What it does next tells by which rule. */
  private int retreat = NOWHERE;

  /** Whether the latest conflict has led to a learned clause. */
  private boolean learned;

  private boolean started;

  /** Whether a conflict has no decision behind it. The engine may yet take in more clauses. */
  private boolean failed;

  SearchSteps(Legend legend, Consumer<Step> sink, InputSteps input) {
    this.legend = legend;
    this.input = input;
    clauses = new ClauseIndex(legend, branch);
    out = sink;
  }

  @Override
  public void started() {
    started = true;
  }

  @Override
  public void atomAdded(int literal, Term atom) {
    input.addVariable(literal, atom, false);
  }

  @Override
  public void clauseAdded(int[] clause) {
    add("clause", literals(clause));
  }

  @Override
  public void lemmaAdded(int[] clause) {
    add("t-learn", literals(clause));
  }

  @Override
  public void decided(int literal) {
    completeRestart();
    int decision = input.literal(literal);
    branch.add(decision, List.of());
    out.accept(new Step("decide").with("literal", decision).with("level", branch.level()));
  }

  @Override
  public void propagated(int literal, int[] reason) {
    if (failed) {
      return;
    }
    int implied = input.literal(literal);
    List<Integer> clause = literals(reason);
    if (conflict.isEmpty() && retreat != NOWHERE && isFalseAboveRetreat(implied, clause)) {
      beginConflict(new Step("conflict").with("clause", clauses.find(clause, false)), clause);
    }
    if (conflict.isEmpty()) {
      completeRestart();
      int id = clauses.find(clause, false);
      branch.add(implied, legend.literalsOf(id));
      out.accept(new Step("propagate").with("literal", implied).with("clause", id));
    } else {
      backjump(implied, clause);
    }
  }

  /** Whether the engine went back since a clause that had just arrived was false. */
  private boolean isFalseAboveRetreat(int implied, List<Integer> clause) {
    return clause.stream()
        .allMatch(
            literal ->
                branch.isFalse(literal)
                    && (branch.falsifier(literal).level() > retreat) == (literal == implied));
  }

  private void backjump(int implied, List<Integer> clause) {
    boolean flips = !learned && isAllDecisions(implied, clause);
    resolveTo(clause, flips ? retreat + 1 : 0);
    List<Integer> reason = flips ? clause : conflictClause();
    conflict.clear();
    branch.undoAbove(retreat);
    branch.add(implied, reason);
    out.accept(
        new Step(flips ? "backtrack" : "backjump").with("literal", implied).with("level", retreat));
    retreat = NOWHERE;
  }

  /** Whether a clause blames every decision that is kept, and flips the next. */
  private boolean isAllDecisions(int implied, List<Integer> clause) {
    return clause.size() == retreat + 1
        && branch.falsifier(implied).level() == retreat + 1
        && clause.stream().allMatch(literal -> branch.falsifier(literal).reason().isEmpty());
  }

  @Override
  public void theoryPropagated(int literal, int[] reason) {
    if (!failed) {
      completeRestart();
      int implied = input.literal(literal);
      List<Integer> clause = literals(reason);
      branch.add(implied, clause);
      out.accept(new Step("t-propagate").with("literal", implied).with("literals", clause));
    }
  }

  @Override
  public void conflict(int[] falsified) {
    if (!failed) {
      completeRestart();
      List<Integer> clause = literals(falsified);
      beginConflict(new Step("conflict").with("clause", clauses.find(clause, false)), clause);
    }
  }

  @Override
  public void theoryConflict(int[] falsified) {
    if (!failed) {
      completeRestart();
      List<Integer> clause = literals(falsified);
      beginConflict(new Step("t-conflict").with("literals", clause), clause);
    }
  }

  private void beginConflict(Step step, List<Integer> clause) {
    out.accept(step);
    include(clause, 0);
    failed = conflict.isEmpty();
    learned = false;
  }

  @Override
  public void learned(int[] clause) {
    resolveTo(literals(clause), 0);
    learned = true;
    add("learn", conflictClause());
  }

  /** Explains the literals above a level that a clause lacks. */
  private void resolveTo(List<Integer> target, int level) {
    Set<Integer> kept = new HashSet<>(target);
    for (Integer at = conflict.lower(Integer.MAX_VALUE); at != null; at = conflict.lower(at)) {
      Branch.Entry entry = branch.at(at);
      if (entry.level() > level && !kept.contains(-entry.literal())) {
        out.accept(new Step("explain").with("literal", entry.literal()));
        conflict.remove(at);
        include(entry.reason(), entry.literal());
      }
    }
  }

  private void include(List<Integer> clause, int exception) {
    for (int literal : clause) {
      if (literal != exception && branch.falsifier(literal).level() > 0) {
        conflict.add(branch.falsifier(literal).position());
      }
    }
  }

  private List<Integer> conflictClause() {
    return conflict.descendingSet().stream().map(at -> -branch.at(at).literal()).toList();
  }

  @Override
  public void backjumped(int level) {
    retreat = level;
  }

  @Override
  public void forgot(int[] clause) {
    completeRestart();
    int id = clauses.find(literals(clause), true);
    out.accept(new Step("forget").with("clause", id));
    clauses.remove(id);
  }

  @Override
  public void restarted() {
    completeRestart();
    retreat = branch.level();
  }

  /** Going back without a conflict is a restart, though it may keep some levels. */
  private void completeRestart() {
    if (retreat != NOWHERE) {
      branch.undoAbove(retreat);
      out.accept(new Step("restart").with("level", retreat));
      retreat = NOWHERE;
    }
  }

  /** Writes Fail if there is a refutation, after the steps that take its conflict to level 0. */
  void finish(Answer answer) {
    if (answer != Answer.UNKNOWN && !started) {
      throw new EntenteException(
          "the engine does not tell a SearchListener of its steps; use --engine dpll");
    }
    if (answer == Answer.UNSAT) {
      resolveTo(List.of(), 0);
      out.accept(new Step("fail"));
    }
  }

  private void add(String rule, List<Integer> clause) {
    int id = clauses.add(clause, !rule.equals("clause"));
    out.accept(new Step(rule).with("clause", id).with("literals", clause));
  }

  private List<Integer> literals(int[] clause) {
    return Arrays.stream(clause).map(input::literal).distinct().boxed().toList();
  }
}
