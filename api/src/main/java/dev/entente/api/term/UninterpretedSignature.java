package dev.entente.api.term;

import java.util.List;

/** The signature of the sorts and functions that the user declares. It has no built-in symbol. */
final class UninterpretedSignature implements Signature {
  @Override
  public String name() {
    return "uninterpreted functions";
  }

  @Override
  public List<Symbol> symbols() {
    return List.of();
  }

  @Override
  public List<Sort> components(Sort sort) {
    return List.of();
  }
}
