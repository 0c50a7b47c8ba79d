package dev.entente.combination.chain;

import dev.entente.api.Plugin;

/** Contributes {@link Chains}, and with it the meaning of the option {@code chain}. */
public final class ChainPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public ChainPlugin() {}

  @Override
  protected void configure() {
    addChainFactory(new Chains());
  }
}
