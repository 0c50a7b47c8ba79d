package dev.entente.cli.server;

import java.util.zip.CRC32C;

/** The length and checksum of what a run has written so far, to both of its streams. */
final class OutputMark {
  private final CRC32C checksum = new CRC32C();
  private long length;

  /** The length that a mark's text gives. */
  static long lengthOf(String text) {
    return Long.parseLong(text.substring(0, text.indexOf(':')));
  }

  void advance(byte[] bytes, int offset, int count) {
    checksum.update(bytes, offset, count);
    length += count;
  }

  long length() {
    return length;
  }

  String text() {
    return length + ":" + Long.toHexString(checksum.getValue());
  }
}
