/** Solvers, assembled from whatever plugins are installed. */
module dev.entente.solver {
  requires transitive dev.entente.api;
  requires org.slf4j;

  exports dev.entente.solver;

  uses dev.entente.api.Plugin;
}
