/** The engine that searches over values. */
module dev.entente.gdpll {
  requires transitive dev.entente.api;
  requires org.slf4j;

  exports dev.entente.gdpll;

  provides dev.entente.api.Plugin with
      dev.entente.gdpll.GdpllPlugin;
}
