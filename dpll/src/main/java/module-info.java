/** The CDCL(T) engine. */
module dev.entente.dpll {
  requires transitive dev.entente.api;
  requires dev.entente.checker; // For Contracts.checked, which loads it as a service.
  requires org.slf4j;

  exports dev.entente.dpll;

  provides dev.entente.api.Plugin with
      dev.entente.dpll.DpllPlugin;
}
