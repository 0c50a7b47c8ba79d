package dev.entente.smtlib.reading;

/** The characters that a symbol may have without bars around it. */
public final class SymbolCharacters {
  /** For each byte, whether it is one of them. */
  static final boolean[] TABLE = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      TABLE[c] = Character.isLetterOrDigit(c) || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0;
    }
  }

  private SymbolCharacters() {}

  /** Whether a character, which is not negative, is one of them. */
  public static boolean includes(int character) {
    return character < TABLE.length && TABLE[character];
  }
}
