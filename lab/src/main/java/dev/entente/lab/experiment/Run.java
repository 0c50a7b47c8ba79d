package dev.entente.lab.experiment;

import java.io.Serializable;
import java.util.List;

/**
 * One task of an experiment: to solve one script under one configuration of the solver. It holds
 * all that a {@link Worker} needs, on any machine. A run gives a row for each {@code check-sat} of
 * its script.
 *
 * @param source the script
 * @param configuration the solver's options and limits
 * @param finished the rows that the table has for this name and configuration. Only the worker
 *     reads the script, so only the worker can tell whether they still apply.
 */
public record Run(Source source, Configuration configuration, List<Row> finished)
    implements Serializable {
  /** Copies the list. */
  public Run {
    finished = List.copyOf(finished);
  }
}
