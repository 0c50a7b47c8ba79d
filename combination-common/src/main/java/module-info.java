/** What the combinations share. */
module dev.entente.combination.common {
  requires transitive dev.entente.api;

  exports dev.entente.combination.common.members to
      dev.entente.combination.dtc;
}
