package dev.entente.lab.tree;

import dev.entente.lab.RunResult;
import dev.entente.lab.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A search tree with a caption, which can be written as SVG or for Graphviz. */
public abstract class TreePicture {
  final List<String> caption = new ArrayList<>();

  TreePicture() {}

  abstract TreeNode root();

  /** The answer of a run, as a caption words it. */
  static String outcome(RunResult run) {
    return "answer " + run.answer() + (run.reason().isEmpty() ? "" : " (" + run.reason() + ")");
  }

  /** The picture as SVG. */
  public String svg() {
    return new TreeLayout(root(), caption).svg();
  }

  /** The picture in the language of Graphviz. */
  public String dot() {
    List<TreeNode> nodes = root().withDescendants();
    Map<TreeNode, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    StringBuilder dot = new StringBuilder("digraph search {\n");
    dot.append("  graph [ordering=out, labelloc=t, fontname=\"sans-serif\", label=")
        .append(label(caption))
        .append("];\n");
    dot.append(
        "  node [shape=box, style=\"rounded,filled\", fontname=monospace];\n  edge [arrowhead=none];\n");
    for (TreeNode node : nodes) {
      List<String> lines = new ArrayList<>(List.of(node.heading));
      lines.addAll(node.shownLines());
      dot.append(
          Text.format(
              "  n%d [label=%s, fillcolor=\"%s\", color=\"%s\"];\n",
              numbers.get(node), label(lines), node.kind.fill, node.kind.stroke));
      for (TreeNode child : node.children) {
        dot.append(Text.format("  n%d -> n%d;\n", numbers.get(node), numbers.get(child)));
      }
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz gives a meaning to backslashes and to HTML's entities. */
  private static String label(List<String> lines) {
    StringJoiner label = new StringJoiner("\\n", "\"", "\"");
    for (String line : lines) {
      label.add(
          Text.visible(line).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"));
    }
    return label.toString();
  }
}
