package dev.entente.optimiser;

import dev.entente.api.Plugin;

/**
 * Contributes the commands {@code minimize}, {@code maximize}, {@code assert-soft} and {@code
 * get-objectives}. An {@link Optimiser} works without it.
 */
public final class OptimiserPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public OptimiserPlugin() {}

  @Override
  protected void configure() {
    addScriptExtension(new OptimisationCommands());
  }
}
