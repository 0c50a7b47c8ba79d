/** Delayed Theory Combination. */
module dev.entente.combination.dtc {
  requires transitive dev.entente.api;
  requires dev.entente.combination.common;
  requires org.slf4j;

  exports dev.entente.combination.dtc;

  provides dev.entente.api.Plugin with
      dev.entente.combination.dtc.DtcPlugin;
}
