package dev.entente.lab.text;

import java.util.StringJoiner;

/**
 * Builds an SVG picture. Text is escaped; a style is a string of SVG attributes, and is written as
 * it is.
 */
public final class Svg {
  private final StringBuilder body = new StringBuilder();

  /** Opens a group, whose tip a browser shows under the pointer. */
  public void open(String tip) {
    body.append("<g>");
    if (!tip.isEmpty()) {
      body.append("<title>").append(Text.markup(tip)).append("</title>");
    }
  }

  /** Closes the group. */
  public void close() {
    body.append("</g>\n");
  }

  /** Draws a rectangle from its top left corner. */
  public void box(double x, double y, double width, double height, String style) {
    body.append(
        Text.format(
            "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' %s/>", x, y, width, height, style));
  }

  /** Draws a dot. */
  public void dot(double x, double y, double radius, String style) {
    body.append(Text.format("<circle cx='%.1f' cy='%.1f' r='%.1f' %s/>", x, y, radius, style));
  }

  /** Draws a line through points, given as x, y, x, y and so on. */
  public void line(String style, double... coordinates) {
    StringJoiner points = new StringJoiner(" ");
    for (double coordinate : coordinates) {
      points.add(Text.format("%.1f", coordinate));
    }
    body.append("<polyline points='")
        .append(points)
        .append("' fill='none' ")
        .append(style)
        .append("/>\n");
  }

  /** Writes a text on the baseline y. */
  public void text(double x, double y, String text, String style) {
    body.append(
        Text.format("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, style, Text.markup(text)));
  }

  /** Puts a finished picture inside this picture, from its top left corner. */
  public void place(double x, double y, String picture) {
    body.append(Text.format("<g transform='translate(%.1f %.1f)'>%s</g>\n", x, y, picture));
  }

  /** The picture, on white. */
  public String finish(double width, double height, String description) {
    return Text.format(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f'"
            + " role='img' aria-label='%3$s' font-family='sans-serif' font-size='13' fill='#1c2430'>\n"
            + "<rect width='100%%' height='100%%' fill='white'/>\n%4$s</svg>\n",
        width, height, Text.markup(description), body);
  }
}
