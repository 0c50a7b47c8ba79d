package dev.entente.lab.compare;

import dev.entente.lab.experiment.Row;
import dev.entente.lab.text.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Draws the report's plots. The cactus plot shows how many problems each configuration solves
 * within a given time. A scatter plot compares two configurations, problem by problem.
 */
final class Plots {
  /** Okabe and Ito's colours, which most colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 4", "2 3");
  static final double SHORTEST_TIME = 1e-4;
  private static final double SIDE = 280;
  private static final double CACTUS_WIDTH = 520;
  private static final double LEGEND_WIDTH = 360;
  private static final double LEGEND_LINE = 22;
  private static final double MARGIN = 26;

  /** What a scatter plot compares. */
  enum Measure {
    STEPS(
        "Branches plus deductions",
        "steps",
        "These are the steps that Theorem 2 counts, here in each configuration's own search. A larger dot is several problems; those with no step are left out."),
    TIME("Time", "seconds", "A hollow dot on the far edge was not solved.");

    final String title;
    final String unit;
    final String remark;

    Measure(String title, String unit, String remark) {
      this.title = title;
      this.unit = unit;
      this.remark = remark;
    }

    /** The value to plot, which is infinite for the time of a run without an answer. */
    OptionalDouble of(Row row) {
      if (this == TIME) {
        return OptionalDouble.of(
            row.isSolved() ? Math.max(SHORTEST_TIME, row.seconds()) : Double.POSITIVE_INFINITY);
      }
      return row.isSolved() && row.steps().orElse(0) > 0
          ? OptionalDouble.of((double) row.steps().orElseThrow())
          : OptionalDouble.empty();
    }

    Axis axis(Results results) {
      DoubleSummaryStatistics range =
          results.problems().stream()
              .flatMap(List::stream)
              .flatMapToDouble(row -> of(row).stream())
              .filter(Double::isFinite)
              .summaryStatistics();
      return range.getCount() == 0
          ? Axis.logarithmic(unit, 1, 1)
          : Axis.logarithmic(unit, range.getMin(), range.getMax());
    }
  }

  private Plots() {}

  static String cactus(Results results) {
    Axis solved = Axis.counting("problems solved", results.problems().size());
    double height = Math.max(SIDE, results.configurations.size() * LEGEND_LINE);
    PlotFrame frame =
        new PlotFrame(
            solved,
            Measure.TIME.axis(results).titled("seconds for each problem"),
            CACTUS_WIDTH,
            height);
    for (int i = 0; i < results.configurations.size(); i++) {
      double[] times =
          results.of(i).stream().filter(Row::isSolved).mapToDouble(Row::seconds).sorted().toArray();
      double[] points = new double[2 * times.length];
      for (int rank = 0; rank < times.length; rank++) {
        points[2 * rank] = frame.x(rank + 1);
        points[2 * rank + 1] = frame.y(times[rank]);
      }
      String style = stroke(i);
      frame.svg.line(style, points);
      if (times.length > 0) {
        frame.svg.dot(
            frame.x(times.length),
            frame.y(times[times.length - 1]),
            3.5,
            "fill='" + colour(i) + "'");
      }
      double x = PlotFrame.LEFT + CACTUS_WIDTH + MARGIN;
      double y = PlotFrame.TOP + (i + 0.5) * LEGEND_LINE;
      frame.svg.line(style, x, y, x + MARGIN, y);
      frame.svg.text(
          x + MARGIN + 8, y + 4, Text.shortened(results.configurations.get(i).name(), 42), "");
    }
    return frame.finish("Cactus plot", LEGEND_WIDTH);
  }

  /** A plot against the first configuration for each other one, where there is anything to plot. */
  static List<String> scatters(Results results, Measure measure) {
    return IntStream.range(1, results.configurations.size())
        .mapToObj(other -> scatter(results, measure, other))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> scatter(Results results, Measure measure, int other) {
    Map<List<Double>, List<String>> dots = new LinkedHashMap<>();
    for (List<Row> rows : results.problems()) {
      OptionalDouble x = measure.of(rows.get(0));
      OptionalDouble y = measure.of(rows.get(other));
      if (x.isPresent() && y.isPresent()) {
        dots.computeIfAbsent(List.of(x.getAsDouble(), y.getAsDouble()), key -> new ArrayList<>())
            .add(rows.get(0).key().problem());
      }
    }
    if (dots.isEmpty()) {
      return Optional.empty();
    }
    Axis axis = measure.axis(results);
    String name = results.configurations.get(other).name();
    PlotFrame frame =
        new PlotFrame(
            axis.titled(measure.unit + ": " + results.configurations.get(0).name()),
            axis.titled(measure.unit + ": " + name),
            SIDE,
            SIDE);
    frame.svg.line(
        "stroke='#5b6675' stroke-dasharray='4 4'",
        PlotFrame.LEFT,
        PlotFrame.TOP + SIDE,
        PlotFrame.LEFT + SIDE,
        PlotFrame.TOP);
    dots.forEach(
        (place, problems) -> {
          boolean solved = place.stream().allMatch(Double::isFinite);
          frame.svg.open(String.join(", ", problems));
          frame.svg.dot(
              frame.x(place.get(0)),
              frame.y(place.get(1)),
              3 + Math.log(problems.size()),
              "stroke='"
                  + colour(other)
                  + "' fill='"
                  + colour(other)
                  + "' fill-opacity='"
                  + (solved ? "0.5'" : "0'"));
          frame.svg.close();
        });
    return Optional.of(frame.finish(name, MARGIN));
  }

  /** The SVG attributes of a configuration's line. */
  static String stroke(int configuration) {
    return "stroke-width='2' stroke='"
        + colour(configuration)
        + "' stroke-dasharray='"
        + DASHES.get(configuration % DASHES.size())
        + "'";
  }

  static String colour(int configuration) {
    return COLOURS.get(configuration % COLOURS.size());
  }
}
