/** Terms, models and the service-provider interfaces of Entente. */
module dev.entente.api {
  requires transitive com.google.guice;
  requires com.google.common;
  // Guice is an automatic module, so it cannot require this itself.
  requires jakarta.inject;
  requires static transitive org.jspecify;

  exports dev.entente.api;
  exports dev.entente.api.contract;
  exports dev.entente.api.engine;
  exports dev.entente.api.kit;
  exports dev.entente.api.option;
  exports dev.entente.api.script;
  exports dev.entente.api.term;
  exports dev.entente.api.theory;
  exports dev.entente.api.internal to
      dev.entente.checker,
      dev.entente.cli,
      dev.entente.combination.chain,
      dev.entente.combination.common,
      dev.entente.combination.dtc,
      dev.entente.combination.no,
      dev.entente.dpll,
      dev.entente.gdpll,
      dev.entente.lab,
      dev.entente.smtlib,
      dev.entente.solver,
      dev.entente.testkit,
      dev.entente.testsupport;

  uses dev.entente.api.internal.ContractChecker;
}
