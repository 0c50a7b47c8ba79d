package dev.entente.theory.arrays;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.List;

/** How many values sorts have: in any model, and in the one that is being tried. */
final class SortSizes {
  /** More values than any problem has terms. */
  private static final long PLENTY = Integer.MAX_VALUE;

  private final List<Sort> bounded = new ArrayList<>();
  private Domains domains = Domains.UNBOUNDED;

  /** The least size that a sort has in any model. */
  static long least(Sort sort) {
    return shrink(sort, Domains.UNBOUNDED).size(sort);
  }

  private static Domains shrink(Sort sort, Domains domains) {
    if (isDeclared(sort)) {
      return domains.bounding(sort, 1);
    }
    for (Sort parameter : sort.parameters()) {
      domains = shrink(parameter, domains);
    }
    return domains;
  }

  static boolean isDeclared(Sort sort) {
    return sort.signature().equals(Signatures.UNINTERPRETED);
  }

  /** Notes that a declared sort will have no values but those of its terms. */
  void bound(Sort sort) {
    bounded.add(sort);
    domains = domains.bounding(sort, 1);
  }

  List<Sort> bounded() {
    return bounded;
  }

  /**
   * Whether an array sort is <em>roomy</em>: there is always another index and another element. Two
   * such arrays differ unless the literals force them to agree everywhere.
   */
  boolean isRoomy(Sort array) {
    Sort element = array.parameters().get(1);
    return domains.size(array.parameters().get(0)) > PLENTY
        && (element.isArray() ? isRoomy(element) : domains.size(element) > PLENTY);
  }
}
