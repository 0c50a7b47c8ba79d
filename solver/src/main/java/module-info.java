/** Solvers, assembled from whatever plugins are installed. */
module dev.entente.solver {
  requires transitive dev.entente.api;
  requires dev.entente.checker; // For Contracts.checked, which loads it as a service.
  requires transitive dev.entente.proof;
  requires dev.entente.smtlib;
  requires org.slf4j;

  exports dev.entente.solver;
  exports dev.entente.solver.script;
  exports dev.entente.solver.limits to
      dev.entente.cli;
  exports dev.entente.solver.series to
      dev.entente.optimiser;

  uses dev.entente.api.Plugin;
}
