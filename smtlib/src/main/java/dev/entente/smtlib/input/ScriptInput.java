package dev.entente.smtlib.input;

import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;
import java.io.IOException;
import java.io.InputStream;

/**
 * The decoded bytes of a script, up to {@link ReadLimits#INPUT_BYTES}. The count of bytes restarts
 * at each check, so a session on a pipe may last for ever.
 */
public final class ScriptInput {
  private final long maxBytes;
  private final long maxRatio;
  private InputStream input;
  private boolean decoding;
  private long received;
  private long countedFrom;

  public ScriptInput(InputStream input, Options options) {
    this.input = input;
    maxBytes = options.get(ReadLimits.INPUT_BYTES);
    maxRatio = options.get(ReadLimits.COMPRESSION_RATIO);
  }

  /** As {@link InputStream#read(byte[], int, int)}. All bytes within the limit are given first. */
  public int read(byte[] buffer, int offset, int room) throws IOException {
    if (!decoding) {
      decoding = true;
      input = Encodings.decode(input, maxRatio);
    }
    long allowed = maxBytes - (received - countedFrom);
    int count = input.read(buffer, offset, (int) Math.max(1, Math.min(room, allowed)));
    if (count > allowed) {
      throw new IOException(Limits.exceeded("it is too long", ReadLimits.INPUT_BYTES, maxBytes));
    }
    received += Math.max(0, count);
    return count;
  }

  /** How many bytes have been given. */
  public long received() {
    return received;
  }

  /** Lets the limit count from the given offset. */
  public void countFrom(long offset) {
    countedFrom = offset;
  }
}
