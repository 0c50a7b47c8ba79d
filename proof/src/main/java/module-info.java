/** Proofs of unsatisfiability. */
module dev.entente.proof {
  requires transitive dev.entente.api;

  exports dev.entente.proof.refutation to
      dev.entente.lab,
      dev.entente.solver;
}
