/** Equality with uninterpreted functions. */
module dev.entente.theory.euf {
  requires transitive dev.entente.api;

  exports dev.entente.theory.euf;
  exports dev.entente.theory.euf.egraph to
      dev.entente.theory.arrays;

  provides dev.entente.api.Plugin with
      dev.entente.theory.euf.EufPlugin;
}
