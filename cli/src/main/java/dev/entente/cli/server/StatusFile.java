package dev.entente.cli.server;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The file that a server keeps locked, and in which it reports for {@code server status}. */
final class StatusFile {
  static final String READY = "ready";

  /** Every report is padded to this length, so that one write replaces the last report. */
  private static final int LENGTH = 256;

  /** A process that only tests the lock holds it for a moment. */
  private static final int LOCK_ATTEMPTS = 10;

  private final RandomAccessFile file;

  private StatusFile(RandomAccessFile file) {
    this.file = file;
  }

  /** Null if another server holds the lock. */
  static @Nullable StatusFile lock(Path path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
      if (file.getChannel().tryLock() != null) {
        file.setLength(0);
        return new StatusFile(file);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
    file.close();
    return null;
  }

  static Properties read(Path path) throws IOException {
    Properties report = new Properties();
    report.load(new StringReader(Files.readString(path)));
    return report;
  }

  void write(String report) {
    try {
      file.seek(0);
      file.write((report + " ".repeat(LENGTH - report.length())).getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      // The server has retired, or the disk is full. No run depends on the report.
    }
  }

  /** Lets another server start. */
  void unlock() throws IOException {
    file.setLength(0);
    file.close();
  }
}
