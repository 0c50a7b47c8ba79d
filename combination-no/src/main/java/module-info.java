/** The Nelson-Oppen combination. */
module dev.entente.combination.no {
  requires transitive dev.entente.api;
  requires dev.entente.combination.common;

  exports dev.entente.combination.no;

  provides dev.entente.api.Plugin with
      dev.entente.combination.no.NelsonOppenPlugin;
}
