package dev.entente.smtlib.reading;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns files as people save them into the UTF-8 that the lexer reads. */
final class Encodings {
  private static final int CHUNK = 1 << 14;

  private Encodings() {}

  /**
   * Undoes gzip and UTF-16, which the first two bytes give away. No command is shorter than that,
   * so looking never keeps a client on a pipe waiting.
   */
  static InputStream decode(InputStream raw, long maxRatio) throws IOException {
    return decode(raw, true, maxRatio);
  }

  private static InputStream decode(InputStream raw, boolean mayBeCompressed, long maxRatio)
      throws IOException {
    byte[] head = new byte[CHUNK];
    int size = 0;
    while (size < 2) {
      int count = raw.read(head, size, CHUNK - size);
      if (count < 0) {
        return new ByteArrayInputStream(head, 0, size);
      }
      size += count;
    }
    InputStream input =
        new SequenceInputStream(new ByteArrayInputStream(head, 0, size), new Unclosed(raw));
    int first = head[0] & 0xff;
    int second = head[1] & 0xff;
    if (mayBeCompressed && first == 0x1f && second == 0x8b) {
      return decode(Inflation.of(input, maxRatio), false, maxRatio);
    }
    if ((first == 0xff && second == 0xfe) || (opensScript(first) && second == 0)) {
      return new Transcoder(input, StandardCharsets.UTF_16LE);
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && opensScript(second))) {
      return new Transcoder(input, StandardCharsets.UTF_16BE);
    }
    return input;
  }

  private static boolean opensScript(int character) {
    return "(; \t\r\n".indexOf(character) >= 0;
  }

  /**
   * Quoted text as the script means it: UTF-8 if it is that and else Latin-1, with LF ending lines.
   */
  static String text(byte[] bytes, int from, int to) {
    String text;
    try {
      ByteBuffer encoded = ByteBuffer.wrap(bytes, from, to - from);
      text = StandardCharsets.UTF_8.newDecoder().decode(encoded).toString();
    } catch (CharacterCodingException notUtf8) {
      text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The stream is its owner's to close, but a sequence closes each part that it has read. */
  private static final class Unclosed extends FilterInputStream {
    Unclosed(InputStream input) {
      super(input);
    }

    @Override
    public void close() {}
  }

  /** The UTF-8 of a stream in another encoding. It never waits while it has bytes to give. */
  private static final class Transcoder extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[CHUNK];
    private ByteArrayInputStream encoded = new ByteArrayInputStream(new byte[0]);

    Transcoder(InputStream input, Charset charset) {
      this.reader = new InputStreamReader(input, charset);
    }

    @Override
    public int read() throws IOException {
      refill();
      return encoded.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      refill();
      return encoded.read(bytes, offset, length);
    }

    private void refill() throws IOException {
      if (encoded.available() > 0) {
        return;
      }
      int count = reader.read(characters, 0, CHUNK - 1);
      if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
        count += Math.max(0, reader.read(characters, count, 1));
      }
      String text = new String(characters, 0, Math.max(0, count));
      encoded = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
