package dev.entente.solver.assembly;

import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import java.util.Collection;
import java.util.Locale;

/** The error for a key that no option has. It suggests the option that was probably meant. */
public final class UnknownOption {
  /** A key is taken for a misspelling if at most one in so many of its characters is wrong. */
  private static final int CHARACTERS_PER_EDIT = 3;

  /** No key is this long, and comparing takes time in proportion to the length. */
  private static final int LONGEST_COMPARED = 200;

  private UnknownOption() {}

  /** The error, with the nearest of the known keys if one is near enough. */
  public static OptionException error(String key, Collection<Option<?>> known) {
    String given = key.toLowerCase(Locale.ROOT).replace('_', '-');
    String suggestion = "";
    int least = given.length() > LONGEST_COMPARED ? 0 : given.length() / CHARACTERS_PER_EDIT + 1;
    for (Option<?> option : known) {
      int distance = least == 0 ? 0 : distance(given, option.key());
      if (distance < least) {
        least = distance;
        suggestion = "; did you mean " + option.key() + "?";
      }
    }
    return new OptionException("there is no option " + key + suggestion);
  }

  /** Leaving out the component's name, as in {@code dpll.}, or the last word counts as one edit. */
  private static int distance(String given, String key) {
    String withoutComponent = key.substring(key.indexOf('.') + 1);
    String withoutLastWord = key.contains("-") ? key.substring(0, key.lastIndexOf('-')) : key;
    return Math.min(
        edits(given, key),
        1 + Math.min(edits(given, withoutComponent), edits(given, withoutLastWord)));
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int edits(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}
