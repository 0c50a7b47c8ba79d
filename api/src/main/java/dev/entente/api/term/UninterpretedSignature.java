package dev.entente.api.term;

import java.util.List;

/** Whatever the user declares. It has no symbol of its own. */
final class UninterpretedSignature implements Signature {
  @Override
  public String name() {
    return "uninterpreted functions";
  }

  @Override
  public List<Symbol> symbols() {
    return List.of();
  }
}
