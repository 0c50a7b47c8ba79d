package dev.entente.api.term;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An uninterpreted function, or a constant if it has no parameter. Two declared symbols with the
 * same name and rank are equal.
 */
public final class FunctionSymbol implements Symbol {
  /** Who chose the name. Symbols of different origins differ, whatever their names. */
  enum Origin {
    DECLARED,
    INTERNAL,
    FRESH
  }

  private static final AtomicLong FRESH_SYMBOLS = new AtomicLong();

  private final String name;
  private final Rank rank;
  private final Origin origin;
  private final int hash;

  private FunctionSymbol(String name, Rank rank, Origin origin) {
    this.name = name;
    this.rank = rank;
    this.origin = origin;
    // String's own hash collides on generated names such as x1_20 and x0_Q0.
    int mixed =
        rank.parameters().hashCode()
            + rank.result().hashCode()
            + (origin == Origin.INTERNAL ? 1 : 0);
    for (int i = 0; i < name.length(); i++) {
      mixed = (mixed ^ name.charAt(i)) * 0x01000193;
    }
    this.hash = mixed;
  }

  /** A user's symbol, such as {@code declare-fun} declares. */
  public static FunctionSymbol declare(String name, List<Sort> parameters, Sort result) {
    return new FunctionSymbol(name, new Rank(parameters, result), Origin.DECLARED);
  }

  /**
   * A symbol for a theory's own use, such as a witness. It differs from every declared symbol,
   * whatever its name, and models do not list it. Two internal symbols with the same name and rank
   * are equal, whoever makes them, so start the name with your theory's.
   */
  public static FunctionSymbol internal(String name, List<Sort> parameters, Sort result) {
    return new FunctionSymbol(name, new Rank(parameters, result), Origin.INTERNAL);
  }

  static FunctionSymbol fresh(String prefix, Sort sort) {
    String name = prefix + "!" + FRESH_SYMBOLS.getAndIncrement();
    return new FunctionSymbol(name, new Rank(List.of(), sort), Origin.FRESH);
  }

  Origin origin() {
    return origin;
  }

  /** Whether {@link #internal} made this symbol. */
  public boolean isInternal() {
    return origin == Origin.INTERNAL;
  }

  /** The sorts of the parameters and of the result. */
  public Rank rank() {
    return rank;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return rank;
  }

  @Override
  public String spelling() {
    return name;
  }

  @Override
  public Signature signature() {
    return Signatures.UNINTERPRETED;
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return model.lookUp(this, values);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof FunctionSymbol other
            && hash == other.hash
            && name.equals(other.name)
            && origin == other.origin
            && rank.result().equals(other.rank.result())
            && rank.parameters().equals(other.rank.parameters()));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
