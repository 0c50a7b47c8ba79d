package dev.entente.examples.order;

import dev.entente.api.Plugin;

/** Adds the theory to a solver. */
public final class OrderPlugin extends Plugin {
  @Override
  protected void configure() {
    addTheory(new OrderTheory());
  }
}
