package dev.entente.smtlib.reading;

import dev.entente.api.option.Options;
import dev.entente.api.term.Rational;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.input.Encodings;
import dev.entente.smtlib.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Splits a script into tokens, and gives the kind and text of the current token. It extends {@link
 * ByteScanner} rather than holding one, which saves the inner loops an indirection.
 */
final class Lexer extends ByteScanner {
  /** Any numeral of this many digits fits a {@code long}. */
  private static final int LONG_DIGITS = 18;

  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final int MAX_QUOTED_IN_MESSAGE = 40;

  private final NameTable names;
  private final Options options;
  private final int maxDigits;

  private long depth;
  private Token token = Token.END;
  private @Nullable Name name;
  private @Nullable StringBuilder recording;

  Lexer(InputStream input, Options options) {
    this(input, options, new NameTable());
  }

  private Lexer(InputStream input, Options options, NameTable names) {
    super(input, options);
    this.names = names;
    this.options = options;
    maxDigits = Limits.asInt(ReadLimits.DIGITS, options);
  }

  /** A lexer of another text, in which names have the bindings that they have here. */
  Lexer over(String text) {
    return new Lexer(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options, names);
  }

  /** The options that hold the {@link ReadLimits} of this input. */
  Options options() {
    return options;
  }

  /** Moves to the next token, and gives its kind. */
  Token next() {
    int first = skipBlanks();
    markPlace();
    if (first == '(') {
      position++;
      depth++;
      token = Token.OPEN;
    } else if (first == ')') {
      position++;
      depth = Math.max(0, depth - 1);
      token = Token.CLOSE;
    } else if (first >= 0 && SymbolCharacters.includes(first)) {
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

  /**
   * Like {@link #next}, but allocates nothing: a symbol or number is reported as {@link
   * Token#INVALID}.
   */
  void skipToken() {
    int first = skipBlanks();
    if (first == '|') {
      markPlace();
      position++;
      skipQuoted('|');
    } else if (first >= 0 && SymbolCharacters.includes(first)) {
      skipWord();
    } else {
      next();
      return;
    }
    token = Token.INVALID;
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
      throw binaryData(first);
    }
    while (first >= 0x80 && (peek() & 0xc0) == 0x80) {
      position++;
      skipColumn();
    }
    if (Encodings.text(buffer, start, position).equals(BYTE_ORDER_MARK)) {
      skipColumn();
      StringBuilder paused = recording;
      recording = null;
      Token afterMark = next();
      recording = paused;
      return afterMark;
    }
    return Token.INVALID;
  }

  Token token() {
    return token;
  }

  /** How many parentheses are open. */
  long depth() {
    return depth;
  }

  NameTable names() {
    return names;
  }

  /** The current symbol. */
  Name name() {
    return Objects.requireNonNull(name);
  }

  /** Whether the current symbol stands between bars, so that it is no reserved word. */
  boolean isQuoted() {
    return buffer[start] == '|';
  }

  /** Whether the current token is the given reserved word. */
  boolean isWord(String word) {
    return token == Token.SYMBOL && !isQuoted() && name().text.equals(word);
  }

  /** The current token, as written. */
  String text() {
    return token == Token.KEYWORD || token == Token.NUMERAL || token == Token.DECIMAL
        ? new String(buffer, start, position - start, StandardCharsets.ISO_8859_1)
        : Encodings.text(buffer, start, position);
  }

  /** The current token, without the quoting of a string or symbol. */
  String content() {
    if (token == Token.STRING) {
      return Encodings.text(buffer, start + 1, position - 1).replace("\"\"", "\"");
    }
    return token == Token.SYMBOL ? name().text : text();
  }

  /** The value of the current numeral or decimal. */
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

  /**
   * Returns a number's text, or refuses it if it is too long: parsing a number takes quadratic
   * time.
   */
  String withinDigits(String number) {
    if (number.length() - (number.contains(".") ? 1 : 0) > maxDigits) {
      throw ReadFailure.unsupported(
          place(), Limits.exceeded("this number is too long", ReadLimits.DIGITS, maxDigits));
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

  /** A numeric argument of a command, and its place in the script. */
  record Count(Rational value, long place) {
    boolean exceeds(int greatest) {
      return value.compareTo(Rational.of(greatest)) > 0;
    }

    String complaint(int greatest, String role) {
      return role + " can be at most " + greatest + " here, not " + value;
    }

    /** The count, if that is within the bound. */
    int atMost(int greatest, String role) {
      if (exceeds(greatest)) {
        throw ReadFailure.malformed(place, complaint(greatest, role));
      }
      return (int) value.smallNumerator();
    }
  }

  /** Reads a numeral that may be left out, and the closing parenthesis after it. */
  Count optionalCount(int usual) {
    Rational count = Rational.of(usual);
    next();
    long countPlace = place();
    if (token == Token.NUMERAL) {
      count = number();
      expectClose();
    } else if (token != Token.CLOSE) {
      throw unexpected("a numeral");
    }
    return new Count(count, countPlace);
  }

  /** Moves to the next token, which must be a symbol. */
  Name expectName(String description) {
    expect(Token.SYMBOL, description);
    return name();
  }

  /** The error for the current token, where something else was expected. */
  ReadFailure unexpected(String expected) {
    String found = token == Token.END ? "the end of the input" : text();
    if (found.length() > MAX_QUOTED_IN_MESSAGE) {
      found = found.substring(0, MAX_QUOTED_IN_MESSAGE) + "...";
    }
    return ReadFailure.malformed(place(), "expected " + expected + ", but found " + found);
  }

  /** Moves on until only the given number of parentheses is open, or the input ends. */
  void skipTo(long outerDepth) {
    while (depth > outerDepth && token != Token.END) {
      next();
    }
  }

  /** Moves to the last token of the s-expression that starts with the current token. */
  void skipExpression() {
    if (token == Token.OPEN) {
      skipTo(depth - 1);
    }
  }

  /** Starts to keep the tokens, from the current token, with single spaces between them. */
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

  /** Starts to keep the tokens after the current token apart, and gives what was being kept. */
  @Nullable StringBuilder startInnerRecording() {
    StringBuilder outer = recording;
    recording = new StringBuilder();
    return outer;
  }

  /** Gives the tokens that were kept apart, and goes on with the outer recording. */
  String stopInnerRecording(@Nullable StringBuilder outer) {
    String inner = stopRecording();
    recording = outer == null ? null : outer.append(inner.startsWith(")") ? "" : " ").append(inner);
    return inner;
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
