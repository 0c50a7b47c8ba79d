package dev.entente.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Logback's default for a program that has the command's JAR on its class path: warnings only, on
 * standard error. Logback's own default would write debug lines to standard output. The program's
 * {@code logback.xml} goes first, if it has one.
 */
public final class QuietLogback extends ContextAwareBase implements Configurator {
  @Override
  public ExecutionStatus configure(LoggerContext context) {
    DefaultJoranConfigurator fromFile = new DefaultJoranConfigurator();
    fromFile.setContext(context);
    if (fromFile.configure(context) != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
      Logging.Logback.sendToStandardError(context, Level.WARN);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
