package dev.entente.smtlib.reading;

import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.input.Limits;
import dev.entente.smtlib.input.ScriptInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/**
 * The lexer's buffer. It holds the bytes of the current token, and counts lines and columns. It
 * reads more input only when that token needs more, so a command is complete as soon as its last
 * parenthesis has arrived.
 *
 * <p>Invariant: {@code buffer[limit]} is 0, which belongs to no token. The inner loops stop at it,
 * and so need no test for the end of the buffer.
 */
abstract class ByteScanner {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Some editors of DOS and Windows end a file with this. */
  private static final int END_OF_FILE_MARK = 0x1a;

  /** Columns stop growing at about this, short of an overflow. */
  private static final int LAST_COLUMN = 1 << 30;

  private final ScriptInput script;
  private final int maxTokenBytes;
  private boolean ended;

  /** The current token is from {@link #start} up to {@link #position}. Reading may move it. */
  byte[] buffer = new byte[BUFFER_SIZE + 1];

  int start;
  int position;
  private int limit;
  private int line = 1;

  /** Where the line starts in the buffer, moved right by the extra bytes of wide characters. */
  private int lineStart;

  /** The position after the CR that ended the last line; negative if there is none. */
  private int afterReturn = -1;

  private long place;

  ByteScanner(InputStream input, Options options) {
    script = new ScriptInput(input, options);
    maxTokenBytes = Limits.asInt(ReadLimits.TOKEN_BYTES, options);
  }

  /** How many bytes lie before the next token. */
  final long offset() {
    return script.received() - (limit - position);
  }

  /** Lets {@link ReadLimits#INPUT_BYTES} count from here. */
  final void restartByteCount() {
    script.countFrom(offset());
  }

  /** The current token's <i>place</i>: its line and column, packed into one number. */
  final long place() {
    return place;
  }

  static int lineOf(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  static int columnOf(long place) {
    return (int) place;
  }

  /** Notes where the current token starts. */
  final void markPlace() {
    place = (long) line << Integer.SIZE | (start - lineStart + 1);
  }

  /** Leaves one byte out of the count of columns, such as the second byte of a character. */
  final void skipColumn() {
    lineStart++;
  }

  /** Stops at the first byte of a token and gives it, or -1 at the end. */
  final int skipBlanks() {
    while (true) {
      int c = buffer[position] & 0xff;
      if (c > ' ' && c != ';') {
        start = position;
        return c;
      } else if (c == ' ' || c == '\t' || c == '\f' || c == END_OF_FILE_MARK) {
        position++;
      } else if (c == '\n' || c == '\r') {
        position++;
        endLine(c);
      } else if (c == ';') {
        skipComment();
      } else {
        start = position;
        if (position < limit) {
          return c;
        } else if (!fill()) {
          return -1;
        }
      }
    }
  }

  /** Counts the CR or LF that was just passed, unless it is the second half of a CRLF. */
  private void endLine(int c) {
    if (c == '\r' || position - 1 != afterReturn) {
      line++;
    }
    afterReturn = c == '\r' ? position : -1;
    lineStart = position;
  }

  private void skipComment() {
    do {
      while (position < limit) {
        if (buffer[position] == '\n' || buffer[position] == '\r') {
          return;
        }
        position++;
      }
      start = position;
    } while (fill());
  }

  /** Moves past the characters that a plain symbol may have. */
  final void skipWord() {
    do {
      byte[] bytes = buffer;
      int i = position;
      while (SymbolCharacters.TABLE[bytes[i] & 0xff]) {
        i++;
      }
      position = i;
    } while (position == limit && fill());
  }

  /** Moves past the closing quote, and tells whether all before it was ASCII without a CR. */
  final boolean skipQuoted(char quote) {
    boolean plain = true;
    for (int c = peek(); c != quote; c = peek()) {
      if (c < 0) {
        throw fatal(place, "the input ends before this " + quote + " is closed");
      }
      position++;
      plain &= c < 0x80 && c != '\r';
      if (c == '\n' || c == '\r') {
        endLine(c);
      } else if ((c & 0xc0) == 0x80) {
        lineStart++;
      }
    }
    position++;
    return plain;
  }

  /** The next byte, or -1 at the end. */
  final int peek() {
    return position < limit || fill() ? buffer[position] & 0xff : -1;
  }

  /** Reads more, keeping the current token. False at the end of the input. */
  private boolean fill() {
    if (ended) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, limit - start);
      position -= start;
      limit -= start;
      lineStart = Math.max(-LAST_COLUMN, lineStart - start);
      afterReturn = Math.max(-1, afterReturn - start);
      start = 0;
    } else if (limit == buffer.length - 1) {
      growBuffer();
    }
    int count = read();
    ended = count < 0;
    limit += Math.max(0, count);
    buffer[limit] = 0;
    return !ended;
  }

  /** A failure here is fatal, since it leaves us in the middle of a token. */
  private void growBuffer() {
    if (limit > maxTokenBytes) {
      throw fatal(
          place, Limits.exceeded("this token is too long", ReadLimits.TOKEN_BYTES, maxTokenBytes));
    }
    try {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, maxTokenBytes + 1) + 1);
    } catch (OutOfMemoryError exhausted) {
      throw fatal(place, "there is no memory left for this token");
    }
  }

  private long here() {
    return (long) line << Integer.SIZE | (position - lineStart + 1);
  }

  private int read() {
    try {
      return script.read(buffer, limit, buffer.length - 1 - limit);
    } catch (IOException failure) {
      String cause = Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
      throw fatal(here(), "the input cannot be read: " + cause);
    } catch (OutOfMemoryError exhausted) {
      throw fatal(here(), "the input cannot be read: out of memory");
    }
  }

  private static ReadFailure fatal(long place, String reason) {
    return new ReadFailure(place, reason, ReadFailure.Fault.FATAL);
  }

  final ReadFailure binaryData(int character) {
    String codePoint = String.format(Locale.ROOT, "U+%04X", character);
    return fatal(place, "the input is binary data, not SMT-LIB text: it holds " + codePoint);
  }

  /** Whether the buffered bytes include a NUL, as those of almost any binary file do. */
  final boolean seesBinaryData() {
    for (int i = position; i < limit; i++) {
      if (buffer[i] == 0) {
        return true;
      }
    }
    return false;
  }
}
