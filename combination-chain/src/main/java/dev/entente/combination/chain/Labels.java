package dev.entente.combination.chain;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;

/**
 * Records, for each literal, which theories of a chain take it as an input and which can skip it
 * because it has been deduced. It also keeps the assumed literals in order. The words are Cotton
 * and Maler's: a theory is a <em>link</em>, a literal is a <em>constraint</em>, an input is an
 * <em>antecedent</em>, and a deduced literal is a <em>consequence</em>.
 *
 * <p>Two numbers, the <em>label</em> ⟨l, u⟩, say it all. With the links numbered from 1 to k, a
 * constraint is an antecedent in the links below l, and a consequence in those above u. Its role in
 * the links from l to u is still open. So ⟨2, 1⟩ means that link 1 took the constraint as an input,
 * and that link 2 deduced it, so that all links from 2 on skip it.
 *
 * <p>A label starts as ⟨0, k⟩, and l is 0 exactly while the constraint is not assumed. Invariant: l
 * is at most u + 1, so that no constraint has both roles in one link.
 */
final class Labels {
  /** The propagator of a constraint that no link has propagated. */
  static final int NO_LINK = 0;

  private final int links;
  private final IntList lower = new IntList();
  private final IntList upper = new IntList();
  private final IntList propagators = new IntList();
  private final IntList assumed = new IntList();

  /** What to undo, as triples: [constraint][its former u][its former propagator]. */
  private final IntList relabelled = new IntList();

  private final LevelStack assumedLevels = new LevelStack();
  private final LevelStack relabelledLevels = new LevelStack();

  Labels(int links) {
    this.links = links;
  }

  /** Makes room for both signs of a literal. */
  void reserve(int literal) {
    int size = (literal | 1) + 1;
    lower.growTo(size, 0);
    upper.growTo(size, links);
    propagators.growTo(size, NO_LINK);
  }

  int lower(int constraint) {
    return lower.get(constraint);
  }

  int upper(int constraint) {
    return upper.get(constraint);
  }

  boolean isAssumed(int constraint) {
    return lower(constraint) > 0;
  }

  boolean isInBasis(int constraint, int link) {
    return lower(constraint) > link;
  }

  boolean isInCobasis(int constraint, int link) {
    return upper(constraint) < link;
  }

  /** The link that made a constraint true and must explain it, or {@link #NO_LINK}. */
  int propagator(int constraint) {
    return propagators.get(constraint);
  }

  int assumedCount() {
    return assumed.size();
  }

  int assumedAt(int position) {
    return assumed.get(position);
  }

  /** The paper's SetTrue: the constraint now waits for the first link. */
  void assume(int constraint) {
    assumed.add(constraint);
    lower.set(constraint, 1);
  }

  /** Puts a constraint into the basis of a link, after which it waits for the next. */
  void markAntecedent(int constraint, int link) {
    assert lower(constraint) == link && !isInCobasis(constraint, link);
    lower.set(constraint, link + 1);
  }

  /**
   * Puts a constraint into the cobasis of a link and of all later links, unless it already has a
   * role in that link.
   *
   * @param propagated whether it has become true because of this link
   * @return whether its role was open
   */
  boolean markConsequence(int constraint, int link, boolean propagated) {
    boolean open = !isInBasis(constraint, link) && !isInCobasis(constraint, link);
    if (open || propagated) {
      relabelled.add(constraint);
      relabelled.add(upper(constraint));
      relabelled.add(propagator(constraint));
    }
    if (open) {
      upper.set(constraint, link - 1);
    }
    if (propagated) {
      propagators.set(constraint, link);
    }
    return open;
  }

  /** Opens a level. No assumed constraint has an open role then, so its l is final. */
  void pushLevel() {
    assumedLevels.push(assumed.size());
    relabelledLevels.push(relabelled.size());
  }

  /** The paper's Backtrack and Dequeue. */
  void backtrackTo(int level) {
    for (int kept = relabelledLevels.popTo(level); relabelled.size() > kept; ) {
      int propagator = relabelled.pop();
      int formerUpper = relabelled.pop();
      int constraint = relabelled.pop();
      upper.set(constraint, formerUpper);
      propagators.set(constraint, propagator);
    }
    for (int kept = assumedLevels.popTo(level); assumed.size() > kept; ) {
      lower.set(assumed.pop(), 0);
    }
  }
}
