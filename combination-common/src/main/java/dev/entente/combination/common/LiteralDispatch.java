package dev.entente.combination.common;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.combination.common.purification.Purification;

/**
 * Hands each literal that a {@link CombinedSolver} assumes to the members that decide its atom, and
 * keeps the members' decision levels in step with the engine's.
 *
 * <p>A member can receive an atom after its literal was assumed. Suppose that {@code x = y} is
 * assumed at level 2, and that {@code x} and {@code y} become shared with another member only at
 * level 5. That member is told the literal <em>late</em>, at level 5. A backtrack to level 3 makes
 * the member forget the literal although it still holds, so this class tells the member again.
 */
final class LiteralDispatch {
  final IntList assumed = new IntList();
  private final Member[] members;
  private final Purification purification;
  private final LevelStack levels = new LevelStack();

  /** How many of the assumed literals have been handed out. */
  private int dispatched;

  /** For each variable, its last position among the assumed literals. */
  private final IntList positions = new IntList();

  /** The late literals, and beside them the members that were told them. */
  private final IntList lateLiterals = new IntList();

  private final IntList lateMembers = new IntList();
  private final LevelStack lateLevels = new LevelStack();

  LiteralDispatch(Member[] members, Purification purification) {
    this.members = members;
    this.purification = purification;
  }

  void reserve(int variable) {
    positions.growTo(variable + 1, Integer.MAX_VALUE);
  }

  /** Queues a literal until the next {@link #dispatch}. */
  void assume(int literal) {
    positions.set(Literals.variable(literal), assumed.size());
    assumed.add(literal);
  }

  void dispatch() {
    for (; dispatched < assumed.size(); dispatched++) {
      int literal = assumed.get(dispatched);
      int receivers = purification.routes(Literals.variable(literal));
      for (int rest = receivers; rest != 0; rest &= rest - 1) {
        members[Integer.numberOfTrailingZeros(rest)].changedSolver().assume(literal);
      }
    }
  }

  /** Tells a member the value of a variable, if the other members have been told it. */
  void catchUp(int member, int variable) {
    int position = positions.get(variable);
    if (position < dispatched && Literals.variable(assumed.get(position)) == variable) {
      members[member].changedSolver().assume(assumed.get(position));
      lateLiterals.add(assumed.get(position));
      lateMembers.add(member);
    }
  }

  void pushLevel() {
    levels.push(assumed.size());
    lateLevels.push(lateLiterals.size());
    for (Member member : members) {
      member.solver().pushLevel();
    }
  }

  void backtrackTo(int level) {
    assumed.truncate(levels.popTo(level));
    dispatched = Math.min(dispatched, assumed.size());
    for (Member member : members) {
      member.changedSolver().backtrackTo(level);
    }
    repeatLateLiterals(lateLevels.popTo(level));
  }

  private void repeatLateLiterals(int first) {
    int kept = first;
    for (int i = first; i < lateLiterals.size(); i++) {
      int literal = lateLiterals.get(i);
      int position = positions.get(Literals.variable(literal));
      if (position < dispatched && assumed.get(position) == literal) {
        members[lateMembers.get(i)].changedSolver().assume(literal);
        lateLiterals.set(kept, literal);
        lateMembers.set(kept++, lateMembers.get(i));
      }
    }
    lateLiterals.truncate(kept);
    lateMembers.truncate(kept);
  }
}
