package dev.entente.cli.console;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, which remembers a failed write so that {@code Main} can report it. A closed pipe
 * is not reported, since the reader just wants no more. Any other failure, such as a full disk, has
 * lost answers and must not pass for success.
 */
public final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private @Nullable IOException failure;

  /** Thrown by a stream that knows that its reader has gone. */
  public static final class ClosedPipe extends IOException {
    private static final long serialVersionUID = 1;
  }

  public StandardOutput(OutputStream out) {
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

  /** Why output was lost; null if none was, or if the reader closed its pipe. */
  public @Nullable String failureToReport() {
    return failure == null
            || failure instanceof ClosedPipe
            || (out instanceof FileOutputStream file && isClosedPipe(file.getChannel()))
        ? null
        : String.valueOf(failure.getMessage());
  }

  /**
   * Java gives the cause of a failed write only in the system's language. But only a pipe, socket
   * or terminal has no position, and such a channel refuses a write only when its other end is
   * gone; when it is merely full, it accepts zero bytes.
   */
  private static boolean isClosedPipe(FileChannel channel) {
    try {
      channel.position();
      return false;
    } catch (IOException notAFile) {
      try {
        channel.write(ByteBuffer.wrap(new byte[] {'\n'}));
        return false;
      } catch (IOException closed) {
        return true;
      }
    }
  }
}
