/** The {@code entente} command. */
module dev.entente.cli {
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires dev.entente.lab;
  requires dev.entente.solver;
  requires info.picocli;
  requires org.slf4j;

  opens dev.entente.cli.commands to
      info.picocli;
  opens dev.entente.cli.lab to
      info.picocli;
}
