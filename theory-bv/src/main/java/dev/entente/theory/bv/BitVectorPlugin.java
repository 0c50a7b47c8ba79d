package dev.entente.theory.bv;

import dev.entente.api.Plugin;

/** Contributes {@link BitVectorTheory}. */
public final class BitVectorPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public BitVectorPlugin() {}

  @Override
  protected void configure() {
    addTheory(new BitVectorTheory());
  }
}
