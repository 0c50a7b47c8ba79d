package dev.entente.lab.tree;

import dev.entente.lab.text.Svg;
import dev.entente.lab.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out a tree from the top down, giving each subtree a vertical strip of its own, and draws it
 * as SVG.
 */
final class TreeLayout {
  private static final double CHARACTER = 7.9;
  private static final double LINE = 17;
  private static final double PADDING = 9;
  private static final double GAP = 18;
  private static final double STEP = 16;
  private static final double FORK = 34;
  private static final double MARGIN = 20;
  private static final double LEGEND_COLUMN = 250;
  private static final int LEGEND_COLUMNS = 2;

  /** Where a node goes. */
  private static final class Place {
    double width;
    double height;

    /** The room that the subtree needs on each side of this node's middle. */
    double left;

    double right;

    /**
     * The node's centre: at first relative to its parent's, and after drawing relative to the
     * picture's edge.
     */
    double x;

    double y;
  }

  private final List<TreeNode> nodes;
  private final List<String> caption;
  private final Map<TreeNode, Place> places = new HashMap<>();
  private final Svg svg = new Svg();

  TreeLayout(TreeNode root, List<String> caption) {
    this.nodes = root.withDescendants();
    this.caption = caption;
  }

  private Place place(TreeNode node) {
    return places.computeIfAbsent(node, key -> new Place());
  }

  String svg() {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      measure(nodes.get(i));
    }
    Place root = place(nodes.get(0));
    double width = Math.max(root.left + root.right, LEGEND_COLUMNS * LEGEND_COLUMN);
    for (int i = 0; i < caption.size(); i++) {
      svg.text(
          MARGIN,
          MARGIN + (i + 0.6) * (LINE + 2),
          caption.get(i),
          i == 0 ? "font-weight='bold'" : "");
      width = Math.max(width, Text.length(caption.get(i)) * CHARACTER);
    }
    root.x = MARGIN + (width - root.right + root.left) / 2;
    root.y = drawLegend(MARGIN + caption.size() * (LINE + 2) + PADDING) + STEP;
    double bottom = 0;
    for (TreeNode node : nodes) {
      draw(node);
      bottom = Math.max(bottom, place(node).y + place(node).height);
    }
    return svg.finish(width + 2 * MARGIN, bottom + MARGIN, String.join(". ", caption));
  }

  /** Sizes a node, and centres it over its children, which have been measured. */
  private void measure(TreeNode node) {
    Place place = place(node);
    List<String> lines = node.shownLines();
    int longest =
        Math.max(Text.length(node.heading), lines.stream().mapToInt(Text::length).max().orElse(0));
    place.width = longest * CHARACTER + 2 * PADDING;
    place.height = (lines.size() + 1) * LINE + PADDING;
    place.left = place.width / 2;
    place.right = place.width / 2;
    if (node.children.isEmpty()) {
      return;
    }
    double end = -GAP;
    for (TreeNode child : node.children) {
      place(child).x = end + GAP + place(child).left;
      end = place(child).x + place(child).right;
    }
    double middle =
        (place(node.children.get(0)).x + place(node.children.get(node.children.size() - 1)).x) / 2;
    node.children.forEach(child -> place(child).x -= middle);
    place.left = Math.max(place.left, middle);
    place.right = Math.max(place.right, end - middle);
  }

  /** Draws a node, whose place is final, and makes those of its children final. */
  private void draw(TreeNode node) {
    Place place = place(node);
    double foot = place.y + place.height;
    for (TreeNode child : node.children) {
      Place below = place(child);
      below.x += place.x;
      below.y = foot + (node.children.size() > 1 ? FORK : STEP);
      svg.line("stroke='#5b6675' stroke-width='1.4'", place.x, foot, below.x, below.y);
    }
    svg.open(node.tip());
    svg.box(place.x - place.width / 2, place.y, place.width, place.height, style(node.kind));
    svg.text(
        place.x,
        place.y + LINE,
        node.heading,
        "text-anchor='middle' font-size='12' font-weight='bold' fill='" + node.kind.stroke + "'");
    double baseline = place.y + LINE;
    for (String line : node.shownLines()) {
      baseline += LINE;
      svg.text(place.x, baseline, line, "text-anchor='middle' font-family='monospace'");
    }
    svg.close();
  }

  /** Explains the kinds of box that occur, and tells where the legend ends. */
  private double drawLegend(double top) {
    List<TreeNode.Kind> kinds = nodes.stream().map(node -> node.kind).distinct().sorted().toList();
    double y = top;
    for (int i = 0; i < kinds.size(); i++) {
      int row = i / LEGEND_COLUMNS;
      double x = MARGIN + (i % LEGEND_COLUMNS) * LEGEND_COLUMN;
      y = top + row * (LINE + 2);
      svg.box(x, y, 18, 12, style(kinds.get(i)));
      svg.text(x + 25, y + 11, kinds.get(i).meaning, "font-size='12'");
    }
    return y + LINE;
  }

  private static String style(TreeNode.Kind kind) {
    return "rx='4' fill='" + kind.fill + "' stroke='" + kind.stroke + "'";
  }
}
