package dev.entente.smtlib;

import dev.entente.api.option.Options;
import dev.entente.api.term.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts bytes into tokens. It asks its stream for more only when the token at hand needs more, so a
 * command is complete as soon as its last parenthesis has arrived.
 *
 * <p>Invariant: {@code buffer[limit]} is 0, which belongs to no token. The inner loops stop at it,
 * and so need no test for the end of the buffer.
 */
final class Lexer {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Any numeral of this many digits fits a {@code long}. */
  private static final int LONG_DIGITS = 18;

  /** Some editors of DOS and Windows end a file with this. */
  private static final int END_OF_FILE_MARK = 0x1a;

  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final int MAX_QUOTED_IN_MESSAGE = 40;

  /** Columns stop growing at about this, short of an overflow. */
  private static final int LAST_COLUMN = 1 << 30;

  private static final boolean[] IN_SYMBOL = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      IN_SYMBOL[c] = Character.isLetterOrDigit(c) || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0;
    }
  }

  private final NameTable names = new NameTable();
  private final Options options;
  private final Source source;
  private final int maxTokenBytes;
  private final int maxDigits;
  private boolean ended;

  private byte[] buffer = new byte[BUFFER_SIZE + 1];
  private int position;
  private int limit;
  private int line = 1;

  /** Where the line starts in the buffer, moved right by the extra bytes of wide characters. */
  private int lineStart;

  /** The position after the CR that ended the last line; negative if there is none. */
  private int afterReturn = -1;

  private long depth;
  private Token token = Token.END;
  private int start;
  private long place;
  private @Nullable Name name;
  private @Nullable StringBuilder recording;

  Lexer(InputStream input, Options options) {
    this.options = options;
    source = new Source(input, options);
    maxTokenBytes = ReadLimits.small(ReadLimits.TOKEN_BYTES, options);
    maxDigits = ReadLimits.small(ReadLimits.DIGITS, options);
  }

  /** The options that hold the {@link ReadLimits} of this input. */
  Options options() {
    return options;
  }

  /** How many bytes lie before the next token. */
  long offset() {
    return source.received() - (limit - position);
  }

  /** Lets {@link ReadLimits#INPUT_BYTES} count from here. */
  void restartByteCount() {
    source.countFrom(offset());
  }

  static boolean isSymbolCharacter(int character) {
    return character < IN_SYMBOL.length && IN_SYMBOL[character];
  }

  static int lineOf(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  static int columnOf(long place) {
    return (int) place;
  }

  /** Moves to the next token, and gives its kind. */
  Token next() {
    int first = skipBlanks();
    place = (long) line << Integer.SIZE | (start - lineStart + 1);
    if (first == '(') {
      position++;
      depth++;
      token = Token.OPEN;
    } else if (first == ')') {
      position++;
      depth = Math.max(0, depth - 1);
      token = Token.CLOSE;
    } else if (first >= 0 && IN_SYMBOL[first]) {
      skipWord();
      token = first >= '0' && first <= '9' ? numberKind() : symbol(start, position);
    } else {
      token = first < 0 ? Token.END : rareToken(first);
    }
    if (recording != null) {
      record(recording);
    }
    return token;
  }

  /** Like {@link #next}, but takes no memory: a word or symbol passes as {@link Token#INVALID}. */
  void pass() {
    int first = skipBlanks();
    if (first == '|') {
      place = here();
      position++;
      skipQuoted('|');
    } else if (first >= 0 && IN_SYMBOL[first]) {
      skipWord();
    } else {
      next();
      return;
    }
    token = Token.INVALID;
  }

  /** Stops at the first byte of a token and gives it, or -1 at the end. */
  private int skipBlanks() {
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

  private void skipWord() {
    do {
      byte[] bytes = buffer;
      int i = position;
      while (IN_SYMBOL[bytes[i] & 0xff]) {
        i++;
      }
      position = i;
    } while (position == limit && fill());
  }

  private Token symbol(int from, int to) {
    name = names.intern(buffer, from, to);
    return Token.SYMBOL;
  }

  private Token numberKind() {
    Token kind = Token.NUMERAL;
    for (int i = start; i < position; i++) {
      if (buffer[i] == '.' && kind == Token.NUMERAL && i + 1 < position) {
        kind = Token.DECIMAL;
      } else if (buffer[i] < '0' || buffer[i] > '9') {
        return Token.INVALID;
      }
    }
    return kind;
  }

  private Token rareToken(int first) {
    position++;
    switch (first) {
      case '|' -> {
        if (skipQuoted('|')) {
          return symbol(start + 1, position - 1);
        }
        name = names.intern(Encodings.text(buffer, start + 1, position - 1));
        return Token.SYMBOL;
      }
      case '"' -> {
        skipQuoted('"');
        while (peek() == '"') {
          position++;
          skipQuoted('"');
        }
        return Token.STRING;
      }
      case ':' -> {
        skipWord();
        return position - start > 1 ? Token.KEYWORD : Token.INVALID;
      }
      case '#' -> {
        int radix = peek();
        skipWord();
        return radix == 'b' || radix == 'x' ? Token.BITS : Token.INVALID;
      }
      default -> {
        return strayCharacter(first);
      }
    }
  }

  private Token strayCharacter(int first) {
    if (first < ' ' || first == 0x7f) {
      throw binaryData();
    }
    while (first >= 0x80 && (peek() & 0xc0) == 0x80) {
      position++;
      lineStart++;
    }
    if (Encodings.text(buffer, start, position).equals(BYTE_ORDER_MARK)) {
      lineStart++;
      StringBuilder paused = recording;
      recording = null;
      Token afterMark = next();
      recording = paused;
      return afterMark;
    }
    return Token.INVALID;
  }

  /** Moves past the closing quote, and tells whether all before it was ASCII without a CR. */
  private boolean skipQuoted(char quote) {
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

  private int peek() {
    return position < limit || fill() ? buffer[position] & 0xff : -1;
  }

  /** Reads more, keeping the token at hand. False at the end of the input. */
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
          place, ReadLimits.passed("this token is too long", ReadLimits.TOKEN_BYTES, maxTokenBytes));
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
      return source.read(buffer, limit, buffer.length - 1 - limit);
    } catch (IOException failure) {
      String cause = Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
      throw fatal(here(), "the input cannot be read: " + cause);
    } catch (OutOfMemoryError exhausted) {
      throw fatal(here(), "the input cannot be read: out of memory");
    }
  }

  private static ReadException fatal(long place, String reason) {
    return new ReadException(place, reason, ReadException.Fault.FATAL);
  }

  ReadException binaryData() {
    return fatal(place, "the input is binary data, not SMT-LIB text");
  }

  /** Whether the bytes at hand include a NUL, as those of almost any binary file do. */
  boolean seesBinaryData() {
    for (int i = position; i < limit; i++) {
      if (buffer[i] == 0) {
        return true;
      }
    }
    return false;
  }

  Token token() {
    return token;
  }

  /** The line and column of the token at hand, packed. */
  long place() {
    return place;
  }

  /** How many parentheses are open. */
  long depth() {
    return depth;
  }

  NameTable names() {
    return names;
  }

  /** The symbol at hand. */
  Name name() {
    return Objects.requireNonNull(name);
  }

  /** Whether the symbol at hand stands between bars, so that it is no reserved word. */
  boolean isQuoted() {
    return buffer[start] == '|';
  }

  /** Whether the token at hand is the given reserved word. */
  boolean isWord(String word) {
    return token == Token.SYMBOL && !isQuoted() && name().text.equals(word);
  }

  /** The token at hand, as written. */
  String text() {
    return token == Token.KEYWORD || token == Token.NUMERAL || token == Token.DECIMAL
        ? new String(buffer, start, position - start, StandardCharsets.ISO_8859_1)
        : Encodings.text(buffer, start, position);
  }

  /** The token at hand, without the quoting of a string or symbol. */
  String content() {
    if (token == Token.STRING) {
      return Encodings.text(buffer, start + 1, position - 1).replace("\"\"", "\"");
    }
    return token == Token.SYMBOL ? name().text : text();
  }

  /** The value of the numeral or decimal at hand. */
  Rational number() {
    if (token == Token.DECIMAL || position - start > LONG_DIGITS) {
      return Rational.parse(withinDigits(text()));
    }
    long value = 0;
    for (int i = start; i < position; i++) {
      value = 10 * value + (buffer[i] - '0');
    }
    return Rational.of(value);
  }

  /** The text of a number, unless it is too long: reading one takes quadratic time. */
  String withinDigits(String number) {
    if (number.length() - (number.contains(".") ? 1 : 0) > maxDigits) {
      throw ReadException.unsupported(
          place, ReadLimits.passed("this number is too long", ReadLimits.DIGITS, maxDigits));
    }
    return number;
  }

  /** Moves to the next token, which must be of the given kind. */
  void expect(Token wanted, String description) {
    if (next() != wanted) {
      throw unexpected(description);
    }
  }

  void expectClose() {
    expect(Token.CLOSE, ")");
  }

  /**
   * Reads a numeral that may be left out, and the closing parenthesis after it.
   *
   * @param remark what to add to the complaint about one that is too great
   */
  int optionalCount(int usual, int greatest, String role, String remark) {
    Rational count = Rational.of(usual);
    next();
    long countPlace = place;
    if (token == Token.NUMERAL) {
      count = number();
      expectClose();
    } else if (token != Token.CLOSE) {
      throw unexpected("a numeral");
    }
    if (count.compareTo(Rational.of(greatest)) > 0) {
      throw ReadException.malformed(
          countPlace, role + " can be at most " + greatest + " here, not " + count + remark);
    }
    return (int) count.smallNumerator();
  }

  /** Moves to the next token, which must be a symbol. */
  Name expectName(String description) {
    expect(Token.SYMBOL, description);
    return name();
  }

  /** The error for the token at hand, where something else was expected. */
  ReadException unexpected(String expected) {
    String found = token == Token.END ? "the end of the input" : text();
    if (found.length() > MAX_QUOTED_IN_MESSAGE) {
      found = found.substring(0, MAX_QUOTED_IN_MESSAGE) + "...";
    }
    return ReadException.malformed(place, "expected " + expected + ", but found " + found);
  }

  /** Moves on until only the given number of parentheses is open, or the input ends. */
  void skipTo(long outerDepth) {
    while (depth > outerDepth && token != Token.END) {
      next();
    }
  }

  /** Moves to the last token of the s-expression that starts with the token at hand. */
  void skipExpression() {
    if (token == Token.OPEN) {
      skipTo(depth - 1);
    }
  }

  /** Starts to keep the tokens, from the one at hand, with single spaces between them. */
  void startRecording() {
    recording = new StringBuilder();
    record(recording);
  }

  /** The tokens that were kept; empty if none were. */
  String stopRecording() {
    String recorded = recording == null ? "" : recording.toString();
    recording = null;
    return recorded;
  }

  void dropRecording() {
    recording = null;
  }

  private void record(StringBuilder text) {
    if (token != Token.CLOSE && !text.isEmpty() && text.charAt(text.length() - 1) != '(') {
      text.append(' ');
    }
    text.append(token == Token.OPEN ? "(" : token == Token.CLOSE ? ")" : text());
  }
}
