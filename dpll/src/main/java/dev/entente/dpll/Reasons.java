package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The implication graph: for a true literal, the false literals that implied it. A theory's
 * propagation is explained on first demand, and the explanation becomes its reason.
 */
final class Reasons {
  private final Trail trail;
  private final ClauseArena arena;
  private final ClauseDatabase database;
  private final TheoryLink theory;
  private final int keptSize;
  private final IntList explanation = new IntList();
  private final @Nullable SearchListener listener;

  /** By variable, the explanation that a listener has heard, which a conflict must then use. */
  private final Map<Integer, int[]> announced = new HashMap<>(0);

  private boolean usedTemporary;

  Reasons(
      Trail trail,
      ClauseArena arena,
      ClauseDatabase database,
      TheoryLink theory,
      int keptSize,
      @Nullable SearchListener listener) {
    this.listener = listener;
    this.trail = trail;
    this.arena = arena;
    this.database = database;
    this.theory = theory;
    this.keptSize = keptSize;
  }

  /** The reason of an implied literal, as a clause. */
  int of(int literal, boolean mayKeep) {
    int reason = trail.reasonOf(literal);
    if (reason == Trail.THEORY) {
      explain(literal);
      if (mayKeep && explanation.size() >= 2 && explanation.size() <= keptSize) {
        database.orderForWatching(explanation);
        reason = database.attach(explanation, true);
        if (listener != null) {
          listener.lemmaAdded(explanation.toArray());
        }
      } else {
        reason = database.temporaryReason(explanation);
      }
      trail.setReason(literal, reason);
    }
    usedTemporary |= keptSize == 0 && reason >= 0 && arena.isGarbage(reason);
    return reason;
  }

  private void explain(int literal) {
    if (listener == null) {
      theory.explain(literal, explanation);
      return;
    }
    explanation.clear();
    for (int member : Objects.requireNonNull(announced.get(Literals.variable(literal)))) {
      explanation.add(member);
    }
  }

  /** Has the theory explain a propagation for a listener, before any conflict needs it. */
  int[] explainNow(int literal) {
    theory.explain(literal, explanation);
    announced.put(Literals.variable(literal), explanation.toArray());
    return explanation.toArray();
  }

  /**
   * Whether, since this was last asked, a reason was given that is no clause of the database. It is
   * tracked only where no explanation is kept.
   */
  boolean usedTemporary() {
    boolean used = usedTemporary;
    usedTemporary = false;
    return used;
  }

  /** How many false literals a reason has. */
  int size(int reason) {
    return Trail.isBinary(reason) ? 1 : arena.size(reason) - 1;
  }

  /** One of the false literals of a reason. */
  int literal(int reason, int index) {
    return Trail.isBinary(reason) ? Trail.otherLiteral(reason) : arena.literal(reason, index + 1);
  }

  /** The whole clause that implied a literal. */
  int[] clause(int literal, int reason) {
    return Trail.isBinary(reason)
        ? new int[] {literal, Trail.otherLiteral(reason)}
        : arena.literals(reason);
  }
}
