package dev.entente.api.option;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting, declared once by the component that reads it, with its default, its range and
 * its meaning. Immutable.
 *
 * @param <T> the type of its values
 */
public abstract class Option<T> {
  private final String key;
  private final T defaultValue;
  private final String description;

  private Option(String key, T defaultValue, String description) {
    this.key = key;
    this.defaultValue = defaultValue;
    this.description = description;
  }

  /** An option that is {@code true} or {@code false}. */
  public static Option<Boolean> flag(String key, boolean defaultValue, String description) {
    return new Enumerated<>(key, defaultValue, List.of(true, false), description);
  }

  /** An option that is one of an enum's constants, written in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(
      String key, E defaultValue, String description) {
    List<E> values = List.of(defaultValue.getDeclaringClass().getEnumConstants());
    return new Enumerated<>(key, defaultValue, values, description);
  }

  /** An option that is an integer from {@code least} to {@code greatest}. */
  public static Option<Long> integer(
      String key, long defaultValue, long least, long greatest, String description) {
    return new Option<>(key, defaultValue, description) {
      @Override
      public String range() {
        return "an integer from " + least + (greatest == Long.MAX_VALUE ? "" : " to " + greatest);
      }

      @Override
      public Long parse(String text) {
        try {
          long value = Long.parseLong(text);
          if (value >= least && value <= greatest) {
            return value;
          }
        } catch (NumberFormatException notANumber) {
          throw refusal(text);
        }
        throw refusal(text);
      }
    };
  }

  /** An option that is any text. */
  public static Option<String> text(String key, String defaultValue, String description) {
    return new Text(key, defaultValue, "text", null, description);
  }

  /**
   * An option that is text of a restricted form. A predicate tests the form, and {@code range}
   * describes it to users.
   */
  public static Option<String> text(
      String key,
      String defaultValue,
      String range,
      Predicate<String> accepts,
      String description) {
    return new Text(key, defaultValue, range, accepts, description);
  }

  /** The name by which users set this option. */
  public final String key() {
    return key;
  }

  /** The value when none is set. */
  public final T defaultValue() {
    return defaultValue;
  }

  /** What this option means, in a sentence or two. */
  public final String description() {
    return description;
  }

  /** The values that this option accepts, in words. */
  public abstract String range();

  /**
   * Reads a value.
   *
   * @throws OptionException if the text is outside the range
   */
  public abstract T parse(String text);

  /** Writes a value as {@link #parse} reads it. */
  public final String format(T value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : String.valueOf(value);
  }

  final OptionException refusal(String text) {
    return new OptionException(
        "the option " + key + " must be " + range() + ", not '" + text + "'");
  }

  @Override
  public final String toString() {
    return key;
  }

  private static final class Enumerated<T> extends Option<T> {
    private final List<T> values;

    Enumerated(String key, T defaultValue, List<T> values, String description) {
      super(key, defaultValue, description);
      this.values = values;
    }

    @Override
    public String range() {
      return "one of " + String.join(", ", values.stream().map(this::format).toList());
    }

    @Override
    public T parse(String text) {
      for (T value : values) {
        if (format(value).equals(text)) {
          return value;
        }
      }
      throw refusal(text);
    }
  }

  private static final class Text extends Option<String> {
    private final String range;
    private final @Nullable Predicate<String> accepts;

    Text(
        String key,
        String defaultValue,
        String range,
        @Nullable Predicate<String> accepts,
        String description) {
      super(key, defaultValue, description);
      this.range = range;
      this.accepts = accepts;
    }

    @Override
    public String range() {
      return range;
    }

    @Override
    public String parse(String text) {
      if (accepts != null && !accepts.test(text)) {
        throw refusal(text);
      }
      return text;
    }
  }
}
