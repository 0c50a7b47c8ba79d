package dev.entente.lab.experiment;

import com.google.common.collect.FluentIterable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What an experiment is to run: a list of SMT-LIB scripts and a list of solver configurations. Each
 * script is run under each configuration.
 *
 * @param sources the scripts, with distinct names. They may be listed lazily, and are listed more
 *     than once.
 * @param configurations the configurations, with distinct names; the report compares the others
 *     with the first
 */
public record Experiment(Iterable<? extends Source> sources, List<Configuration> configurations) {
  /** Drops a configuration that is given twice. */
  public Experiment {
    configurations = List.copyOf(new LinkedHashSet<>(configurations));
  }

  /**
   * The runs, script by script. Each is made only when it is asked for.
   *
   * @param finished gives the rows that a run has from an earlier attempt
   */
  public Iterable<Run> runs(BiFunction<Source, Configuration, List<Row>> finished) {
    return FluentIterable.from(sources)
        .transformAndConcat(
            source ->
                configurations.stream()
                    .map(options -> new Run(source, options, finished.apply(source, options)))
                    .toList());
  }

  /** The number of runs. */
  public long size() {
    return (long) FluentIterable.from(sources).size() * configurations.size();
  }
}
