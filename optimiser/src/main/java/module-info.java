/** Objectives and soft constraints. */
module dev.entente.optimiser {
  requires transitive dev.entente.solver;
  requires dev.entente.smtlib;

  exports dev.entente.optimiser;

  provides dev.entente.api.Plugin with
      dev.entente.optimiser.OptimiserPlugin;
}
