/** What the combinations share. */
module dev.entente.combination.common {
  requires transitive dev.entente.api;
  requires dev.entente.dpll;
  requires org.slf4j;

  exports dev.entente.combination.common;
  exports dev.entente.combination.common.counting to
      dev.entente.combination.dtc,
      dev.entente.combination.no;
  exports dev.entente.combination.common.probing to
      dev.entente.combination.dtc,
      dev.entente.combination.no;
}
