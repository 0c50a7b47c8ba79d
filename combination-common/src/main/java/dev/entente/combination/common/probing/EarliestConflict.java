package dev.entente.combination.common.probing;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Replaces a conflict set by one that avoids recently assumed negated interface equalities, such as
 * {@code x ≠ y}, where it can. This saves Delayed Theory Combination needless branches.
 *
 * <p>A conflict set may need {@code x ≠ y} itself, although the assumed literals have another
 * conflict without it. The engine would then try {@code x = y} in vain. Nelson-Oppen has no such
 * branch, so the bound on branches in Theorem 2 of Bruttomesso et al. would fail.
 *
 * <p>So each negated interface equality of the set is tested, the newest first. It is dropped if
 * the assumed literals stay inconsistent without it and without the newer ones that the set does
 * not hold. The result is also minimal in the sense of {@link ConflictMinimiser}.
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
