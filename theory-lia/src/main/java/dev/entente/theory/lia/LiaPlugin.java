package dev.entente.theory.lia;

import dev.entente.api.Plugin;

/** Contributes {@link LiaTheory}. */
public final class LiaPlugin extends Plugin {
  /** For {@link java.util.ServiceLoader}, and for custom assemblies. */
  public LiaPlugin() {}

  @Override
  protected void configure() {
    addTheory(new LiaTheory());
  }
}
