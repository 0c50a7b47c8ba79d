package dev.entente.lab.experiment;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * One line of an experiment's table of results: one check of one script under one configuration.
 *
 * @param key what was run
 * @param answer sat, unsat, unknown or error
 * @param note why it is unknown, or what the error was
 * @param seconds the time of asserting and checking
 * @param counts the solver's counters, and the branches, deductions and interface size, by column
 * @param origin the family, seed and parameters of a generated script, by column; empty for a file
 */
public record Row(
    Key key,
    String answer,
    String note,
    double seconds,
    Map<String, Long> counts,
    Map<String, String> origin)
    implements Serializable {
  /** The answer of a run that failed. */
  public static final String ERROR = "error";

  /** The column of the branches, whichever combination counted them. */
  public static final String BRANCHES = "branches";

  /** The column of the deductions, whichever combination counted them. */
  public static final String DEDUCTIONS = "deductions";

  /** The column of the measured number of interface variables. */
  public static final String INTERFACE_SIZE = "interface_size";

  /** The column of a generated script's family. */
  public static final String FAMILY = "family";

  /** The start of the column of each parameter of a generator. */
  public static final String PARAMETER = "parameter.";

  static final String SEED = "seed";

  /** The columns that every row fills. */
  public static final List<String> OWN_COLUMNS =
      List.of(
          "format_version",
          "file",
          "digest",
          "check",
          "configuration",
          "options",
          "answer",
          "note",
          "seconds");

  /** The other columns that every table has, and that are no counters of the solver. */
  public static final List<String> DERIVED_COLUMNS =
      List.of(BRANCHES, DEDUCTIONS, INTERFACE_SIZE, FAMILY, SEED);

  /** Copies the maps. */
  public Row {
    counts = Map.copyOf(counts);
    origin = Map.copyOf(origin);
  }

  /**
   * All that decides a row, so that a finished run need not be repeated.
   *
   * @param file the name of the script
   * @param digest the start of the SHA-256 of its text; empty if that could not be read
   * @param check the number of the {@code check-sat}, from 1
   * @param configuration the configuration's name
   * @param options its settings
   */
  public record Key(String file, String digest, int check, String configuration, String options)
      implements Serializable {
    /** What to call the problem. */
    public String problem() {
      return check == 1 ? file : file + " (check " + check + ")";
    }
  }

  /** Whether the answer is sat or unsat. */
  public boolean isSolved() {
    return answer.equals("sat") || answer.equals("unsat");
  }

  /** The branches and deductions together, if the configuration counts them. */
  public OptionalLong steps() {
    return counts.containsKey(BRANCHES)
        ? OptionalLong.of(counts.getOrDefault(BRANCHES, 0L) + counts.getOrDefault(DEDUCTIONS, 0L))
        : OptionalLong.empty();
  }

  /** Whether a column tells how a script was generated. */
  public static boolean isOrigin(String column) {
    return column.equals(FAMILY) || column.equals(SEED) || column.startsWith(PARAMETER);
  }

  /** A counter's column has its name, after {@code counter.} if that name means something else. */
  static String columnOf(String counter) {
    boolean taken =
        counter.isEmpty()
            || isOrigin(counter)
            || OWN_COLUMNS.contains(counter)
            || DERIVED_COLUMNS.contains(counter);
    return taken ? "counter." + counter : counter;
  }

  /** Some counts, and the sums of those whose names end in {@code _br} and in {@code _ded}. */
  public static Map<String, Long> withSums(Map<String, Long> counts) {
    Map<String, Long> all = new HashMap<>();
    counts.forEach(
        (name, count) -> {
          if (name.endsWith("_br") || name.endsWith("_ded")) {
            all.merge(name.endsWith("_br") ? BRANCHES : DEDUCTIONS, count, Long::sum);
          }
        });
    all.putAll(counts);
    return all;
  }
}
