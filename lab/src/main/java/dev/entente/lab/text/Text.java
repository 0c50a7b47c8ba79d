package dev.entente.lab.text;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Operations on text for output. Most keep a user's symbols from being read as control codes by a
 * terminal, or as markup by a browser.
 */
public final class Text {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private Text() {}

  /**
   * The text on one line, with a visible symbol such as ␊ in the place of each control character.
   */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .map(c -> c < ' ' ? CONTROL_PICTURES + c : Character.isISOControl(c) ? REPLACEMENT : c)
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }

  /** The text as the content of an element or attribute, in HTML or SVG. */
  public static String markup(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(visible(text));
  }

  /** The content of a resource in a class's package. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream resource = owner.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** How many characters a reader sees. */
  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The text, cut to a length with an ellipsis. */
  public static String shortened(String text, int length) {
    return length(text) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** A number with its noun, as in "1 branch" and "2 branches". */
  public static String counted(long number, String one, String several) {
    return number + " " + (number == 1 ? one : several);
  }

  /** Formats numbers the same way in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String format, @Nullable Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
