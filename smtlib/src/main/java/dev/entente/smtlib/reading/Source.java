package dev.entente.smtlib.reading;

import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;
import java.io.IOException;
import java.io.InputStream;

/**
 * The bytes of a script: decoded, counted, and cut off at {@link ReadLimits#INPUT_BYTES}. The count
 * starts afresh at each check, so a session on a pipe may last for ever.
 */
final class Source {
  private final long maxBytes;
  private final long maxRatio;
  private InputStream input;
  private boolean decoding;
  private long received;
  private long countedFrom;

  Source(InputStream input, Options options) {
    this.input = input;
    maxBytes = options.get(ReadLimits.INPUT_BYTES);
    maxRatio = options.get(ReadLimits.COMPRESSION_RATIO);
  }

  /** As {@link InputStream#read(byte[], int, int)}. All bytes within the limit are given first. */
  int read(byte[] buffer, int offset, int room) throws IOException {
    if (!decoding) {
      decoding = true;
      input = Encodings.decode(input, maxRatio);
    }
    long allowed = maxBytes - (received - countedFrom);
    int count = input.read(buffer, offset, (int) Math.max(1, Math.min(room, allowed)));
    if (count > allowed) {
      throw new IOException(Limit.passed("it is too long", ReadLimits.INPUT_BYTES, maxBytes));
    }
    received += Math.max(0, count);
    return count;
  }

  /** How many bytes have been given. */
  long received() {
    return received;
  }

  /** Lets the limit count from the given offset. */
  void countFrom(long offset) {
    countedFrom = offset;
  }
}
