package dev.entente.lab.compare;

import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.text.Svg;
import dev.entente.lab.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;

/**
 * A plot of a measured quantity, such as time, against a parameter of generated problems, such as
 * their size. It has, for each configuration of the solver, a line through the medians and a bar
 * from the first quartile to the third. Later configurations get smaller marks, so that lines which
 * coincide can all be seen.
 *
 * @param group the family of the problems
 * @param parameter what the horizontal axis shows
 * @param measure what the vertical axis shows
 * @param lines for each configuration, its values at each value of the parameter
 */
record LinePlot(
    String group, String parameter, String measure, List<SortedMap<Long, Spread>> lines) {
  private static final double SIDE = 270;
  private static final double WIDTH = PlotFrame.LEFT + SIDE + 26;
  private static final double HEIGHT = PlotFrame.TOP + SIDE + PlotFrame.BOTTOM;
  private static final double LEGEND_LINE = 20;

  /** The vertical axis is logarithmic if the greatest value is so many times the least. */
  private static final double WIDE_RANGE = 100;

  /** The quartiles of some runs. The third is infinite if a quarter were not solved. */
  record Spread(double low, double median, double high) {}

  /** A name for the plot's file, of letters, digits and hyphens. */
  String fileName() {
    return (group + "-" + measure + "-by-" + parameter).replaceAll("[^A-Za-z0-9_]+", "-") + ".svg";
  }

  /** Some plots in rows, above one legend. */
  static String figure(List<LinePlot> plots, int columns, List<Configuration> configurations) {
    Svg svg = new Svg();
    for (int i = 0; i < plots.size(); i++) {
      int row = i / columns;
      svg.place(WIDTH * (i % columns), HEIGHT * row, plots.get(i).panel());
    }
    double y = HEIGHT * Math.ceil(plots.size() / (double) columns);
    for (int i = 0; i < configurations.size(); i++) {
      y += LEGEND_LINE;
      svg.line(Plots.stroke(i), 20, y - 14, 60, y - 14);
      mark(svg, 40, y - 14, i, configurations.size());
      svg.text(
          PlotFrame.LEFT,
          y - 10,
          Text.shortened(configurations.get(i).name(), 60 * columns),
          "font-size='11'");
    }
    LinePlot first = plots.get(0);
    return svg.finish(
        WIDTH * columns,
        y,
        plots.size() == 1
            ? first.measure + " against " + first.parameter
            : "Branches and deductions");
  }

  private String panel() {
    long last = lines.stream().flatMap(line -> line.keySet().stream()).reduce(1L, Math::max);
    PlotFrame frame = new PlotFrame(Axis.counting(parameter, last), verticalAxis(), SIDE, SIDE);
    for (int i = 0; i < lines.size(); i++) {
      int configuration = i;
      frame.svg.line(
          Plots.stroke(i),
          lines.get(i).entrySet().stream()
              .flatMapToDouble(
                  point ->
                      DoubleStream.of(
                          frame.x(point.getKey().doubleValue()),
                          frame.y(point.getValue().median())))
              .toArray());
      lines
          .get(i)
          .forEach(
              (value, spread) -> {
                double x = frame.x(value.doubleValue());
                frame.svg.open(
                    Text.format(
                        "%s %d: median %.6g, quartiles %.6g and %.6g",
                        parameter, value, spread.median(), spread.low(), spread.high()));
                frame.svg.line(
                    "stroke-width='5' stroke-opacity='0.3' stroke='"
                        + Plots.colour(configuration)
                        + "'",
                    x,
                    frame.y(spread.low()),
                    x,
                    frame.y(spread.high()));
                mark(frame.svg, x, frame.y(spread.median()), configuration, lines.size());
                frame.svg.close();
              });
    }
    return frame.finish(group + ": " + measure, WIDTH - PlotFrame.LEFT - SIDE);
  }

  private static void mark(Svg svg, double x, double y, int configuration, int configurations) {
    svg.dot(
        x,
        y,
        7 - 6.0 * configuration / configurations,
        "fill='" + Plots.colour(configuration) + "'");
  }

  private Axis verticalAxis() {
    DoubleSummaryStatistics range =
        lines.stream()
            .flatMap(line -> line.values().stream())
            .flatMapToDouble(
                spread -> DoubleStream.of(spread.low(), spread.median(), spread.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (measure.equals("seconds")) {
      return Axis.logarithmic(
          measure,
          Math.max(range.getMin(), Plots.SHORTEST_TIME),
          Math.max(range.getMax(), Plots.SHORTEST_TIME));
    }
    return range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin()
        ? Axis.logarithmic(measure, range.getMin(), range.getMax())
        : Axis.counting(measure, (long) Math.ceil(range.getMax()));
  }
}
