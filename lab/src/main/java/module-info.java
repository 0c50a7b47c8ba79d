/** The experiments behind {@code entente lab}. They are for the command, and no API. */
module dev.entente.lab {
  requires transitive dev.entente;
  requires dev.entente.smtlib;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;

  exports dev.entente.lab to
      dev.entente.cli;
  exports dev.entente.lab.compare to
      dev.entente.cli,
      dev.entente.spark;
  exports dev.entente.lab.experiment to
      dev.entente.cli,
      dev.entente.spark;
  exports dev.entente.lab.generate to
      dev.entente.cli;
  exports dev.entente.lab.paper to
      dev.entente.cli;
  exports dev.entente.lab.purify to
      dev.entente.cli;
  exports dev.entente.lab.replay to
      dev.entente.cli;
  exports dev.entente.lab.text to
      dev.entente.cli;
  exports dev.entente.lab.theorems to
      dev.entente.cli;
  exports dev.entente.lab.trace to
      dev.entente.cli;
  exports dev.entente.lab.tree to
      dev.entente.cli;
}
