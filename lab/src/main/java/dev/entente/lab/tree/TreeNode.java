package dev.entente.lab.tree;

import dev.entente.lab.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A node of a drawn search tree: a box with a heading and some lines of text. */
final class TreeNode {
  /** What a box stands for, with the words and colours that say so. */
  enum Kind {
    START("the empty branch", "#eef1f5", "#5b6675"),
    ASSIGNMENT("literals of the input", "#eef1f5", "#5b6675"),
    CHOSEN("chosen by the search", "#ffffff", "#1c2430"),
    FORCED("forced by clauses or transitivity", "#fff6dd", "#a87900"),
    DEDUCED("deduced by a theory", "#e3eefc", "#2563b0"),
    PROPAGATED("forced by a clause", "#fff6dd", "#a87900"),
    ABANDONED("branch given up for a new lemma", "#eef1f5", "#5b6675"),
    CLOSED("branch ends in a conflict", "#fde7e4", "#b8352a"),
    OPEN("branch ends in a model", "#e1f4e5", "#23783a");

    final String meaning;
    final String fill;
    final String stroke;

    Kind(String meaning, String fill, String stroke) {
      this.meaning = meaning;
      this.fill = fill;
      this.stroke = stroke;
    }
  }

  private static final int MAX_LINES = 12;
  private static final int MAX_LINE_LENGTH = 64;

  final Kind kind;
  final String heading;
  final List<String> lines;
  final List<TreeNode> children = new ArrayList<>();

  /** What is too long for the box, and is shown under the pointer. */
  String detail = "";

  TreeNode(Kind kind, String heading, List<String> lines) {
    this.kind = kind;
    this.heading = heading;
    this.lines = new ArrayList<>(lines);
  }

  /** The lines to draw. If there are too many, the middle lines are left out. */
  List<String> shownLines() {
    List<String> shown = new ArrayList<>(lines);
    if (shown.size() > MAX_LINES) {
      shown.subList(MAX_LINES - 3, shown.size() - 2).clear();
      shown.add(MAX_LINES - 3, "… " + (lines.size() - shown.size()) + " more lines …");
    }
    shown.replaceAll(line -> Text.shortened(Text.visible(line), MAX_LINE_LENGTH));
    return shown;
  }

  String tip() {
    return detail.isEmpty() && !shownLines().equals(lines) ? String.join("; ", lines) : detail;
  }

  /** This node and all below it, each before its children. */
  List<TreeNode> withDescendants() {
    List<TreeNode> nodes = new ArrayList<>(List.of(this));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children);
    }
    return nodes;
  }
}
