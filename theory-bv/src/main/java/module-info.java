/** Bit-vectors of fixed width. */
module dev.entente.theory.bv {
  requires transitive dev.entente.api;

  exports dev.entente.theory.bv;

  provides dev.entente.api.Plugin with
      dev.entente.theory.bv.BitVectorPlugin;
}
