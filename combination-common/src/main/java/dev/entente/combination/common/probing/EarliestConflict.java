package dev.entente.combination.common.probing;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Trades a conflict set for one whose negated interface equalities are as old as they can be.
 *
 * <p>A conflict set can be ¬e_ij-minimal and still blame a ¬e_ij that the other assumed literals
 * make redundant. DTC then spends a branch on the other value of that e_ij, where Nelson-Oppen has
 * none, and Theorem 2 of Bruttomesso et al. fails. So each blamed ¬e_ij, the newest first, is
 * dropped if the literals stay inconsistent without it and without the newer ones that are not
 * blamed. The result is ¬e_ij-minimal too.
 */
final class EarliestConflict {
  private final Probe probe;
  private final AssumedLiterals assumptions;
  private final Counter dropped;

  EarliestConflict(Probe probe, AssumedLiterals assumptions, Counter dropped) {
    this.probe = probe;
    this.assumptions = assumptions;
    this.dropped = dropped;
  }

  /** Takes and gives a conflict set of assumed literals, in the local numbering. */
  IntList from(IntList conflict) {
    IntList inProbe = assumptions.inProbe();
    IntList newer = new IntList();
    IntList best = conflict;
    for (int position = inProbe.size() - 1; position >= 0; position--) {
      int literal = assumptions.literal(position);
      if (Literals.isPositive(literal) || !assumptions.isInterfaceEquality(literal)) {
        newer.add(inProbe.get(position));
      } else if (best.contains(literal)) {
        IntList older = new IntList();
        for (int i = 0; i < position; i++) {
          older.add(inProbe.get(i));
        }
        if (probe.isConsistent(older, newer)) {
          newer.add(inProbe.get(position));
        } else {
          best = assumptions.fromProbe(probe.core(), new IntList());
          dropped.increment();
        }
      }
    }
    return best;
  }
}
