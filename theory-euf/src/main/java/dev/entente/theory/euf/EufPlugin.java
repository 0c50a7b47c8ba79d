package dev.entente.theory.euf;

import dev.entente.api.Plugin;

/** Contributes {@link EufTheory}, and its fragment {@link EqTheory}. */
public final class EufPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public EufPlugin() {}

  @Override
  protected void configure() {
    addTheory(new EufTheory());
    addTheory(new EqTheory());
  }
}
