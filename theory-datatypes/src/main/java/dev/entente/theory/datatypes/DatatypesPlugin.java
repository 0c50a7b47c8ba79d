package dev.entente.theory.datatypes;

import dev.entente.api.Plugin;

/** Contributes {@link DatatypesTheory}, and the commands that declare datatypes. */
public final class DatatypesPlugin extends Plugin {
  /** For the service loader, and for custom assemblies. */
  public DatatypesPlugin() {}

  @Override
  protected void configure() {
    addTheory(new DatatypesTheory());
    addScriptExtension(DatatypeSignature.INSTANCE);
  }
}
