package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import java.util.Locale;

/**
 * An error in reading: its line and column, its reason, and the kind of fault, which decides how
 * the script continues.
 */
public final class ReadFailure extends EntenteException {
  private static final long serialVersionUID = 1;

  /** The kinds of error. */
  enum Fault {
    /** The command breaks a rule of the language. */
    MALFORMED,
    /** The command may be meaningful, but needs a feature that we lack. */
    UNSUPPORTED,
    /** An unsupported assertion. Without it, a model may be wrong, so sat must become unknown. */
    UNSUPPORTED_CONSTRAINT,
    /**
     * An unsupported recursive definition under {@code :global-declarations}, which no {@code pop}
     * removes.
     */
    UNSUPPORTED_GLOBAL_CONSTRAINT,
    /** Nothing more can be read. */
    FATAL
  }

  private final long place;
  private final String reason;
  private final Fault fault;

  ReadFailure(long place, String reason, Fault fault) {
    super(
        "line "
            + ByteScanner.lineOf(place)
            + " column "
            + ByteScanner.columnOf(place)
            + ": "
            + withVisibleCharacters(reason));
    this.place = place;
    this.reason = withVisibleCharacters(reason);
    this.fault = fault;
  }

  /** Names by its code point each character beyond ASCII that a reader would not see. */
  private static String withVisibleCharacters(String text) {
    StringBuilder visible = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if (character > '~' && isInvisible(character)) {
        visible.append(String.format(Locale.ROOT, "<U+%04X>", character));
      } else {
        visible.appendCodePoint(character);
      }
    }
    return visible.toString();
  }

  private static boolean isInvisible(int character) {
    int type = Character.getType(character);
    return type == Character.FORMAT
        || type == Character.CONTROL
        || Character.isSpaceChar(character)
        || Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(character));
  }

  static ReadFailure malformed(long place, String reason) {
    return new ReadFailure(place, reason, Fault.MALFORMED);
  }

  static ReadFailure unsupported(long place, String reason) {
    return new ReadFailure(place, reason, Fault.UNSUPPORTED);
  }

  /** Gives a place to a refusal that comes from a signature. */
  static ReadFailure at(long place, EntenteException refusal) {
    String reason = String.valueOf(refusal.getMessage());
    return refusal instanceof UnsupportedFeatureException
        ? unsupported(place, reason)
        : malformed(place, reason);
  }

  ReadFailure as(Fault other) {
    return new ReadFailure(place, reason, other);
  }

  Fault fault() {
    return fault;
  }

  /** The line of the fault, counted from 1. */
  public int line() {
    return ByteScanner.lineOf(place);
  }

  /** The column of the fault, in characters and counted from 1. */
  public int column() {
    return ByteScanner.columnOf(place);
  }

  /** The message without the position. */
  public String reason() {
    return reason;
  }

  /**
   * Whether the command is an assertion, or acts as one, and was refused for a feature that we
   * lack. A model of the other assertions then says nothing about the script.
   */
  public boolean losesConstraint() {
    return fault == Fault.UNSUPPORTED_CONSTRAINT || losesGlobalConstraint();
  }

  /** Whether the lost constraint is a global definition, which only {@code reset} takes back. */
  public boolean losesGlobalConstraint() {
    return fault == Fault.UNSUPPORTED_GLOBAL_CONSTRAINT;
  }
}
