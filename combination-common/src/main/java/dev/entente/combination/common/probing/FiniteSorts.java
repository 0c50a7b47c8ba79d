package dev.entente.combination.common.probing;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a probe's private terms, such as the index at which two arrays differ, within the finite
 * sorts of other theories. The owner of such a sort never sees those terms, and so cannot count
 * them. Instead the sort's values become shared terms, and each private term must equal one.
 */
final class FiniteSorts {
  /** The most values that are listed. A larger sort is taken on trust until its terms fill it. */
  private static final int MOST_LISTED = 256;

  private final Theory theory;
  private final Set<Sort> visited = new HashSet<>();
  private final Map<Sort, Set<Term>> termsOfSort = new HashMap<>();
  private final List<Term> unconfined = new ArrayList<>();
  private boolean overfull;

  FiniteSorts(Theory theory) {
    this.theory = theory;
  }

  /** Takes note of a sort that the theory sees, and has the values of its finite parts shared. */
  void meet(Sort sort, TheoryContext outer) {
    if (sort.isBool() || !visited.add(sort)) {
      return;
    }
    for (Sort parameter : sort.parameters()) {
      meet(parameter, outer);
    }
    long size = Domains.UNBOUNDED.size(sort);
    if (size == Domains.INFINITE
        || theory.bounds(sort)
        || theory.traits().contains(Trait.SELF_CONTAINED)) {
      return;
    }
    termsOfSort.put(sort, new HashSet<>());
    for (int i = 0; size <= MOST_LISTED && i < size; i++) {
      // Asking for an atom over foreign terms is what makes a combination share them.
      outer.literal(Terms.eq(value(sort, i), value(sort, (int) ((i + 1) % size))));
    }
  }

  /** Whether there is any sort to keep terms within. */
  boolean areConfined() {
    return !termsOfSort.isEmpty();
  }

  /** Takes note of a term that the owner of its sort sees too. */
  void share(Term term) {
    count(term);
  }

  /** Takes note of an atom that the theory has asked the probe for. */
  void split(Term atom) {
    if (termsOfSort.isEmpty()) {
      return;
    }
    Set<Term> seen = new HashSet<>();
    Deque<Term> waiting = new ArrayDeque<>(atom.arguments());
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (count(term) && Domains.UNBOUNDED.size(term.sort()) <= MOST_LISTED) {
        unconfined.add(term);
      }
      if (seen.add(term)
          && !term.isVariable()
          && theory.signatures().contains(term.symbol().signature())) {
        waiting.addAll(term.arguments());
      }
    }
  }

  /** Whether the term is new, and of a finite sort of another theory. */
  private boolean count(Term term) {
    Set<Term> terms = termsOfSort.get(term.sort());
    if (terms == null || !terms.add(term)) {
      return false;
    }
    long size = Domains.UNBOUNDED.size(term.sort());
    overfull |= size > MOST_LISTED && terms.size() > size;
    return true;
  }

  /** Queues a lemma for each new private term, and amends the verdict of the probe's solver. */
  Verdict confine(Verdict verdict, Effort effort, TheoryContext probe) {
    boolean any = !unconfined.isEmpty();
    while (!unconfined.isEmpty()) {
      Term term = unconfined.remove(unconfined.size() - 1);
      int[] cases = new int[(int) Domains.UNBOUNDED.size(term.sort())];
      for (int i = 0; i < cases.length; i++) {
        cases[i] = probe.literal(Terms.eq(term, value(term.sort(), i)));
      }
      probe.lemma(cases);
    }
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    if (any) {
      return Verdict.LEMMAS;
    }
    return overfull && effort == Effort.FULL ? Verdict.GAVE_UP : verdict;
  }

  private static Term value(Sort sort, int index) {
    return Domains.UNBOUNDED.value(sort, index);
  }
}
