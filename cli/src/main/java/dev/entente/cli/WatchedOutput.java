package dev.entente.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, which remembers why it failed. A reader that has closed its pipe wants no more
 * and no complaint; a full disk has lost answers, and must not pass for success.
 */
final class WatchedOutput extends OutputStream {
  private final OutputStream out;
  private @Nullable IOException failure;

  WatchedOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException broken) {
      failure = broken;
      throw broken;
    }
  }

  /** Why output was lost; null if none was, or if its reader left. Only the message tells. */
  @Nullable String loss() {
    if (failure == null) {
      return null;
    }
    String message = String.valueOf(failure.getMessage());
    String words = message.toLowerCase(Locale.ROOT);
    return words.contains("pipe") || words.contains("connection reset") ? null : message;
  }
}
