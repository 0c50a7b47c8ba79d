/** Z3's additions to SMT-LIB. */
module dev.entente.z3.dialect {
  requires transitive dev.entente.api;
  requires dev.entente.smtlib;
  requires dev.entente.solver;

  exports dev.entente.z3.dialect;
}
