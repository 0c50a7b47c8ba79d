/** Theory chains. */
module dev.entente.combination.chain {
  requires transitive dev.entente.api;
  requires dev.entente.checker;

  exports dev.entente.combination.chain;

  provides dev.entente.api.Plugin with
      dev.entente.combination.chain.ChainPlugin;
}
