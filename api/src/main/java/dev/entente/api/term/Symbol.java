package dev.entente.api.term;

import java.util.List;
import java.util.Optional;

/**
 * A function symbol: how it is written, typed, evaluated and rewritten.
 *
 * <p>A plugin usually implements this with an enum. Symbols are immutable and thread-safe, and are
 * compared with {@code equals}. Two unequal symbols of one class must differ in their spelling,
 * their indices or their result sort, since the order of terms depends on those.
 */
public interface Symbol {
  /** The name in SMT-LIB text, without quoting. */
  String spelling();

  /** The indices, for a symbol that is written like {@code (_ divisible 3)}. */
  default List<String> indices() {
    return List.of();
  }

  /** Whether the arguments leave the result sort open, so that it is written {@code (as nil S)}. */
  default boolean isQualified() {
    return false;
  }

  /**
   * Whether this symbol has no arguments and is a value, as a numeral is: it evaluates to itself,
   * and so differs from every other value. Every theory may rely on that. A value whose spelling
   * starts with {@code #} is written as it is, and is read by {@link Signature#literal}.
   */
  default boolean isValue() {
    return false;
  }

  /** The signature that this symbol belongs to. */
  Signature signature();

  /** The declaration that introduces this symbol, as that of a datatype does its constructors. */
  default Optional<SortDeclaration> declaration() {
    return Optional.empty();
  }

  /**
   * The rank that applies to arguments of the given sorts. A symbol with one rank returns it
   * whatever is given: {@link Terms#apply} compares the two, converts Int to Real where needed, and
   * reports any mismatch.
   *
   * @throws SortException if no rank can be chosen for the given sorts
   */
  Rank rank(List<Sort> given);

  /**
   * The symbol that takes this one's place when sort parameters are replaced by sorts, as where a
   * script uses a polymorphic definition. Override this only if there is a symbol of its own for
   * each sort, as there is a {@code head} for each sort of lists. By default a {@link #isQualified
   * qualified} symbol is looked up anew, and any other stays as it is.
   *
   * @param instance the sorts of the application's arguments and result, after the replacement
   */
  default Symbol instantiate(Rank instance) {
    return isQualified()
        ? signature().qualifiedSymbol(spelling(), instance.result()).orElse(this)
        : this;
  }

  /**
   * The value of this symbol at the given values. This is its meaning, against which models are
   * checked, so it should be plain and share no code with a theory's solver.
   *
   * <p>A value is a canonical term: two values are equal exactly when they are the same term. Where
   * the symbol is unspecified (the head of an empty list), ask {@link Model#lookUp}.
   */
  Term evaluate(List<Term> values, Model model);

  /**
   * An equivalent of an application of this symbol whose arguments are already rewritten. Use it to
   * remove abbreviations and, if {@link Rewriter#simplifies}, to simplify. Build new applications
   * with {@link Rewriter#apply}: the result is not rewritten again, and a solver refuses a result
   * that holds an abbreviation, such as {@code =>} or {@code mod}.
   *
   * @throws dev.entente.api.UnsupportedFeatureException if no theory could decide the application
   */
  default Term rewrite(Term application, Rewriter rewriter) {
    return application;
  }

  /**
   * A formula that fixes the value of an application, for a symbol that is <em>defined</em> rather
   * than decided: {@code (abs x)} is {@code x} or {@code -x}, by the sign of {@code x}. The solver
   * asserts the formula, and every theory treats the application as a variable.
   */
  default Optional<Term> definition(Term application) {
    return Optional.empty();
  }

  /** Whether the applications of this symbol have a {@link #definition}. */
  default boolean isDefined() {
    return false;
  }
}
