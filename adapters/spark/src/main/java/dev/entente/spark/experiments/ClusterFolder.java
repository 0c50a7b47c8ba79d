package dev.entente.spark.experiments;

import dev.entente.lab.compare.ResultsFolder;
import dev.entente.spark.cluster.ClusterFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * A folder of results on any file system that Spark reads. Object stores cannot append, so a
 * growing file is kept in memory, and is written whole now and then.
 */
final class ClusterFolder implements ResultsFolder {
  private static final long MIN_PAUSE = TimeUnit.SECONDS.toNanos(1);

  /** The pause after a write is at least so many times as long as the write took. */
  private static final int PAUSE_PER_WRITE = 10;

  private final ClusterFiles files;
  private final String location;
  private final LongSupplier nanoClock;
  private final Map<String, ByteArrayOutputStream> growing = new HashMap<>();
  private long nextWrite;

  ClusterFolder(ClusterFiles files, String location, LongSupplier nanoClock) {
    this.files = files;
    this.location = location;
    this.nanoClock = nanoClock;
    nextWrite = nanoClock.getAsLong();
  }

  @Override
  public String locate(String name) {
    return ClusterFiles.within(location, name);
  }

  @Override
  public Optional<byte[]> read(String name) throws IOException {
    return files.readReplaced(locate(name));
  }

  @Override
  public void write(String name, byte[] content) throws IOException {
    files.replace(locate(name), content);
    growing.remove(name);
  }

  @Override
  public void append(String name, byte[] content) throws IOException {
    ByteArrayOutputStream whole = growing.get(name);
    if (whole == null) {
      whole = new ByteArrayOutputStream();
      whole.writeBytes(files.read(locate(name)));
      growing.put(name, whole);
    }
    whole.writeBytes(content);
    long start = nanoClock.getAsLong();
    if (start - nextWrite >= 0) {
      files.replace(locate(name), whole.toByteArray());
      long end = nanoClock.getAsLong();
      nextWrite = end + Math.max(MIN_PAUSE, PAUSE_PER_WRITE * (end - start));
    }
  }
}
