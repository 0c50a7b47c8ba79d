package dev.entente.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * A client's standard input, which a {@code cat} of the client's copies into a named pipe. What has
 * been read is kept in a journal, so that the run can move to a JVM of its own and start again.
 */
final class ClientInput extends InputStream {
  /** A run with more input than this cannot move. */
  private static final int LONGEST_JOURNAL = 16 << 20;

  /** Keeps the pipe from ending before the client has opened it. */
  private final RandomAccessFile placeholder;

  private final FileChannel pipe;
  private volatile @Nullable ByteArrayOutputStream journal = new ByteArrayOutputStream();
  private volatile @Nullable ProcessHandle relay;

  ClientInput(File pipe) throws IOException {
    placeholder = Slot.openWithoutWaiting(pipe);
    this.pipe = FileChannel.open(pipe.toPath());
  }

  /** The client has started its {@code cat}. A handle is safe from the reuse of process ids. */
  void relayedBy(long processId) throws IOException {
    relay = ProcessHandle.of(processId).orElse(null);
    placeholder.close();
  }

  /** Ends the {@code cat}, which would otherwise wait for more input after its client has gone. */
  void endRelay() {
    ProcessHandle process = relay;
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    int count = pipe.read(ByteBuffer.wrap(bytes, offset, length));
    ByteArrayOutputStream kept = journal;
    if (kept != null && count > 0) {
      kept.write(bytes, offset, count);
      journal = kept.size() > LONGEST_JOURNAL ? null : kept;
    }
    return count;
  }

  boolean hasJournal() {
    return journal != null;
  }

  /** Stops reading, and saves all that was read. The rest stays in the pipe. */
  void saveJournal(File file) throws IOException {
    close();
    synchronized (this) { // Waits for a read that has just received its bytes.
      ByteArrayOutputStream kept = journal;
      if (kept == null) {
        throw new IOException("the input was too long to keep");
      }
      try (OutputStream out = new FileOutputStream(file)) {
        kept.writeTo(out);
      }
    }
  }

  /** Also wakes a thread that is waiting for input. */
  @Override
  public void close() throws IOException {
    try (placeholder) {
      pipe.close();
    }
  }
}
