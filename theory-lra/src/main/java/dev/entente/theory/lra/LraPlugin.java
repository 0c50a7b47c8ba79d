package dev.entente.theory.lra;

import dev.entente.api.Plugin;

/** Contributes {@link LraTheory}. */
public final class LraPlugin extends Plugin {
  /** For {@link java.util.ServiceLoader}, and for custom assemblies. */
  public LraPlugin() {}

  @Override
  protected void configure() {
    addTheory(new LraTheory());
  }
}
