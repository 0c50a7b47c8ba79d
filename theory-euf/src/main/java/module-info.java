/** Equality with uninterpreted functions, and the e-graph that other theories extend. */
module dev.entente.theory.euf {
  requires transitive dev.entente.api;

  exports dev.entente.theory.euf;
  exports dev.entente.theory.euf.extension;

  provides dev.entente.api.Plugin with
      dev.entente.theory.euf.EufPlugin;
}
