/** Extensional arrays. */
module dev.entente.theory.arrays {
  requires transitive dev.entente.api;
  requires transitive dev.entente.theory.euf;

  exports dev.entente.theory.arrays;

  provides dev.entente.api.Plugin with
      dev.entente.theory.arrays.ArraysPlugin;
}
