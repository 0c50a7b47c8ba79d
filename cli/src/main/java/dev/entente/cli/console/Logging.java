package dev.entente.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.entente.lab.text.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the log to standard error, or nowhere. Call {@link #configure} before any class creates a
 * logger.
 */
public final class Logging {
  private Logging() {}

  /** At verbosity 0, Logback is not even loaded. */
  public static void configure(int verbosity) {
    if (verbosity > 0) {
      Logback.start(verbosity);
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }

  /**
   * Formats every line of the log as an SMT-LIB comment, even if a quoted symbol holds a line
   * break.
   */
  private static final class Comments extends LayoutBase<ILoggingEvent> {
    private final long start;

    Comments(long start) {
      this.start = start;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
      String logger = event.getLoggerName();
      StringBuilder text =
          new StringBuilder(
              Text.format(
                  "; %6d ms %s: %s%n",
                  event.getTimeStamp() - start,
                  logger.substring(logger.lastIndexOf('.') + 1),
                  Text.visible(event.getFormattedMessage())));
      if (event.getThrowableProxy() != null) {
        ThrowableProxyUtil.asString(event.getThrowableProxy())
            .lines()
            .forEach(line -> text.append(Text.format(";   %s%n", Text.visible(line.strip()))));
      }
      return text.toString();
    }
  }

  /** A class of its own, so that a run without a log loads nothing of Logback. */
  static final class Logback {
    private Logback() {}

    static void start(int verbosity) {
      if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
        context.reset();
        sendToStandardError(context, verbosity > 1 ? Level.TRACE : Level.DEBUG);
      }
    }

    static void sendToStandardError(LoggerContext context, Level level) {
      LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
      encoder.setContext(context);
      encoder.setLayout(new Comments(context.getBirthTime()));
      encoder.start();
      ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
      appender.setContext(context);
      appender.setTarget("System.err");
      appender.setEncoder(encoder);
      appender.start();
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(level);
    }
  }
}
