package dev.entente.smtlib;

import dev.entente.api.option.Option;
import java.util.List;

/**
 * The options that limit the size of what a {@link ScriptReader} accepts. Each default is far above
 * real use, and low enough that a small input cannot fill the heap before the input is refused. A
 * script cannot set them.
 */
public final class ReadLimits {
  /** The most bytes, after decompression, before the first check or between two checks. */
  public static final Option<Long> INPUT_BYTES =
      Option.integer(
          "limit.input-bytes",
          4_000_000_000L,
          1,
          Long.MAX_VALUE,
          "The most bytes of a script, after decompression, before its first check or between two checks.");

  /** The most bytes in one symbol, string or other token. */
  public static final Option<Long> TOKEN_BYTES =
      Option.integer(
          "limit.token-bytes",
          10_000_000,
          100_000,
          1_000_000_000,
          "The most bytes in one symbol, string or other token.");

  /** How many times its own size a compressed script may grow to. */
  public static final Option<Long> COMPRESSION_RATIO =
      Option.integer(
          "limit.compression-ratio",
          200,
          1,
          Long.MAX_VALUE,
          "How many times its own size a compressed script may grow to, once it has passed 16 MB.");

  /** How deeply a term may be nested as it is written. */
  public static final Option<Long> DEPTH =
      Option.integer(
          "limit.depth",
          2_000_000,
          1,
          1_000_000_000,
          "How deeply a term may be nested as it is written. A let counts as one level.");

  /** The most digits in a numeral or decimal. */
  public static final Option<Long> DIGITS =
      Option.integer(
          "limit.digits", 20_000, 20, 100_000, "The most digits in a numeral or decimal.");

  /** The most scopes that may be open. */
  public static final Option<Long> SCOPES =
      Option.integer(
          "limit.scopes",
          1_000_000,
          0,
          1_000_000_000,
          "The most scopes that a script may have open.");

  /** The most terms that the uses of definitions may add to one command. */
  public static final Option<Long> EXPANSION =
      Option.integer(
          "limit.expansion",
          2_000_000,
          0,
          Long.MAX_VALUE,
          "The most terms that uses of define-fun may add to one command, beyond one for each of its bytes.");

  /** The most arguments of one {@code distinct}. */
  public static final Option<Long> DISTINCT =
      Option.integer(
          "limit.distinct", 1_000_000, 2, Integer.MAX_VALUE, "The most arguments of one distinct.");

  /** All the limits. */
  public static final List<Option<?>> ALL =
      List.of(
          INPUT_BYTES, TOKEN_BYTES, COMPRESSION_RATIO, DEPTH, DIGITS, SCOPES, EXPANSION, DISTINCT);

  private ReadLimits() {}
}
