package dev.entente.theory.arrays;

import dev.entente.api.Plugin;

/** Contributes {@link ArraysTheory}. */
public final class ArraysPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public ArraysPlugin() {}

  @Override
  protected void configure() {
    addTheory(new ArraysTheory());
  }
}
