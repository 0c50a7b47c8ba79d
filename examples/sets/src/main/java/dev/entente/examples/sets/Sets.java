package dev.entente.examples.sets;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The vocabulary of sets. A value is the empty set, or one insertion of sorted values into it. */
public final class Sets implements Signature {
  static final Sets SIGNATURE = new Sets();

  private static final SortSymbol SET = SortSymbol.of("Set", 1, SIGNATURE);

  private Sets() {}

  /** The sort of the finite sets of an element sort. */
  public static Sort of(Sort element) {
    return Sort.of(SET, element);
  }

  /** The set of a set sort that has just the given elements. */
  public static Term holding(Sort set, Collection<Term> elements) {
    List<Term> arguments = new ArrayList<>(new TreeSet<>(elements));
    arguments.add(Terms.apply(new EmptySet(set)));
    return elements.isEmpty() ? arguments.get(0) : Terms.apply(SetSymbol.INSERT, arguments);
  }

  /** The elements that an insertion names, and so all those of a value; none for other terms. */
  static List<Term> inserted(Term set) {
    return set.is(SetSymbol.INSERT) ? set.arguments().subList(0, set.arity() - 1) : List.of();
  }

  static boolean isSet(Sort sort) {
    return sort.symbol().equals(SET);
  }

  static Sort elementOf(Sort set) {
    return set.parameters().get(0);
  }

  @Override
  public String name() {
    return "sets";
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(SET);
  }

  @Override
  public List<Symbol> symbols() {
    return List.copyOf(EnumSet.complementOf(EnumSet.of(SetSymbol.REGION_SIZE)));
  }

  @Override
  public Optional<Symbol> qualifiedSymbol(String spelling, Sort sort) {
    boolean isEmpty = spelling.equals("set.empty") && isSet(sort);
    return isEmpty ? Optional.of(new EmptySet(sort)) : Optional.empty();
  }

  @Override
  public long size(Sort sort, Domains domains) {
    long elements = domains.size(elementOf(sort));
    return elements < Long.SIZE - 1 ? 1L << elements : Domains.INFINITE;
  }

  /** The bits of the index say which of the first elements are members. */
  @Override
  public Term value(Sort sort, int index, Domains domains) {
    List<Term> members = new ArrayList<>();
    for (int bits = index; bits != 0; bits &= bits - 1) {
      members.add(domains.value(elementOf(sort), Integer.numberOfTrailingZeros(bits)));
    }
    return holding(sort, members);
  }
}
