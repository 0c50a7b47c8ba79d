package dev.entente.smtlib.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Asks a stream for only the bytes that are available, or for one byte if none are. The libraries'
 * decoders wait until they can fill the whole buffer, which would hold back a complete command.
 */
class AvailableInput extends FilterInputStream {
  AvailableInput(InputStream decoder) {
    super(decoder);
  }

  /** The characters of a reader, as UTF-8. */
  static InputStream asUtf8(Reader text) throws IOException {
    return new AvailableInput(
        ReaderInputStream.builder().setReader(text).setCharset(StandardCharsets.UTF_8).get());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return in.read(bytes, offset, Math.min(length, Math.max(1, available())));
  }
}
