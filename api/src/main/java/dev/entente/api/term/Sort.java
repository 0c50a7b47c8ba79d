package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type of a term: a {@link SortSymbol} applied to sorts. Immutable; compared by structure. */
public final class Sort {
  /** Sorts are walked recursively and printed as trees, so their size as a tree is limited. */
  private static final int MAX_SIZE = 1000;

  static final SortSymbol ARRAY = SortSymbol.of("Array", 2, Signatures.ARRAYS);

  /** The truth values. */
  public static final Sort BOOL = new Sort(SortSymbol.of("Bool", 0, Signatures.CORE), List.of());

  /** The integers. */
  public static final Sort INT =
      new Sort(SortSymbol.of("Int", 0, Signatures.ARITHMETIC), List.of());

  /** The reals. */
  public static final Sort REAL =
      new Sort(SortSymbol.of("Real", 0, Signatures.ARITHMETIC), List.of());

  private final SortSymbol symbol;
  private final List<Sort> parameters;
  private final int hash;
  private final int size;

  private Sort(SortSymbol symbol, List<Sort> parameters) {
    this.symbol = symbol;
    this.parameters = parameters;
    this.hash = 31 * symbol.hashCode() + parameters.hashCode();
    int total = 1;
    for (Sort parameter : parameters) {
      total += parameter.size;
      if (total > MAX_SIZE) {
        throw new UnsupportedFeatureException("a sort may have at most " + MAX_SIZE + " parts");
      }
    }
    this.size = total;
  }

  /**
   * Applies a constructor.
   *
   * @throws SortException if the number of parameters is not its arity
   * @throws UnsupportedFeatureException if the sort, as a tree, would have more than 1000 parts
   */
  public static Sort of(SortSymbol symbol, Sort... parameters) {
    if (parameters.length != symbol.arity()) {
      throw new SortException(
          "the sort "
              + symbol
              + " takes "
              + Rank.count(symbol.arity(), "parameter")
              + ", not "
              + parameters.length);
    }
    for (Sort standard : List.of(BOOL, INT, REAL)) {
      if (standard.symbol.equals(symbol)) {
        return standard;
      }
    }
    return new Sort(symbol, List.of(parameters));
  }

  /** The uninterpreted sort of the given name. */
  public static Sort declare(String name) {
    return of(SortSymbol.declare(name, 0));
  }

  /** The sort of arrays from indices to elements, which are its parameters 0 and 1. */
  public static Sort array(Sort index, Sort element) {
    return of(ARRAY, index, element);
  }

  /** The constructor. */
  public SortSymbol symbol() {
    return symbol;
  }

  /** The sorts that the constructor is applied to. */
  public List<Sort> parameters() {
    return parameters;
  }

  /** The signature that owns this sort and says what its values are. */
  public Signature signature() {
    return symbol.signature();
  }

  /** This sort, its {@link Signature#components components}, and theirs in turn, each once. */
  public List<Sort> withComponents() {
    List<Sort> sorts = new ArrayList<>(List.of(this));
    Set<Sort> seen = new HashSet<>(sorts);
    for (int i = 0; i < sorts.size(); i++) {
      for (Sort component : sorts.get(i).signature().components(sorts.get(i))) {
        if (seen.add(component)) {
          sorts.add(component);
        }
      }
    }
    return sorts;
  }

  /** Whether this is {@link #BOOL}. */
  public boolean isBool() {
    return equals(BOOL);
  }

  /** Whether this is {@link #INT}. */
  public boolean isInt() {
    return equals(INT);
  }

  /** Whether this is {@link #REAL}. */
  public boolean isReal() {
    return equals(REAL);
  }

  /** Whether this is {@link #INT} or {@link #REAL}. */
  public boolean isNumeric() {
    return isInt() || isReal();
  }

  /** Whether this is a sort of {@link #array arrays}. */
  public boolean isArray() {
    return symbol.equals(ARRAY);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Sort other
            && hash == other.hash
            && symbol.equals(other.symbol)
            && parameters.equals(other.parameters));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    if (parameters.isEmpty()) {
      return symbol.toString();
    }
    StringBuilder text = new StringBuilder("(").append(symbol.name());
    for (Sort parameter : parameters) {
      text.append(' ').append(parameter);
    }
    return text.append(')').toString();
  }
}
