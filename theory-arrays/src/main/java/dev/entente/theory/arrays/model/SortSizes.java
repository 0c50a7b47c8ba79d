package dev.entente.theory.arrays.model;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells whether a sort can run out of values, which decides how arrays over it can be made to
 * differ. It knows the least size that a sort has in any model. It also records the declared sorts
 * that the model under construction must keep finite, as constant arrays can demand.
 */
public final class SortSizes {
  /** More values than any problem has terms. */
  private static final long PRACTICALLY_INFINITE = Integer.MAX_VALUE;

  private final List<Sort> bounded = new ArrayList<>();
  private Domains domains = Domains.UNBOUNDED;

  /** The least size that a sort has in any model. */
  public static long least(Sort sort) {
    SortSizes smallest = new SortSizes();
    smallest.boundAllIn(sort);
    return smallest.domains.size(sort);
  }

  /** The declared sorts that a sort is made of. */
  public static Set<Sort> declaredSortsIn(Sort sort) {
    Set<Sort> declared = new LinkedHashSet<>();
    for (Sort part : sort.withComponents()) {
      if (part.signature().equals(Signatures.UNINTERPRETED)) {
        declared.add(part);
      }
    }
    return declared;
  }

  /** Notes that the declared sorts in a sort will have no values but those of their terms. */
  public void boundAllIn(Sort sort) {
    for (Sort declared : declaredSortsIn(sort)) {
      bounded.add(declared);
      domains = domains.bounding(declared, 1);
    }
  }

  public List<Sort> bounded() {
    return bounded;
  }

  /**
   * Whether an array sort is <em>inexhaustible</em>: there is always another index and another
   * element. Two such arrays differ unless the literals force them to agree everywhere.
   */
  public boolean isInexhaustible(Sort array) {
    Sort element = array.parameters().get(1);
    return domains.size(array.parameters().get(0)) > PRACTICALLY_INFINITE
        && (element.isArray()
            ? isInexhaustible(element)
            : domains.size(element) > PRACTICALLY_INFINITE);
  }
}
