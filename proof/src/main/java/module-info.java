/** Proofs of unsatisfiability. */
module dev.entente.proof {
  requires transitive dev.entente.api;
  requires dev.entente.smtlib;

  exports dev.entente.proof;
  exports dev.entente.proof.interpolation to
      dev.entente.solver;
  exports dev.entente.proof.justifying to
      dev.entente.solver;
  exports dev.entente.proof.refutation to
      dev.entente.lab,
      dev.entente.solver;
}
