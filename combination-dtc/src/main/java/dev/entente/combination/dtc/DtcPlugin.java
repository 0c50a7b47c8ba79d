package dev.entente.combination.dtc;

import dev.entente.api.Plugin;
import dev.entente.combination.dtc.counted.BasicDtc;
import dev.entente.combination.dtc.counted.Strategy1;
import dev.entente.combination.dtc.modelguided.ModelGuidedDtc;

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
