package dev.entente.api.term;

import dev.entente.api.internal.Subterms;
import dev.entente.api.kit.TermTransformation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Symbol} applied to arguments. A formula is a term of sort Bool. {@link Terms} makes
 * them.
 *
 * <p>Terms are immutable and hash-consed: two terms with the same structure are the same object,
 * and any thread and any solver may use them. Hash code and natural order depend on structure
 * alone, so they are the same in every run. Subterms are shared, so a term may be exponentially
 * larger as a tree than in memory, and it may be too deep for the call stack. Walk it with {@link
 * #subterms} rather than by recursion.
 */
public final class Term implements Comparable<Term> {
  private static final int MAX_PRINTED = 2000;

  private final Symbol symbol;
  private final Term[] arguments;
  private final Sort sort;
  private final int hash;
  private final int depth;

  Term(Symbol symbol, Term[] arguments, Sort sort, int hash) {
    this.symbol = symbol;
    this.arguments = arguments;
    this.sort = sort;
    this.hash = hash;
    int deepest = -1;
    for (Term argument : arguments) {
      deepest = Math.max(deepest, argument.depth);
    }
    this.depth = deepest + 1;
  }

  /** The symbol at the top. */
  public Symbol symbol() {
    return symbol;
  }

  /** Whether the symbol at the top is the given one. */
  public boolean is(Symbol other) {
    return symbol == other || (!(other instanceof Enum<?>) && symbol.equals(other));
  }

  /** The sort. */
  public Sort sort() {
    return sort;
  }

  /** The number of arguments. */
  public int arity() {
    return arguments.length;
  }

  /** The argument at an index, counted from 0. */
  public Term argument(int index) {
    return arguments[index];
  }

  /** The arguments, in an immutable list. */
  public List<Term> arguments() {
    return List.of(arguments);
  }

  /** 0 for a term without arguments, and otherwise one more than its deepest argument. */
  public int depth() {
    return depth;
  }

  /** Whether this is a {@link FunctionSymbol} without parameters. A numeral is not. */
  public boolean isConstant() {
    return arguments.length == 0 && symbol instanceof FunctionSymbol;
  }

  /** Whether this is a {@link Numeral}. */
  public boolean isNumeral() {
    return symbol instanceof Numeral;
  }

  /**
   * The number that this numeral stands for.
   *
   * @throws IllegalStateException if this is not a numeral
   */
  public Rational number() {
    if (symbol instanceof Numeral numeral) {
      return numeral.value();
    }
    throw new IllegalStateException(this + " is not a numeral");
  }

  /**
   * The integer that this numeral stands for.
   *
   * @throws IllegalStateException if this is not a numeral
   * @throws ArithmeticException if the number is a fraction
   */
  public BigInteger bigIntegerValue() {
    if (!number().isInteger()) {
      throw new ArithmeticException(this + " is not an integer");
    }
    return number().numerator();
  }

  /**
   * The integer that this numeral stands for.
   *
   * @throws IllegalStateException if this is not a numeral
   * @throws ArithmeticException if the number is a fraction, or does not fit a {@code long}
   */
  public long longValue() {
    return integerWithin(Long.SIZE, "a long");
  }

  /**
   * The integer that this numeral stands for.
   *
   * @throws IllegalStateException if this is not a numeral
   * @throws ArithmeticException if the number is a fraction, or does not fit an {@code int}
   */
  public int intValue() {
    return (int) integerWithin(Integer.SIZE, "an int");
  }

  private long integerWithin(int bits, String type) {
    BigInteger value = bigIntegerValue();
    if (value.bitLength() >= bits) {
      throw new ArithmeticException(this + " does not fit " + type);
    }
    return value.longValue();
  }

  /** Whether this is the term {@code true}. */
  public boolean isTrue() {
    return symbol == Core.TRUE;
  }

  /** Whether this is the term {@code false}. */
  public boolean isFalse() {
    return symbol == Core.FALSE;
  }

  /**
   * Whether theories treat this term as a variable, whatever is inside: it is a declared constant,
   * or an application of a {@link Symbol#definition defined} symbol such as {@code ite}.
   */
  public boolean isVariable() {
    return isConstant() || symbol.isDefined();
  }

  /**
   * Whether the theory of a signature interprets the symbol at the top. If not, this term is a
   * variable to that theory.
   */
  public boolean belongsTo(Signature signature) {
    return symbol.signature().equals(signature) && !isVariable();
  }

  /** This term and all its subterms, each once, arguments before their applications. */
  public List<Term> subterms() {
    return Subterms.of(List.of(this));
  }

  /**
   * This term with each key replaced by its value, all at the same time.
   *
   * @throws SortException if the result would be ill-sorted
   */
  public Term substitute(Map<Term, Term> replacements) {
    return new TermTransformation() {
      @Override
      protected @Nullable Term enter(Term term) {
        return replacements.get(term);
      }
    }.valueOf(this);
  }

  boolean has(Symbol otherSymbol, Term[] otherArguments) {
    boolean same = arguments.length == otherArguments.length && is(otherSymbol);
    for (int i = 0; same && i < arguments.length; i++) {
      same = arguments[i].equals(otherArguments[i]);
    }
    return same;
  }

  /** Orders numerals first, by value, and other terms by depth; the rest is arbitrary but fixed. */
  @Override
  public int compareTo(Term other) {
    Term left = this;
    Term right = other;
    while (!left.equals(right)) {
      int order = left.compareTops(right);
      int differing = order != 0 ? -1 : Arrays.mismatch(left.arguments, right.arguments);
      if (differing < 0) {
        return order;
      }
      left = left.arguments[differing];
      right = right.arguments[differing];
    }
    return 0;
  }

  private int compareTops(Term other) {
    int order = Boolean.compare(other.isNumeral(), isNumeral());
    if (order == 0) {
      order = isNumeral() ? number().compareTo(other.number()) : depth - other.depth;
    }
    if (order == 0) {
      order = hash != other.hash ? Integer.compare(hash, other.hash) : arity() - other.arity();
    }
    return order != 0 || symbol.equals(other.symbol)
        ? order
        : describeTop().compareTo(other.describeTop());
  }

  private String describeTop() {
    String origin = symbol instanceof FunctionSymbol function ? function.origin().name() : "";
    String top = symbol.spelling() + symbol.indices() + sort + symbol.getClass().getName();
    return top + origin + signatureNames(sort);
  }

  /** Tells a declared sort from a signature's sort of the same name. */
  private static String signatureNames(Sort sort) {
    StringBuilder signatureNames = new StringBuilder(" ").append(sort.signature().name());
    for (Sort parameter : sort.parameters()) {
      signatureNames.append(signatureNames(parameter));
    }
    return signatureNames.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The term in prefix form, for people: names are not quoted, and a long term is cut short. */
  @Override
  public String toString() {
    return toString(MAX_PRINTED);
  }

  /** The text, cut short at the first token that ends beyond the given length. */
  String toString(int length) {
    StringBuilder text = new StringBuilder();
    Deque<Object> rest = new ArrayDeque<>();
    rest.push(this);
    while (!rest.isEmpty() && text.length() < length) {
      Object next = rest.pop();
      if (!(next instanceof Term term)) {
        text.append(next);
      } else if (term.arity() == 0) {
        text.append(withIndices(term.symbol));
      } else {
        text.append('(').append(withIndices(term.symbol));
        rest.push(")");
        for (int i = term.arity() - 1; i >= 0; i--) {
          rest.push(term.arguments[i]);
          rest.push(" ");
        }
      }
    }
    return rest.isEmpty() ? text.toString() : text + "...";
  }

  /** A symbol for people, such as {@code +} or {@code (_ divisible 3)}. */
  static String withIndices(Symbol symbol) {
    return symbol.indices().isEmpty()
        ? symbol.spelling()
        : "(_ " + symbol.spelling() + " " + String.join(" ", symbol.indices()) + ")";
  }
}
