package dev.entente.lab.compare;

import dev.entente.lab.text.Svg;
import dev.entente.lab.text.Text;
import java.math.BigDecimal;

/** Draws the axes and grid of a plot, and converts values to coordinates within it. */
final class PlotFrame {
  static final double LEFT = 70;
  static final double TOP = 36;
  static final double BOTTOM = 52;
  private static final int MAX_TITLE = 42;

  final Svg svg = new Svg();
  private final Axis across;
  private final Axis up;
  private final double width;
  private final double height;

  PlotFrame(Axis across, Axis up, double width, double height) {
    this.across = across;
    this.up = up;
    this.width = width;
    this.height = height;
    for (BigDecimal tick : across.ticks()) {
      double x = x(tick.doubleValue());
      svg.line("stroke='#dde2e8'", x, TOP, x, TOP + height);
      svg.text(x, TOP + height + 17, tick.toPlainString(), "text-anchor='middle' font-size='11'");
    }
    for (BigDecimal tick : up.ticks()) {
      double y = y(tick.doubleValue());
      svg.line("stroke='#dde2e8'", LEFT, y, LEFT + width, y);
      svg.text(LEFT - 7, y + 4, tick.toPlainString(), "text-anchor='end' font-size='11'");
    }
    svg.box(LEFT, TOP, width, height, "fill='none' stroke='#5b6675'");
    svg.text(
        LEFT + width / 2,
        TOP + height + 38,
        Text.shortened(across.title(), MAX_TITLE),
        "text-anchor='middle'");
    svg.text(
        -TOP - height / 2,
        16,
        Text.shortened(up.title(), MAX_TITLE),
        "text-anchor='middle' transform='rotate(-90)'");
  }

  double x(double value) {
    return LEFT + width * across.fraction(value);
  }

  double y(double value) {
    return TOP + height * (1 - up.fraction(value));
  }

  /** The picture under a title, with room on the right. */
  String finish(String title, double room) {
    svg.text(
        LEFT + width / 2,
        20,
        Text.shortened(title, MAX_TITLE),
        "text-anchor='middle' font-weight='bold'");
    return svg.finish(LEFT + width + room, TOP + height + BOTTOM, title);
  }
}
