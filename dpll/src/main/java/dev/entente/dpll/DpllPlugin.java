package dev.entente.dpll;

import dev.entente.api.Plugin;

/** Installs the engine {@code dpll}. */
public final class DpllPlugin extends Plugin {
  /** For discovery, and for custom assemblies. */
  public DpllPlugin() {}

  @Override
  protected void configure() {
    addEngine(new Dpll());
  }
}
