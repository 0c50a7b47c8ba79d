package dev.entente.examples.sets;

import dev.entente.api.Plugin;

/** Adds the theory to a solver. */
public final class SetsPlugin extends Plugin {
  @Override
  protected void configure() {
    addTheory(new SetTheory());
  }
}
