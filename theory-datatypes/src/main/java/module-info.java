/** Algebraic datatypes. */
module dev.entente.theory.datatypes {
  requires transitive dev.entente.api;
  requires transitive dev.entente.theory.euf;

  exports dev.entente.theory.datatypes;

  provides dev.entente.api.Plugin with
      dev.entente.theory.datatypes.DatatypesPlugin;
}
