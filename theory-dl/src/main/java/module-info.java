/** Difference logic over the integers and the rationals. */
module dev.entente.theory.dl {
  requires transitive dev.entente.api;

  exports dev.entente.theory.dl;

  provides dev.entente.api.Plugin with
      dev.entente.theory.dl.DlPlugin;
}
