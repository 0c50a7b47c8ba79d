package dev.entente.lab.trace;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.term.Term;
import dev.entente.proof.refutation.FalseClause;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns the events that a search engine reports into the steps of a trace.
 *
 * <p>The engine reports only the result of conflict analysis, so the Explain steps are
 * reconstructed from the trail by a {@link FalseClause}, as the resolutions of a proof are. This
 * also covers clause minimisation, which the engine does not do in an order that resolution could
 * follow.
 */
final class SearchSteps implements SearchListener {
  private static final int NO_LEVEL = -1;

  private final Consumer<Step> out;
  private final Legend legend;
  private final InputSteps input;
  private final TraceTrail trail = new TraceTrail();
  private final ClauseIndex clauses;

  /** The positions on the branch that falsify the conflict clause; none without a conflict. */
  private final FalseClause conflict = new FalseClause();

  /**
   * The level that the engine has gone back to. Its next event tells whether that was a backjump or
   * a restart.
   */
  private int backjumpLevel = NO_LEVEL;

  /** Whether the latest conflict has led to a learned clause. */
  private boolean learned;

  private boolean started;

  /** Whether there was a conflict at level 0. The engine may still add clauses afterwards. */
  private boolean failed;

  SearchSteps(Legend legend, Consumer<Step> out, InputSteps input) {
    this.legend = legend;
    this.input = input;
    clauses = new ClauseIndex(legend, trail);
    this.out = out;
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
    trail.add(decision, List.of());
    out.accept(new Step("decide").with("literal", decision).with("level", trail.level()));
  }

  @Override
  public void propagated(int literal, int[] reason) {
    if (failed) {
      return;
    }
    int implied = input.literal(literal);
    List<Integer> clause = literals(reason);
    if (conflict.isEmpty()
        && backjumpLevel != NO_LEVEL
        && isAssertingAtBackjumpLevel(implied, clause)) {
      beginConflict(new Step("conflict").with("clause", clauses.find(clause, false)), clause);
    }
    if (conflict.isEmpty()) {
      completeRestart();
      int id = clauses.find(clause, false);
      trail.add(implied, legend.literalsOf(id));
      out.accept(new Step("propagate").with("literal", implied).with("clause", id));
    } else {
      backjump(implied, clause);
    }
  }

  /**
   * Whether the engine went back because a newly added clause was false, with only the implied
   * literal above the backjump level.
   */
  private boolean isAssertingAtBackjumpLevel(int implied, List<Integer> clause) {
    return clause.stream()
        .allMatch(
            literal ->
                trail.isFalse(literal)
                    && (trail.falsifier(literal).level() > backjumpLevel) == (literal == implied));
  }

  private void backjump(int implied, List<Integer> clause) {
    boolean flips = !learned && isAllDecisions(implied, clause);
    resolveTo(clause, flips ? backjumpLevel + 1 : 0);
    List<Integer> reason = flips ? clause : conflictClause();
    conflict.clear();
    trail.undoAbove(backjumpLevel);
    trail.add(implied, reason);
    out.accept(
        new Step(flips ? "backtrack" : "backjump")
            .with("literal", implied)
            .with("level", backjumpLevel));
    backjumpLevel = NO_LEVEL;
  }

  /** Whether a clause consists of the negations of all kept decisions and of the next decision. */
  private boolean isAllDecisions(int implied, List<Integer> clause) {
    return clause.size() == backjumpLevel + 1
        && trail.falsifier(implied).level() == backjumpLevel + 1
        && clause.stream().allMatch(literal -> trail.falsifier(literal).reason().isEmpty());
  }

  @Override
  public void theoryPropagated(int literal, int[] reason) {
    if (!failed) {
      completeRestart();
      int implied = input.literal(literal);
      List<Integer> clause = literals(reason);
      trail.add(implied, clause);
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
    conflict.resolveLatestFirst(
        position -> {
          TraceTrail.Entry entry = trail.at(position);
          boolean resolves = entry.level() > level && !kept.contains(-entry.literal());
          if (resolves) {
            out.accept(new Step("explain").with("literal", entry.literal()));
            include(entry.reason(), entry.literal());
          }
          return resolves;
        });
  }

  private void include(List<Integer> clause, int exception) {
    for (int literal : clause) {
      if (literal != exception && trail.falsifier(literal).level() > 0) {
        conflict.include(trail.falsifier(literal).position());
      }
    }
  }

  private List<Integer> conflictClause() {
    return IntStream.iterate(
            conflict.latestBefore(Integer.MAX_VALUE), at -> at >= 0, conflict::latestBefore)
        .mapToObj(at -> -trail.at(at).literal())
        .toList();
  }

  @Override
  public void backjumped(int level) {
    backjumpLevel = level;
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
    backjumpLevel = trail.level();
  }

  /** Going back without a conflict is a restart, though it may keep some levels. */
  private void completeRestart() {
    if (backjumpLevel != NO_LEVEL) {
      trail.undoAbove(backjumpLevel);
      out.accept(new Step("restart").with("level", backjumpLevel));
      backjumpLevel = NO_LEVEL;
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
