/** SMT-LIB 2.6 syntax: a reader of scripts and a printer of terms and models. */
module dev.entente.smtlib {
  requires transitive dev.entente.api;

  exports dev.entente.smtlib;
  exports dev.entente.smtlib.reading to
      dev.entente.solver;
}
