package dev.entente.api.term;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sort constructor, such as {@code Int} (no parameter) or {@code Array} (two). Two constructors
 * are equal when their names, indices, arities, signatures and declarations are.
 */
public final class SortSymbol {
  private final String name;
  private final List<String> indices;
  private final int arity;
  private final Signature signature;
  private final @Nullable SortDeclaration declaration;

  private SortSymbol(
      String name,
      List<String> indices,
      int arity,
      Signature signature,
      @Nullable SortDeclaration declaration) {
    if (arity < 0) {
      throw new SortException("the sort " + name + " cannot have " + arity + " parameters");
    }
    this.name = name;
    this.indices = List.copyOf(indices);
    this.arity = arity;
    this.signature = signature;
    this.declaration = declaration;
  }

  /** A constructor that the given signature interprets. */
  public static SortSymbol of(String name, int arity, Signature signature) {
    return new SortSymbol(name, List.of(), arity, signature, null);
  }

  /** A constructor without parameters that is written like {@code (_ BitVec 8)}. */
  public static SortSymbol indexed(String name, List<String> indices, Signature signature) {
    return new SortSymbol(name, indices, 0, signature, null);
  }

  /** A constructor that the given signature interprets, as a user's declaration says. */
  public static SortSymbol of(
      String name, int arity, Signature signature, SortDeclaration declaration) {
    return new SortSymbol(name, List.of(), arity, signature, declaration);
  }

  /** An uninterpreted constructor, such as {@code declare-sort} declares. */
  public static SortSymbol declare(String name, int arity) {
    return new SortSymbol(name, List.of(), arity, Signatures.UNINTERPRETED, null);
  }

  /** The name, without quoting. */
  public String name() {
    return name;
  }

  /** The indices, if this constructor is {@link #indexed}. */
  public List<String> indices() {
    return indices;
  }

  /** The number of parameters. */
  public int arity() {
    return arity;
  }

  /** The signature that owns the sorts made with this constructor. */
  public Signature signature() {
    return signature;
  }

  /** The declaration that this constructor carries, if any. An uninterpreted one has none. */
  public Optional<SortDeclaration> declaration() {
    return Optional.ofNullable(declaration);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof SortSymbol other
        && name.equals(other.name)
        && indices.equals(other.indices)
        && arity == other.arity
        && signature.equals(other.signature)
        && Objects.equals(declaration, other.declaration);
  }

  @Override
  public int hashCode() {
    return name.hashCode()
        + arity
        + (indices.isEmpty() ? 0 : indices.hashCode())
        + Objects.hashCode(declaration);
  }

  @Override
  public String toString() {
    return indices.isEmpty() ? name : "(_ " + name + " " + String.join(" ", indices) + ")";
  }
}
