package dev.entente.api.term;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The value of an array in a model: one default element, called the <em>usual</em> element, and
 * finitely many indices that are exceptions, as in "0 everywhere, but 7 at index 2". Immutable.
 *
 * <p>As a term it is a constant array with one {@code store} for each exception, in the order of
 * the indices. Equal arrays thus get the same term. To keep that so over a finite index sort, where
 * any element could serve as the default, the usual element is the most frequent one.
 */
public final class ArrayValue {
  private final Sort sort;
  private final Term usual;
  private final SortedMap<Term, Term> exceptions;

  private ArrayValue(Sort sort, Term usual, SortedMap<Term, Term> exceptions) {
    this.sort = sort;
    this.usual = usual;
    this.exceptions = exceptions;
  }

  /** The array of a sort that holds the given cells, and the usual element at any other index. */
  public static ArrayValue of(Sort sort, Term usual, Map<Term, Term> cells, Domains domains) {
    SortedMap<Term, Term> exceptions = new TreeMap<>();
    exceptions.putAll(cells);
    Sort indexSort = sort.parameters().get(0);
    long indices = domains.size(indexSort);
    if (indices <= 2L * cells.size()) {
      for (int i = 0; i < indices; i++) {
        exceptions.putIfAbsent(domains.value(indexSort, i), usual);
      }
      usual = mostFrequent(exceptions.values());
    }
    exceptions.values().removeAll(Set.of(usual));
    return new ArrayValue(sort, usual, exceptions);
  }

  private static Term mostFrequent(Collection<Term> elements) {
    SortedMap<Term, Integer> counts = new TreeMap<>();
    for (Term element : elements) {
      counts.merge(element, 1, Integer::sum);
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * Reads the term that a model gives for an array.
   *
   * @throws IllegalArgumentException if the term is not such a value
   */
  public static ArrayValue read(Term value) {
    SortedMap<Term, Term> exceptions = new TreeMap<>();
    Term array = value;
    for (; array.is(ArrayAccess.STORE); array = array.argument(0)) {
      exceptions.putIfAbsent(array.argument(1), array.argument(2));
    }
    if (!(array.symbol() instanceof ConstantArray)) {
      throw new IllegalArgumentException(value + " is not the value of an array");
    }
    return new ArrayValue(value.sort(), array.argument(0), exceptions);
  }

  /** The element at every index but the exceptions. */
  public Term usual() {
    return usual;
  }

  /** The indices that hold an element other than the usual element, with their elements. */
  public Map<Term, Term> exceptions() {
    return Collections.unmodifiableMap(exceptions);
  }

  /**
   * The element at an index, which must be a value. An Int numeral serves as a Real index.
   *
   * @throws SortException if the index has another sort than the array's indices
   */
  public Term get(Term index) {
    Term converted = Terms.select(Terms.constantArray(sort, usual), index).argument(1);
    return exceptions.getOrDefault(converted, usual);
  }

  ArrayValue with(Term index, Term element, Domains domains) {
    SortedMap<Term, Term> cells = new TreeMap<>(exceptions);
    cells.put(index, element);
    return of(sort, usual, cells, domains);
  }

  /** The canonical term of this value. */
  public Term toTerm() {
    Term array = Terms.constantArray(sort, usual);
    for (Map.Entry<Term, Term> cell : exceptions.entrySet()) {
      array = Terms.store(array, cell.getKey(), cell.getValue());
    }
    return array;
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
