package dev.entente.smtlib.input;

import dev.entente.smtlib.ReadLimits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * The text of a gzip file, within {@link ReadLimits#COMPRESSION_RATIO}. A file is a series of
 * members, each compressed on its own. They are opened one at a time, because the library's own
 * concatenation withholds the end of a member until the next member has arrived.
 */
final class GzipInput extends AvailableInput {
  /** Up to this size, a script may be compressed by any ratio. */
  private static final long UNLIMITED_BYTES = 16_000_000;

  /** This many compressed bytes are taken to hold at least one byte of text. */
  private static final int WORST_COMPRESSION = 8;

  private final InputStream compressed;
  private final long maxRatio;
  private GzipCompressorInputStream member;
  private long sizeOfEarlierMembers;
  private long inflated;

  /** The result of {@link #available}, and how much input had been consumed when it was found. */
  private int estimate;

  private long estimatedAt;

  private GzipInput(InputStream compressed, GzipCompressorInputStream first, long maxRatio) {
    super(first);
    this.compressed = compressed;
    this.maxRatio = maxRatio;
    member = first;
  }

  static InputStream of(InputStream raw, long maxRatio) throws IOException {
    InputStream compressed = new BufferedInputStream(raw);
    return new GzipInput(compressed, new GzipCompressorInputStream(compressed), maxRatio);
  }

  /** A low estimate. It costs a system call, so it is kept until more input has been consumed. */
  @Override
  public int available() throws IOException {
    if (estimatedAt != consumed()) {
      estimatedAt = consumed();
      estimate = compressed.available() / WORST_COMPRESSION;
    }
    return estimate;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    do {
      count = super.read(bytes, offset, length);
    } while (count < 0 && openNextMember());
    inflated += Math.max(0, count);
    if (inflated > UNLIMITED_BYTES && inflated / maxRatio > consumed()) {
      throw new IOException(
          Limits.exceeded("it is compressed too well", ReadLimits.COMPRESSION_RATIO, maxRatio));
    }
    return count;
  }

  private long consumed() {
    return sizeOfEarlierMembers + member.getCompressedCount();
  }

  /** False at the end of the file. Zeros are padding, as they are to the gzip command. */
  private boolean openNextMember() throws IOException {
    int next;
    do {
      compressed.mark(1);
      next = compressed.read();
    } while (next == 0);
    if (next < 0) {
      return false;
    }
    compressed.reset();
    sizeOfEarlierMembers = consumed();
    in = member = new GzipCompressorInputStream(compressed);
    return true;
  }
}
