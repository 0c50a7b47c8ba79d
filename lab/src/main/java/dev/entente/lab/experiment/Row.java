package dev.entente.lab.experiment;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * One line of the table: one check of one script under one configuration.
 *
 * @param key what was run
 * @param answer sat, unsat, unknown or error
 * @param note why it is unknown, or what the error was
 * @param seconds the time of asserting and checking
 * @param counts the solver's counters, by name
 */
public record Row(Key key, String answer, String note, double seconds, Map<String, Long> counts)
    implements Serializable {
  /** The answer of a run that failed. */
  public static final String ERROR = "error";

  private static final List<String> STEPS = List.of("no_br", "no_ded", "dtc_br", "dtc_ded");

  /** Copies the counts. */
  public Row {
    counts = Map.copyOf(counts);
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
    return STEPS.stream()
        .filter(counts::containsKey)
        .mapToLong(name -> counts.getOrDefault(name, 0L))
        .reduce(Long::sum);
  }
}
