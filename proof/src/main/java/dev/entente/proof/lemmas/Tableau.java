package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.proof.refutation.FalseClause;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Boolean part of the {@link LemmaProver}: a small search with clause learning, in which every
 * clause is a proved {@link Step}. A conflict is resolved down to the decisions and the assumed
 * literals, so the last conflict is the proof.
 *
 * <p>A clause need not be satisfied unless its <em>trigger</em> is true, as the consequences of a
 * connective matter only while it has its value. A clause without a trigger only propagates.
 */
final class Tableau implements FalseClause.Reasons {
  /** The trigger of a clause that only propagates. */
  static final int NEVER = -1;

  /** The trigger of a clause that must be satisfied once its negative literals are false. */
  static final int PREMISES_HOLD = -2;

  private static final class Variable {
    final int atom;

    /** How many connectives lie between the assumed literals and this atom. */
    final int depth;

    int trueLiteral = Literals.NONE;
    int position;
    int level;
    @Nullable Step reason;

    /** By sign, the clauses that hold a literal of this variable. */
    final List<Clause> positive = new ArrayList<>(0);

    final List<Clause> negative = new ArrayList<>(0);

    Variable(int atom, int depth) {
      this.atom = atom;
      this.depth = depth;
    }

    List<Clause> clausesWith(int literal) {
      return Literals.isPositive(literal) ? positive : negative;
    }
  }

  private static final class Clause {
    final Step step;
    final int trigger;
    int trueCount;
    int notFalseCount;

    Clause(Step step, int trigger) {
      this.step = step;
      this.trigger = trigger;
    }
  }

  /** The true literals, in order. */
  final IntList trail = new IntList();

  private final Steps steps;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Clause> triggered = new ArrayList<>();
  private final Deque<Clause> unit = new ArrayDeque<>();
  private final IntList levelStarts = new IntList();
  private final FalseClause conflict = new FalseClause();
  private @Nullable Variable[] byAtom = new Variable[0];
  private @Nullable Chain chain;
  private int conflictLevel;

  /** The clauses with a trigger before this index need no split. */
  private int splitHead;

  Tableau(Steps steps) {
    this.steps = steps;
  }

  /** Forgets all clauses and values. */
  void clear() {
    for (Variable variable : variables) {
      byAtom[variable.atom] = null;
    }
    variables.clear();
    clauses.clear();
    triggered.clear();
    unit.clear();
    trail.clear();
    levelStarts.clear();
    splitHead = 0;
  }

  private Variable variable(int literal, int depthIfNew) {
    int atom = Literals.variable(literal);
    if (atom >= byAtom.length) {
      byAtom = Arrays.copyOf(byAtom, 2 * atom + 2);
    }
    Variable variable = byAtom[atom];
    if (variable == null) {
      variable = new Variable(atom, depthIfNew);
      byAtom[atom] = variable;
      variables.add(variable);
    }
    return variable;
  }

  boolean isTrue(int literal) {
    return variable(literal, 0).trueLiteral == literal;
  }

  boolean isAssigned(int literal) {
    return variable(literal, 0).trueLiteral != Literals.NONE;
  }

  int depthOf(int literal) {
    return variable(literal, 0).depth;
  }

  /** Adds a clause, whose new atoms lie at a given depth. */
  void add(Step step, int trigger, int depth) {
    Clause clause = new Clause(step, trigger);
    for (int literal : step.clause()) {
      Variable variable = variable(literal, depth);
      variable.clausesWith(literal).add(clause);
      clause.trueCount += variable.trueLiteral == literal ? 1 : 0;
      clause.notFalseCount += variable.trueLiteral == Literals.negate(literal) ? 0 : 1;
    }
    clauses.add(clause);
    if (trigger != NEVER) {
      triggered.add(clause);
    }
    noteIfUnit(clause);
  }

  /** Adds a clause that only propagates. */
  void add(Step step) {
    add(step, NEVER, 0);
  }

  private void noteIfUnit(Clause clause) {
    if (clause.trueCount == 0 && clause.notFalseCount <= 1) {
      unit.add(clause);
    }
  }

  /** Makes an unassigned literal true for good. */
  void assume(int literal) {
    assign(literal, null);
  }

  /** Makes a literal true as a case to try. Returns false if it has a value. */
  boolean decide(int literal) {
    if (isAssigned(literal)) {
      return false;
    }
    levelStarts.add(trail.size());
    assign(literal, null);
    return true;
  }

  private void assign(int literal, @Nullable Step reason) {
    Variable variable = variable(literal, 0);
    variable.trueLiteral = literal;
    variable.position = trail.size();
    variable.level = levelStarts.size();
    variable.reason = reason;
    trail.add(literal);
    for (Clause clause : variable.clausesWith(literal)) {
      clause.trueCount++;
    }
    for (Clause clause : variable.clausesWith(Literals.negate(literal))) {
      clause.notFalseCount--;
      noteIfUnit(clause);
    }
  }

  /** Propagates until nothing is left, or until a clause is false, which it returns. */
  @Nullable Step propagate() {
    while (!unit.isEmpty()) {
      Clause clause = unit.remove();
      if (clause.notFalseCount == 0) {
        return clause.step;
      }
      if (clause.trueCount == 0) {
        assign(firstUnassigned(clause), clause.step);
      }
    }
    return null;
  }

  private int firstUnassigned(Clause clause) {
    int index = 0;
    while (isAssigned(clause.step.clause()[index])) {
      index++;
    }
    return clause.step.clause()[index];
  }

  /** Decides a literal of a clause that needs it. Returns false if no clause does. */
  boolean split() {
    for (int tried = 0; tried < triggered.size(); tried++) {
      Clause clause = triggered.get(splitHead);
      if (clause.trueCount == 0 && isTriggered(clause)) {
        return decide(firstUnassigned(clause));
      }
      splitHead = (splitHead + 1) % triggered.size();
    }
    return false;
  }

  private boolean isTriggered(Clause clause) {
    if (clause.trigger != PREMISES_HOLD) {
      return isTrue(clause.trigger);
    }
    for (int literal : clause.step.clause()) {
      if (!Literals.isPositive(literal) && !isAssigned(literal)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Learns from a false clause, and undoes the last decision that it rests on.
   *
   * @return null, or the proof if the conflict rests on the assumed literals alone
   */
  @Nullable Step resolveConflict(Step falsified) {
    Step learned = falsified;
    do {
      conflictLevel = highestLevel(learned, Integer.MAX_VALUE);
      Chain resolutions = new Chain(steps, learned);
      chain = resolutions;
      include(learned, Literals.NONE);
      conflict.resolveLatestFirst(this);
      conflict.clear();
      learned = resolutions.finish();
    } while (highestLevel(learned, Integer.MAX_VALUE) < conflictLevel);
    if (conflictLevel == 0) {
      return learned;
    }
    backtrackTo(highestLevel(learned, conflictLevel));
    add(learned);
    return null;
  }

  private int highestLevel(Step step, int bound) {
    int highest = 0;
    for (int literal : step.clause()) {
      int level = variable(literal, 0).level;
      highest = level < bound ? Math.max(highest, level) : highest;
    }
    return highest;
  }

  private void include(Step step, int exception) {
    for (int literal : step.clause()) {
      if (literal != exception && variable(literal, 0).level == conflictLevel) {
        conflict.include(variable(literal, 0).position);
      }
    }
  }

  @Override
  public boolean resolve(int position) {
    int literal = trail.get(position);
    Step reason = variable(literal, 0).reason;
    if (reason != null) {
      Objects.requireNonNull(chain).resolve(literal, reason);
      include(reason, literal);
    }
    return reason != null;
  }

  private void backtrackTo(int level) {
    while (trail.size() > levelStarts.get(level)) {
      int literal = trail.pop();
      Variable variable = variable(literal, 0);
      variable.trueLiteral = Literals.NONE;
      for (Clause clause : variable.clausesWith(literal)) {
        clause.trueCount--;
      }
      for (Clause clause : variable.clausesWith(Literals.negate(literal))) {
        clause.notFalseCount++;
      }
    }
    levelStarts.truncate(level);
    unit.clear();
    splitHead = 0;
    for (Clause clause : clauses) {
      noteIfUnit(clause);
    }
  }
}
