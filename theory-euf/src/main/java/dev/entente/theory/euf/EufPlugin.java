package dev.entente.theory.euf;

import dev.entente.api.Plugin;

/** Contributes {@link EufTheory}. */
public final class EufPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public EufPlugin() {}

  @Override
  protected void configure() {
    addTheory(new EufTheory());
  }
}
