package dev.entente.lab.compare;

import dev.entente.api.EntenteException;
import dev.entente.lab.RunResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * One line of the table: one check of one file under one configuration.
 *
 * @param key what was run
 * @param answer sat, unsat, unknown or error
 * @param note why it is unknown, or what the error was
 * @param seconds the time of asserting and checking
 * @param counts those of the {@link #COUNTERS} that the configuration has
 */
record Row(Key key, String answer, String note, double seconds, Map<String, Long> counts) {
  static final String ERROR = "error";

  static final List<String> COUNTERS =
      Stream.concat(
              Stream.of(
                  "work",
                  "assignments",
                  "no_br",
                  "no_ded",
                  "dtc_br",
                  "dtc_ded",
                  "theory_calls",
                  "theory_conflicts",
                  "learned_clauses",
                  "dropped_disequalities",
                  "dpll.decisions",
                  "dpll.conflicts",
                  "dpll.theory_checks"),
              Ablation.COUNTERS.stream())
          .toList();
  private static final List<String> STEPS = List.of("no_br", "no_ded", "dtc_br", "dtc_ded");

  /**
   * All that decides a run, so that a finished one need not be repeated.
   *
   * @param file the file's name
   * @param digest of the file's content
   * @param check the number of the {@code check-sat}, from 1
   * @param configuration the configuration's name
   * @param options its settings
   */
  record Key(String file, String digest, int check, String configuration, String options) {
    /** What to call the problem. */
    String problem() {
      return check == 1 ? file : file + " (check " + check + ")";
    }
  }

  static Row of(Key key, RunResult run) {
    Map<String, Long> counts = new HashMap<>(run.statistics());
    counts.keySet().retainAll(COUNTERS);
    return new Row(key, run.answer().toString(), run.reason(), run.time().toNanos() / 1e9, counts);
  }

  static Row error(Key key, EntenteException fault) {
    return new Row(key, ERROR, String.valueOf(fault.getMessage()), 0, Map.of());
  }

  boolean isSolved() {
    return answer.equals("sat") || answer.equals("unsat");
  }

  /** The branches and deductions together, if the configuration counts them. */
  OptionalLong steps() {
    return STEPS.stream()
        .filter(counts::containsKey)
        .mapToLong(name -> counts.getOrDefault(name, 0L))
        .reduce(Long::sum);
  }
}
