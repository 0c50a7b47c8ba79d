package dev.entente.lab.compare;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Longs;
import dev.entente.lab.experiment.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Chooses the {@link LinePlot}s for a <em>sweep</em>: an experiment on generated problems whose
 * parameters, such as their size, vary. Problems are grouped by their family and by the answer that
 * they were built to have. In a group, each measured quantity is plotted against each parameter
 * that varies, or, if none does, against the measured number of interface variables.
 */
final class SweepPlots {
  private static final String SECONDS = "seconds";

  private SweepPlots() {}

  /** The plots, group by group and parameter by parameter. */
  static List<LinePlot> of(Results results) {
    Map<String, List<List<Row>>> groups = new LinkedHashMap<>();
    for (List<Row> problem : results.problems()) {
      groups.computeIfAbsent(group(problem.get(0)), name -> new ArrayList<>()).add(problem);
    }
    List<String> measures = new ArrayList<>(List.of(Row.BRANCHES, Row.DEDUCTIONS, "work", SECONDS));
    measures.addAll(results.pluginCounters());
    List<LinePlot> plots = new ArrayList<>();
    groups.forEach(
        (group, problems) -> {
          for (String parameter : varying(problems)) {
            for (String measure : measures) {
              List<SortedMap<Long, LinePlot.Spread>> lines = new ArrayList<>();
              for (int i = 0; i < results.configurations.size(); i++) {
                lines.add(line(problems, i, parameter, measure));
              }
              if (!lines.stream().allMatch(Map::isEmpty)) {
                plots.add(new LinePlot(group, title(parameter), measure, lines));
              }
            }
          }
        });
    return plots;
  }

  private static String group(Row row) {
    String answer = row.origin().getOrDefault(Row.PARAMETER + "answer", "any");
    return row.origin().getOrDefault(Row.FAMILY, "files")
        + (answer.equals("any") ? "" : ", " + answer);
  }

  private static String title(String parameter) {
    return parameter.equals(Row.INTERFACE_SIZE)
        ? "interface variables"
        : parameter.substring(Row.PARAMETER.length());
  }

  private static SortedSet<String> varying(List<List<Row>> problems) {
    SortedSet<String> parameters = new TreeSet<>(problems.get(0).get(0).origin().keySet());
    parameters.removeIf(name -> !name.startsWith(Row.PARAMETER) || !varies(problems, name));
    if (parameters.isEmpty() && varies(problems, Row.INTERFACE_SIZE)) {
      parameters.add(Row.INTERFACE_SIZE);
    }
    return parameters;
  }

  private static boolean varies(List<List<Row>> problems, String parameter) {
    return problems.stream()
            .flatMap(problem -> value(problem, parameter).stream())
            .distinct()
            .count()
        > 1;
  }

  /** A problem's number in a column, from the first of its rows that has one. */
  private static Optional<Long> value(List<Row> problem, String column) {
    return problem.stream()
        .map(
            row ->
                row.counts().containsKey(column)
                    ? row.counts().get(column)
                    : Longs.tryParse(row.origin().getOrDefault(column, "")))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** An unsolved run counts as infinite, so that dropping the hard problems flatters no line. */
  private static SortedMap<Long, LinePlot.Spread> line(
      List<List<Row>> problems, int configuration, String parameter, String measure) {
    SortedMap<Long, List<Double>> samples = new TreeMap<>();
    for (List<Row> problem : problems) {
      Row row = problem.get(configuration);
      Optional<Long> x = value(problem, parameter);
      boolean measured = measure.equals(SECONDS) || row.counts().containsKey(measure);
      if (x.isPresent() && (measured || !row.isSolved())) {
        double y =
            measure.equals(SECONDS)
                ? row.seconds()
                : (double) row.counts().getOrDefault(measure, 0L);
        samples
            .computeIfAbsent(x.get(), key -> new ArrayList<>())
            .add(row.isSolved() ? y : Double.POSITIVE_INFINITY);
      }
    }
    SortedMap<Long, LinePlot.Spread> line = new TreeMap<>();
    samples.forEach(
        (x, values) -> {
          double median = Quantiles.median().compute(values);
          if (Double.isFinite(median)) {
            line.put(
                x,
                new LinePlot.Spread(
                    Quantiles.quartiles().index(1).compute(values),
                    median,
                    Quantiles.quartiles().index(3).compute(values)));
          }
        });
    return line;
  }
}
