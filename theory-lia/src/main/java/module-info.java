/** Linear arithmetic over the integers, and mixed with the reals. */
module dev.entente.theory.lia {
  requires transitive dev.entente.api;
  requires dev.entente.theory.lra;

  exports dev.entente.theory.lia;

  provides dev.entente.api.Plugin with
      dev.entente.theory.lia.LiaPlugin;
}
