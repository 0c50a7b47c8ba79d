package dev.entente.smtlib.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Keeps a decoder from blocking on a pipe when a whole command has already arrived. The libraries'
 * decoders wait until they can fill the buffer that they are given. So this stream asks them for
 * only the bytes that are available, or for one byte if none are.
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
