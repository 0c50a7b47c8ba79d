package dev.entente.api.option;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable set of settings. An option that is not set has its default. */
public final class Options {
  /** The settings in which every option has its default. */
  public static final Options DEFAULTS = new Options(Map.of());

  /** The seed that every random choice derives from. */
  public static final Option<Long> SEED =
      Option.integer(
          "seed",
          0,
          0,
          Long.MAX_VALUE,
          "The seed of all random choices. The same seed gives the same run.");

  private final Map<String, String> settings;

  private Options(Map<String, String> settings) {
    this.settings = settings;
  }

  /**
   * These settings, with one more.
   *
   * @throws OptionException if the value is outside the option's range
   */
  public <T> Options with(Option<T> option, T value) {
    String text = option.format(value);
    return with(option.key(), option.format(option.parse(text)));
  }

  /**
   * These settings, with one more given as text. The key and the value are checked when a solver is
   * made.
   */
  public Options with(String key, String value) {
    Map<String, String> more = new TreeMap<>(settings);
    more.put(key, value);
    return new Options(more);
  }

  /** The value of an option. This parses text, so read each option once. */
  public <T> T get(Option<T> option) {
    String text = settings.get(option.key());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  /** The options that are set, as text, in the order of their keys. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Options other && settings.equals(other.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }

  @Override
  public String toString() {
    return settings.toString();
  }
}
