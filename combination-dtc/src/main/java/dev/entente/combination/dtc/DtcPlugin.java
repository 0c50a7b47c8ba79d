package dev.entente.combination.dtc;

import dev.entente.api.Plugin;

/** Installs the combinations {@code dtc}, {@code dtc-strategy1} and {@code dtc-basic}. */
public final class DtcPlugin extends Plugin {
  /** For discovery, and for custom assemblies. */
  public DtcPlugin() {}

  @Override
  protected void configure() {
    addCombination(new ModelGuidedDtc());
    addCombination(new Strategy1());
    addCombination(new BasicDtc());
  }
}
