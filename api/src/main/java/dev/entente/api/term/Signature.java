package dev.entente.api.term;

import java.util.List;
import java.util.Optional;

/**
 * The vocabulary of a theory: its sorts, its symbols and its values. The reader, the printer and
 * the model check know a theory through this alone.
 *
 * <p>A signature is immutable and thread-safe, and is compared with {@code equals}: make it a
 * singleton. The standard signatures are in {@link Signatures}.
 */
public interface Signature {
  /** A short name for messages, such as {@code arrays}. */
  String name();

  /**
   * Whether a script in the given SMT-LIB logic may use this signature. By default every logic may.
   */
  default boolean isEnabledBy(String logic) {
    return true;
  }

  /** The sort constructors that this signature owns. */
  default List<SortSymbol> sorts() {
    return List.of();
  }

  /**
   * The sort written {@code (_ name index...)}, if there is one. Make it with {@link
   * SortSymbol#indexed}.
   *
   * @throws SortException if the name is this signature's, but the indices do not suit it
   */
  default Optional<Sort> indexedSort(String name, List<String> indices) {
    return Optional.empty();
  }

  /**
   * The value of a binary or hexadecimal literal, if this signature gives it one.
   *
   * @param text the literal as it is written, such as {@code #x1F}; its digits are not checked
   */
  default Optional<Term> literal(String text) {
    return Optional.empty();
  }

  /** The symbols that are known by their spelling alone. */
  List<Symbol> symbols();

  /** The symbol written {@code (_ spelling index...)}, if there is one. */
  default Optional<Symbol> indexedSymbol(String spelling, List<String> indices) {
    return Optional.empty();
  }

  /** The symbol written {@code (as spelling sort)}, if it cannot be written without the sort. */
  default Optional<Symbol> qualifiedSymbol(String spelling, Sort sort) {
    return Optional.empty();
  }

  /**
   * The other sorts that the values of one of this signature's sorts are made of: by default, its
   * parameters. Their theories run whenever they may have to count values, and a model gives values
   * to their terms first. Components of components must never lead back to the sort. So sorts that
   * are made of each other leave each other out, and each lists what any of them needs.
   */
  default List<Sort> components(Sort sort) {
    return sort.parameters();
  }

  /**
   * A simpler equivalent of a binary {@code =} between terms of one of this signature's sorts, or
   * of an {@code ite} of such a sort. A {@link Rewriter#simplifying simplifying} rewriter asks
   * after applying the rules that hold for every sort. As in {@link Symbol#rewrite}, the arguments
   * are already rewritten, and the result is not rewritten again.
   */
  default Term simplify(Term application, Rewriter rewriter) {
    return application;
  }

  /**
   * How many values one of this signature's sorts has, or {@link Domains#INFINITE}. A sort with
   * more values than an {@code int} can number should count as infinite: no problem has that many
   * terms.
   *
   * @param domains the sizes of the other sorts
   */
  default long size(Sort sort, Domains domains) {
    return Domains.INFINITE;
  }

  /**
   * Enumerates values of one of this signature's sorts: different indices below its size give
   * different values. A finite sort must enumerate all of them. By default they are {@link
   * AbstractValue}s; override this if {@link Symbol#evaluate} gives other terms. The theory's
   * solver may meet the values of a finite sort as terms, although the input does not mention them.
   *
   * @param domains the values of the other sorts
   */
  default Term value(Sort sort, int index, Domains domains) {
    return Terms.apply(new AbstractValue(sort, index));
  }
}
