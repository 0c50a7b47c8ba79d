package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a conflict backwards along the trail, into a clause that would have prevented it
 * (Marques Silva and Sakallah). The same walk, taken down to the decisions, finds the assumptions
 * to blame.
 */
final class ConflictAnalysis {
  private final Trail trail;
  private final Reasons reasons;
  private final ClauseDatabase database;
  private final VariableOrder order;
  private final @Nullable SearchListener listener;
  private final Marks marks = new Marks();
  private final Minimisation minimisation;
  private final IntList learned = new IntList();

  /** Marked literals of this level or above are still to be resolved away. */
  private int lowestOpenLevel;

  private int open;

  ConflictAnalysis(
      Trail trail,
      Reasons reasons,
      ClauseDatabase database,
      VariableOrder order,
      @Nullable SearchListener listener) {
    this.trail = trail;
    this.reasons = reasons;
    this.database = database;
    this.order = order;
    this.listener = listener;
    this.minimisation = new Minimisation(trail, reasons, marks);
  }

  /** The clause with only one literal of the conflict's level, which comes first. */
  IntList firstUip(IntList conflict, int level, boolean minimises) {
    begin(conflict, level);
    int position = trail.endOf(level);
    while (true) {
      position = previousMarked(position);
      if (open == 1) {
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

  /** The clause that negates the decisions behind the false literals, the latest first. */
  IntList decisions(IntList falseLiterals) {
    begin(falseLiterals, 1);
    int position = trail.size();
    while (open > 0) {
      position = previousMarked(position);
      int literal = trail.literal(position);
      if (trail.reasonOf(literal) == Trail.DECISION) {
        learned.add(Literals.negate(literal));
        open--;
      } else {
        resolve(literal);
      }
    }
    marks.clear();
    return learned;
  }

  private void begin(IntList conflict, int level) {
    marks.growTo(trail.variables());
    learned.clear();
    lowestOpenLevel = level;
    open = 0;
    for (int i = 0; i < conflict.size(); i++) {
      include(conflict.get(i));
    }
  }

  private int previousMarked(int position) {
    do {
      position--;
    } while (marks.get(trail.literal(position)) == Marks.NONE);
    return position;
  }

  private void resolve(int literal) {
    int reason = reasons.of(literal, true);
    if (listener != null) {
      listener.explained(literal, reasons.clause(literal, reason));
    }
    if (reason >= 0) {
      database.noteUse(reason);
    }
    open--;
    for (int i = reasons.size(reason) - 1; i >= 0; i--) {
      include(reasons.literal(reason, i));
    }
  }

  private void include(int literal) {
    if (marks.get(literal) != Marks.NONE || trail.levelOf(literal) == 0) {
      return;
    }
    marks.set(literal, Marks.IMPLIED);
    order.bump(Literals.variable(literal));
    if (trail.levelOf(literal) >= lowestOpenLevel) {
      open++;
    } else {
      learned.add(literal);
    }
  }
}
