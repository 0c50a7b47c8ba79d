package dev.entente.cli.flags;

import dev.entente.api.option.OptionException;
import dev.entente.z3.dialect.Z3Dialect;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Translates the arguments that only Z3 spells so, such as {@code -T:10} and {@code
 * smt.mbqi=false}, into {@link Flag}s. The arguments of a subcommand stay as they are.
 */
public final class Z3Arguments {
  private static final String DIALECT = "--dialect=z3";

  private Z3Arguments() {}

  /**
   * The same arguments in Entente's spelling.
   *
   * @param calledAs the name by which the command was called; {@code z3} implies Z3's dialect
   */
  public static List<String> translate(List<String> arguments, String calledAs) {
    List<String> translated = new ArrayList<>();
    if (calledAs.equals("z3") || calledAs.startsWith("z3-") || calledAs.startsWith("z3.")) {
      translated.add(DIALECT);
    }
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      Flag flag = Flag.named(argument);
      if (flag != null) {
        translated.add(argument);
        if (flag.takesValue() && rest.hasNext()) {
          translated.add(rest.next());
        }
      } else if (!translateOne(argument, translated)) {
        translated.add(argument);
        if (argument.equals("--")
            || !(argument.startsWith("-") || CommonArguments.isPath(argument))) {
          break;
        }
      }
    }
    while (rest.hasNext()) {
      translated.add(rest.next());
    }
    return translated;
  }

  /** Adds the translation of an argument, and tells whether it is one of Z3's. */
  private static boolean translateOne(String argument, List<String> translated) {
    int equals = argument.indexOf('=');
    if (equals > 0 && !argument.startsWith("-") && isParameter(argument, equals)) {
      translated.addAll(List.of(DIALECT, "--z3-parameter=" + argument));
      return true;
    }
    int colon = argument.indexOf(':');
    String value = argument.substring(colon + 1);
    switch (colon < 0 ? argument : argument.substring(0, colon + 1)) {
      case "-version" -> translated.addAll(List.of(DIALECT, "--version"));
      case "-T:" -> translated.add("--tlimit=" + 1000 * count("-T:", value));
      case "-t:" -> translated.add("--tlimit-per=" + count("-t:", value));
      case "-file:" -> translated.add(value);
      // Z3's log has no counterpart, and only the launcher can size the heap.
      case "-v:", "-memory:" -> count(argument.substring(0, colon + 1), value);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A script such as {@code smt.n=3.smt2} is no parameter. */
  private static boolean isParameter(String argument, int equals) {
    String key = argument.substring(0, equals);
    return !argument.contains(".smt") && !key.contains("/") && Z3Dialect.isParameter(key);
  }

  /** The value of a flag that takes a whole number. */
  static long count(String flag, String text) {
    if (!text.matches("[0-9]{1,15}")) {
      throw new OptionException(flag + " needs a whole number, not '" + text + "'");
    }
    return Long.parseLong(text);
  }
}
