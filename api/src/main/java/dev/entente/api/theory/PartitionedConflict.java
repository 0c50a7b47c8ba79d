package dev.entente.api.theory;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * Inconsistent literals, divided among the parts of an interpolation problem. Only Entente
 * implements this interface.
 *
 * <p>The parts form a tree, and are numbered from 0 in post-order: children come before their
 * parent, and the root is last. In a pair or a sequence, the parent of each part is the next part.
 *
 * <p>No literal mixes the symbols of different parts. The search does make such literals, but the
 * solver has split them, with internal symbols of its own: {@code a = b} into {@code a = x} and
 * {@code x = b}; {@code a <= b} into {@code a <= x} and {@code x <= b}; and {@code a != b} into
 * {@code p(a)} and {@code not p(b)}.
 */
public interface PartitionedConflict {
  /** The number of parts. */
  int partCount();

  /** The parent of a part other than the root. */
  int parent(int part);

  /** The literals of a part, perhaps none: atoms and negated atoms that the part may mention. */
  List<Term> literals(int part);

  /**
   * Whether all uninterpreted symbols of a term belong to a part's vocabulary. The parts that may
   * mention a term are connected in the tree.
   */
  boolean mayMention(int part, Term term);
}
