package dev.entente.gdpll;

import dev.entente.api.Plugin;

/** Installs the engine {@code gdpll}. */
public final class GdpllPlugin extends Plugin {
  /** For discovery, and for custom assemblies. */
  public GdpllPlugin() {}

  @Override
  protected void configure() {
    addEngine(new Gdpll());
  }
}
