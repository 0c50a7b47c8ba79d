package dev.entente.examples.lists;

import dev.entente.api.Plugin;

/** Adds the theory to a solver. */
public final class ListsPlugin extends Plugin {
  @Override
  protected void configure() {
    addTheory(new ListTheory());
  }
}
