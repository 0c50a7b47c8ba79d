package dev.entente.combination.dtc;

import dev.entente.api.Plugin;

/** Installs Delayed Theory Combination. */
public final class DtcPlugin extends Plugin {
  /** For discovery, and for custom assemblies. */
  public DtcPlugin() {}

  @Override
  protected void configure() {
    addCombination(new ModelGuidedDtc());
  }
}
