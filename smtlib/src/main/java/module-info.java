/** SMT-LIB 2.7 syntax: a reader of scripts and a printer of terms and models. */
module dev.entente.smtlib {
  requires transitive dev.entente.api;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.eclipse.jgit;

  exports dev.entente.smtlib;
  exports dev.entente.smtlib.reading to
      dev.entente.lab,
      dev.entente.solver;
  exports dev.entente.smtlib.writing to
      dev.entente.proof,
      dev.entente.solver;
}
