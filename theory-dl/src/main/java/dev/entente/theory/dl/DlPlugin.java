package dev.entente.theory.dl;

import dev.entente.api.Plugin;

/** Contributes {@link DlTheory difference logic}. */
public final class DlPlugin extends Plugin {
  /** For {@link java.util.ServiceLoader}, and for assemblies that name their modules. */
  public DlPlugin() {}

  @Override
  protected void configure() {
    addTheory(new DlTheory());
  }
}
