package dev.entente.smtlib.reading;

import dev.entente.smtlib.ReadLimits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Undoes gzip, and fails when the text outgrows {@link ReadLimits#COMPRESSION_RATIO}. */
final class Inflation extends GZIPInputStream {
  /** A short script may be as repetitive as it likes. */
  private static final long FREE_BYTES = 16_000_000;

  private static final int CHUNK = 1 << 12;

  /** The superclass recurses once for each empty member in a row. */
  private static final int MAX_EMPTY_MEMBERS = 500;

  private final Counted compressed;
  private final long maxRatio;
  private long inflated;
  private int emptyMembers;

  private Inflation(Counted compressed, long maxRatio) throws IOException {
    super(compressed, CHUNK);
    this.compressed = compressed;
    this.maxRatio = maxRatio;
  }

  static InputStream of(InputStream compressed, long maxRatio) throws IOException {
    return new Inflation(new Counted(compressed), maxRatio);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    long before = inflated; // At the end of a member, the superclass calls this method again.
    if (++emptyMembers > MAX_EMPTY_MEMBERS) {
      throw new IOException("it has over " + MAX_EMPTY_MEMBERS + " empty gzip members in a row");
    }
    int count = super.read(bytes, offset, length);
    emptyMembers = 0;
    inflated = before + Math.max(0, count);
    if (inflated > FREE_BYTES && inflated / maxRatio > compressed.count) {
      throw new IOException(
          Limit.passed("it is compressed too well", ReadLimits.COMPRESSION_RATIO, maxRatio));
    }
    return count;
  }

  /** Counts the bytes that are read in bulk, which are all but those of headers and trailers. */
  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream input) {
      super(input);
    }

    /** Told that nothing is at hand, the superclass would silently leave the next member unread. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = super.read(bytes, offset, length);
      count += Math.max(0, read);
      return read;
    }
  }
}
