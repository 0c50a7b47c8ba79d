package dev.entente.dpll.clauses;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import java.util.BitSet;

/**
 * Holds the clauses of the search. It stores each clause in the {@link ClauseArena}, and enters it
 * in the {@link Watches} of two of its literals, where unit propagation finds it. It reclaims the
 * room of discarded clauses, and knows which variables occur in clauses.
 *
 * <p>It also keeps the glue of learned clauses up to date. The glue puts a clause into one of three
 * tiers (Oh), which say how long {@link ClauseReduction} lets it stay unused before it is
 * forgotten.
 */
public final class ClauseDatabase {
  /** A learned clause of at most this glue is never forgotten. */
  static final int CORE_GLUE = 2;

  /** A learned clause of at most this glue survives one more reduction after each use. */
  private static final int USEFUL_GLUE = 6;

  /** Less garbage than this many words is not worth a compaction. */
  private static final int MIN_WASTE = 1 << 16;

  /** A compaction visits every watch list, so it waits for this much more garbage per variable. */
  private static final long WASTE_PER_VARIABLE = 4;

  private final Trail trail;
  private final ClauseArena arena = new ClauseArena();
  private final Watches watches = new Watches();
  private final BitSet occurring = new BitSet();
  private final BitSet occurringInInput = new BitSet();
  private final IntList levelStamps = new IntList();
  private int stamp;
  private long binaryWatches;

  public ClauseDatabase(Trail trail) {
    this.trail = trail;
  }

  public ClauseArena arena() {
    return arena;
  }

  /** About the number of variables and of literals in all clauses. */
  public long size() {
    return trail.variableCount() + binaryWatches + arena.end();
  }

  Watches watches() {
    return watches;
  }

  /** Records the variables of any clause, for {@link #occurs}. */
  public void noteOccurrences(IntList clause) {
    for (int i = 0; i < clause.size(); i++) {
      occurring.set(Literals.variable(clause.get(i)));
    }
  }

  public boolean occurs(int variable) {
    return occurring.get(variable);
  }

  /** Records the variables of a clause that is not a lemma, for {@link #occursInInput}. */
  public void noteInput(int[] clause) {
    for (int literal : clause) {
      occurringInInput.set(Literals.variable(literal));
    }
  }

  public boolean occursInInput(int variable) {
    return occurringInInput.get(variable);
  }

  /**
   * Adds a clause of two or more literals, and watches the first two.
   *
   * @return the clause as a reason for its first literal
   */
  public int attach(IntList literals, boolean learned) {
    watches.growTo(2 * trail.variableCount());
    int first = literals.get(0);
    int second = literals.get(1);
    int clause = literals.size() == 2 ? Watches.BINARY : arena.allocate(literals, learned);
    watches.add(first, second, clause);
    watches.add(second, first, clause);
    if (clause == Watches.BINARY) {
      binaryWatches += 2;
      return Trail.binaryReason(second);
    }
    if (learned) {
      arena.setGlue(clause, countLevels(clause));
      arena.setLifetime(clause, 1);
    }
    return clause;
  }

  /** Gives a clause that vivification has shortened the standing of the clause that it replaces. */
  public void inheritGlue(int clause, int glue) {
    arena.setGlue(clause, Math.min(glue, arena.size(clause) - 1));
    arena.markVivified(clause);
  }

  /**
   * Lists the irredundant clauses, each as {@code [size][literal]...}. They are those that are
   * never forgotten: the clauses of the input, lemmas, and all binary clauses.
   */
  public IntList irredundantClauses() {
    IntList words = new IntList();
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      int[] list = watches.of(literal);
      for (int i = Watches.FIRST; i < list[Watches.END]; i += 2) {
        if (list[i + 1] == Watches.BINARY && literal < list[i]) {
          words.add(2);
          words.add(literal);
          words.add(list[i]);
        }
      }
    }
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      if (!arena.isLearned(clause) && !arena.isGarbage(clause)) {
        words.add(arena.size(clause));
        for (int i = 0; i < arena.size(clause); i++) {
          words.add(arena.literal(clause, i));
        }
      }
    }
    return words;
  }

  /**
   * At level 0: removes the irredundant clauses, for the caller to add others in their place, and
   * the learned clauses that hold an eliminated variable.
   */
  public void removeIrredundantClauses(EliminatedVariables eliminated) {
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      for (int i = 0; i < arena.size(clause) && !arena.isGarbage(clause); i++) {
        if (!arena.isLearned(clause) || eliminated.contains(arena.literal(clause, i))) {
          arena.discard(clause);
        }
      }
    }
    compact(false);
  }

  /** Stores a clause only for as long as it is the reason of its first literal. */
  public int temporaryReason(IntList literals) {
    int clause = arena.allocate(literals, false);
    arena.discard(clause);
    return clause;
  }

  /** The whole clause that is the reason of a literal. */
  public int[] reasonClause(int literal, int reason) {
    return Trail.isBinary(reason)
        ? new int[] {literal, Trail.otherLiteral(reason)}
        : arena.literals(reason);
  }

  public int glue(int clause) {
    return arena.glue(clause);
  }

  /** Records that a clause took part in a conflict. */
  public void noteUse(int clause) {
    if (arena.isLearned(clause) && arena.glue(clause) > CORE_GLUE) {
      int glue = Math.min(arena.glue(clause), countLevels(clause));
      arena.setGlue(clause, glue);
      arena.setLifetime(clause, glue <= USEFUL_GLUE ? 2 : 1);
    }
  }

  /** How many levels a clause spans. An unassigned literal counts as a level of its own. */
  private int countLevels(int clause) {
    levelStamps.growTo(trail.level() + 1, 0);
    stamp++;
    int count = 0;
    for (int i = arena.size(clause) - 1; i >= 0; i--) {
      int literal = arena.literal(clause, i);
      if (!trail.isAssigned(literal)) {
        count++;
      } else if (levelStamps.get(trail.levelOf(literal)) != stamp) {
        levelStamps.set(trail.levelOf(literal), stamp);
        count++;
      }
    }
    return count;
  }

  /** Whether temporary reasons have left enough garbage to justify a {@link #compact}. */
  boolean isWasteful() {
    return arena.wasted()
        > MIN_WASTE + arena.end() / 2 + WASTE_PER_VARIABLE * trail.variableCount();
  }

  /**
   * Drops the watches of discarded clauses and of binary clauses that are true at level 0, and
   * packs the rest of the arena in the order of the watch lists.
   */
  public void compact() {
    compact(true);
  }

  private void compact(boolean keepsBinaries) {
    watches.growTo(2 * trail.variableCount());
    ClauseArena old = arena.evacuate();
    binaryWatches = 0;
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      int[] list = watches.of(literal);
      int kept = Watches.FIRST;
      for (int i = Watches.FIRST; i < list[Watches.END]; i += 2) {
        int clause = list[i + 1];
        boolean binary = clause == Watches.BINARY;
        boolean stays =
            binary
                ? keepsBinaries && !trail.isFact(literal) && !trail.isFact(list[i])
                : !old.isGarbage(clause);
        if (stays) {
          binaryWatches += binary ? 1 : 0;
          list[kept++] = list[i];
          list[kept++] = binary ? clause : arena.adopt(old, clause);
        }
      }
      list[Watches.END] = kept;
      if (kept == Watches.FIRST) {
        watches.clear(literal);
      }
    }
    for (int position = 0; position < trail.size(); position++) {
      int literal = trail.literal(position);
      if (trail.levelOf(literal) == 0) {
        trail.setReason(literal, Trail.DECISION);
      } else if (trail.reasonOf(literal) >= 0) {
        trail.setReason(literal, arena.adopt(old, trail.reasonOf(literal)));
      }
    }
  }
}
