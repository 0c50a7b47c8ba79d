package dev.entente.dpll.learning;

import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.reporting.EventReporter;

/**
 * Derives the clause to learn from a conflict (Marques Silva and Sakallah). It starts with the
 * false clause, walks the trail backwards, and replaces each literal by the false literals of its
 * reason. Each such step is a resolution, so the clause stays false and still follows from the
 * input and the theory.
 *
 * <p>Usually the walk stops when one literal of the conflict's level is left: the first unique
 * implication point, or UIP. Carried on until only decisions are left, it finds the decisions or
 * the assumptions that caused the conflict.
 */
public final class ConflictAnalysis {
  private final Trail trail;
  private final ImplicationGraph graph;
  private final ClauseDatabase database;
  private final VariableOrder order;
  private final EventReporter events;
  private final VariableMarks marks = new VariableMarks();
  private final Minimisation minimisation;
  private final IntList learned = new IntList();

  /** Marked literals of this level or above are still to be resolved away. */
  private int lowestResolvedLevel;

  /** The number of those literals. */
  private int unresolved;

  public ConflictAnalysis(
      Trail trail,
      ImplicationGraph graph,
      ClauseDatabase database,
      VariableOrder order,
      EventReporter events) {
    this.trail = trail;
    this.graph = graph;
    this.database = database;
    this.order = order;
    this.events = events;
    this.minimisation = new Minimisation(trail, graph, marks);
  }

  /** The clause to learn from a false clause. It is empty if the conflict needs no decision. */
  public IntList analyse(IntList conflict, SearchPolicy.Learning learning, boolean minimises) {
    trail.orderForWatching(conflict);
    int level = conflict.isEmpty() ? 0 : trail.levelOf(conflict.get(0));
    return level > 0 && learning == SearchPolicy.Learning.FIRST_UIP
        ? firstUip(conflict, level, minimises)
        : negatedDecisions(conflict);
  }

  /** A false assumption, after the earlier assumptions that made it false. */
  public int[] failedAssumptions(int falseAssumption) {
    IntList falseLiterals = new IntList();
    falseLiterals.add(falseAssumption);
    IntList failed = negatedDecisions(falseLiterals);
    for (int i = 0; i < failed.size(); i++) {
      failed.set(i, Literals.negate(failed.get(i)));
    }
    failed.add(falseAssumption);
    return failed.toArray();
  }

  /** The clause with only one literal of the conflict's level, which comes first. */
  private IntList firstUip(IntList conflict, int level, boolean minimises) {
    begin(conflict, level);
    int position = trail.endOf(level);
    while (true) {
      position = previousMarked(position);
      if (unresolved == 1) {
        break;
      }
      resolve(trail.literal(position));
    }
    learned.add(Literals.negate(trail.literal(position)));
    learned.swap(0, learned.size() - 1);
    if (minimises) {
      minimisation.shorten(learned);
    }
    marks.clear();
    return learned;
  }

  /** The clause that negates the decisions that made some literals false, the latest first. */
  public IntList negatedDecisions(IntList falseLiterals) {
    begin(falseLiterals, 1);
    int position = trail.size();
    while (unresolved > 0) {
      position = previousMarked(position);
      int literal = trail.literal(position);
      if (trail.reasonOf(literal) == Trail.DECISION) {
        learned.add(Literals.negate(literal));
        unresolved--;
      } else {
        resolve(literal);
      }
    }
    marks.clear();
    return learned;
  }

  private void begin(IntList conflict, int level) {
    marks.growTo(trail.variableCount());
    learned.clear();
    lowestResolvedLevel = level;
    unresolved = 0;
    for (int i = 0; i < conflict.size(); i++) {
      include(conflict.get(i));
    }
  }

  private int previousMarked(int position) {
    do {
      position--;
    } while (marks.get(trail.literal(position)) == VariableMarks.NONE);
    return position;
  }

  private void resolve(int literal) {
    int reason = graph.reasonOf(literal, true);
    events.explained(literal, reason);
    if (reason >= 0) {
      database.noteUse(reason);
    }
    unresolved--;
    for (int i = graph.size(reason) - 1; i >= 0; i--) {
      include(graph.literal(reason, i));
    }
  }

  private void include(int literal) {
    if (marks.get(literal) != VariableMarks.NONE || trail.levelOf(literal) == 0) {
      return;
    }
    marks.set(literal, VariableMarks.IMPLIED);
    order.bump(Literals.variable(literal));
    if (trail.levelOf(literal) >= lowestResolvedLevel) {
      unresolved++;
    } else {
      learned.add(literal);
    }
  }
}
