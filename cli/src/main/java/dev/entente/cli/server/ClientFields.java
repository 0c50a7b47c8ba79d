package dev.entente.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Reads what the launcher sends: fields in UTF-8, each ended by a zero byte. Whatever breaks the
 * protocol is an {@link IOException}, so the server treats it as it does a client that has gone.
 */
final class ClientFields {
  /** A pipe holds no more, and the launcher writes no request that would fill one. */
  private static final int MAX_BYTES = 65_536;

  private final InputStream in;
  private int bytesLeft = MAX_BYTES;

  /** The fields of one request or reply. */
  ClientFields(InputStream in) {
    this.in = in;
  }

  String next() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = nextByte(); next != 0; next = nextByte()) {
      bytes.write(next);
    }
    return StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes.toByteArray()))
        .toString();
  }

  private int nextByte() throws IOException {
    if (bytesLeft-- <= 0) {
      throw new ProtocolException("the client has sent more than " + MAX_BYTES + " bytes at once");
    }
    int next = in.read();
    if (next < 0) {
      throw new EOFException("the client has gone");
    }
    return next;
  }

  /** The whole number that a field holds. */
  static long number(String field) throws ProtocolException {
    if (!field.matches("[0-9]{1,18}")) {
      throw new ProtocolException("the client has sent no number where one is due");
    }
    return Long.parseLong(field);
  }
}
