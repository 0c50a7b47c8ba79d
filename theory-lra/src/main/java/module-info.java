/** Linear real arithmetic, by the simplex method. */
module dev.entente.theory.lra {
  requires transitive dev.entente.api;
  requires com.google.common;

  exports dev.entente.theory.lra;
  exports dev.entente.theory.lra.number to
      dev.entente.theory.lia;
  exports dev.entente.theory.lra.simplex to
      dev.entente.theory.lia;

  provides dev.entente.api.Plugin with
      dev.entente.theory.lra.LraPlugin;
}
