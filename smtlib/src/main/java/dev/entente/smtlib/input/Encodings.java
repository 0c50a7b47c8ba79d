package dev.entente.smtlib.input;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.eclipse.jgit.util.RawParseUtils;

/**
 * Decodes scripts as people save them: compressed or not, in UTF-8, UTF-16 or Latin-1. Libraries
 * recognise the formats. They are shown only the first two bytes, or one token, because a detector
 * that samples the text would keep a client on a pipe waiting.
 */
public final class Encodings {
  private static final int SIGNATURE_BYTES = 2;

  private Encodings() {}

  /** The script without gzip, and converted to UTF-8 if it is in UTF-16. */
  static InputStream decode(InputStream raw, long maxRatio) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(raw, SIGNATURE_BYTES);
    byte[] start = peek(bytes);
    if (start[0] > 0 && start[1] > 0) {
      return bytes; // Two ASCII characters. Loading the libraries would only slow start-up.
    }
    if (GzipCompressorInputStream.matches(start, SIGNATURE_BYTES)) {
      bytes = new PushbackInputStream(GzipInput.of(bytes, maxRatio), SIGNATURE_BYTES);
      start = peek(bytes);
    }
    // A script starts with an ASCII character or a byte-order mark, as JSON does (RFC 4627).
    IOContext unused = new IOContext(null, null, null, null, ContentReference.unknown(), false);
    JsonEncoding encoding =
        new ByteSourceJsonBootstrapper(unused, start, 0, start.length).detectEncoding();
    return encoding == JsonEncoding.UTF8
        ? bytes
        : AvailableInput.asUtf8(new InputStreamReader(bytes, encoding.getJavaName()));
  }

  /** The first two bytes, left unread. Spaces pad them to the four bytes that Jackson expects. */
  private static byte[] peek(PushbackInputStream bytes) throws IOException {
    byte[] start = {' ', ' ', ' ', ' '};
    bytes.unread(start, 0, bytes.readNBytes(start, 0, SIGNATURE_BYTES));
    return start;
  }

  /** The text of a token: UTF-8 if it is valid as such, and otherwise Latin-1. Lines end in LF. */
  public static String text(byte[] bytes, int from, int to) {
    return RawParseUtils.decode(StandardCharsets.ISO_8859_1, bytes, from, to)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
