package dev.entente.theory.datatypes;

import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
import dev.entente.api.term.Symbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What constructors, selectors and testers have in common. Each exists once for its sort. */
abstract class DatatypeSymbol implements Symbol {
  private final Declaration declaration;
  private final String spelling;
  private final Rank rank;

  DatatypeSymbol(Declaration declaration, String spelling, Rank rank) {
    this.declaration = declaration;
    this.spelling = spelling;
    this.rank = rank;
  }

  @Override
  public final String spelling() {
    return spelling;
  }

  @Override
  public final Signature signature() {
    return DatatypeSignature.INSTANCE;
  }

  @Override
  public final Optional<SortDeclaration> declaration() {
    return Optional.of(declaration);
  }

  /** The sorts of the parameters and of the result. */
  public Rank rank() {
    return rank;
  }

  @Override
  public final Rank rank(List<Sort> given) {
    return rank;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return spelling.hashCode() + indices().hashCode() + rank.result().hashCode();
  }

  @Override
  public final String toString() {
    return spelling;
  }
}
