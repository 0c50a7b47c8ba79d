package dev.entente.cli.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads any bytes as all that a client sends to the server: a request, and then replies. Nothing is
 * run or obeyed. The only exception allowed is the one that makes the server drop the client.
 */
public final class RequestFuzzer {
  /** Stands for the server's JVM, which a request must name. Any file that exists will do. */
  static final Path JAVA = Path.of("/");

  private RequestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] sent) {
    InputStream client = new ByteArrayInputStream(sent);
    try {
      Request request = Request.read(client, JAVA, "");
      if (request != null && request.processorSeconds() < 0) {
        throw new AssertionError("a negative limit on time was accepted: " + request);
      }
      while (request != null) {
        Reply.read(client);
      }
    } catch (IOException dropped) {
      // Every input ends so, at its last byte if not before.
    }
  }
}
