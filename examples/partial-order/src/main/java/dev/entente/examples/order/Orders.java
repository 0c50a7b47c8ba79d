package dev.entente.examples.order;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Symbol;
import java.util.List;

/** The vocabulary: no sort of its own, and one symbol. */
final class Orders implements Signature {
  static final Orders SIGNATURE = new Orders();

  private Orders() {}

  @Override
  public String name() {
    return "partial orders";
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Order.BELOW);
  }
}
