package dev.entente.cli.server;

import java.io.IOException;
import java.io.InputStream;

/** What the launcher answers to a message of the server. */
sealed interface Reply {
  /** What came of writing a text. */
  enum Output implements Reply {
    WRITTEN,
    /** The reader of the launcher's output has gone. */
    CLOSED,
    FAILED
  }

  /** The launcher has started the {@code cat} that relays its standard input. */
  record Relay(long processId) implements Reply {}

  static Reply read(InputStream in) throws IOException {
    String field = new ClientFields(in).next();
    return switch (field) {
      case "written" -> Output.WRITTEN;
      case "closed" -> Output.CLOSED;
      case "failed" -> Output.FAILED;
      default -> new Relay(ClientFields.number(field));
    };
  }
}
