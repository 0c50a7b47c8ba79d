package dev.entente.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the log to standard error, or nowhere. This must run before anything makes a logger. */
final class Logging {
  private Logging() {}

  /** At verbosity 0, Logback is not even loaded. */
  static void configure(int verbosity) {
    if (verbosity > 0) {
      Logback.start(verbosity);
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }

  private static final class Logback {
    static void start(int verbosity) {
      if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
        return;
      }
      context.reset();
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setContext(context);
      encoder.setPattern("; %6relative ms %logger{0}: %message%n");
      encoder.start();
      ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
      appender.setContext(context);
      appender.setTarget("System.err");
      appender.setEncoder(encoder);
      appender.start();
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(verbosity > 1 ? Level.DEBUG : Level.INFO);
    }
  }
}
