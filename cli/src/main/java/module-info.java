/** The {@code entente} command. */
module dev.entente.cli {
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires transitive dev.entente.lab;
  requires com.google.common;
  requires dev.entente.solver;
  requires dev.entente.z3.dialect;
  requires info.picocli;
  requires jdk.management;
  requires org.slf4j;

  exports dev.entente.cli to
      dev.entente.spark;
  exports dev.entente.cli.commands to
      dev.entente.spark;
  exports dev.entente.cli.console to
      dev.entente.spark;
  exports dev.entente.cli.flags to
      dev.entente.spark;
  exports dev.entente.cli.lab to
      dev.entente.spark;

  opens dev.entente.cli.commands to
      info.picocli;
  opens dev.entente.cli.server to
      info.picocli;
  opens dev.entente.cli.lab to
      info.picocli;

  provides ch.qos.logback.classic.spi.Configurator with
      dev.entente.cli.console.QuietLogback;
}
