package dev.entente.lab.tree;

import dev.entente.api.EntenteException;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Recorder;
import dev.entente.lab.Run;
import dev.entente.lab.text.Text;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The search over interface equalities of one run, as a picture. */
public final class SearchTree {
  private static final List<String> COUNTERS = List.of("no_br", "no_ded", "dtc_br", "dtc_ded");

  private final Node root;
  private final List<String> caption = new ArrayList<>();

  /**
   * Runs a problem, and keeps the first branches of its search.
   *
   * @throws EntenteException if the lab's combination does not tell of its search
   */
  public SearchTree(Lab lab, Problem problem, int maxBranches) {
    Recorder recorder = new Recorder(maxBranches);
    Run run = lab.run(problem, recorder);
    String combination = lab.options().get(SolverOptions.COMBINATION);
    if (run.theories().size() > 1
        && recorder.searches().isEmpty()
        && !run.statistics().containsKey("assignments")) {
      throw new EntenteException(
          "the combination "
              + combination
              + " does not report its branches; no, dtc-strategy1 and dtc-basic do");
    }
    root = Growth.treeOf(recorder.searches());
    StringJoiner counts = new StringJoiner(", ");
    counts.add(
        "answer " + run.answer() + (run.reason().isEmpty() ? "" : " (" + run.reason() + ")"));
    COUNTERS.stream()
        .filter(run.statistics()::containsKey)
        .forEach(name -> counts.add(name + " " + run.count(name)));
    caption.add(problem.name());
    caption.add(
        "Combination "
            + combination
            + ", deduction "
            + lab.options().get(CombinationOptions.DEDUCTION)
            + ": "
            + counts);
    caption.add(
        "Read downwards, and the branches from left to right."
            + (recorder.isCutShort() ? " Only the first " + maxBranches + " are drawn." : ""));
  }

  /** The picture as SVG. */
  public String svg() {
    return new Drawing(root, caption).svg();
  }

  /** The picture in the language of Graphviz. */
  public String dot() {
    List<Node> nodes = root.withDescendants();
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    StringBuilder dot = new StringBuilder("digraph search {\n");
    dot.append("  graph [ordering=out, labelloc=t, fontname=\"sans-serif\", label=")
        .append(label(caption))
        .append("];\n");
    dot.append(
        "  node [shape=box, style=\"rounded,filled\", fontname=monospace];\n  edge [arrowhead=none];\n");
    for (Node node : nodes) {
      List<String> lines = new ArrayList<>(List.of(node.heading));
      lines.addAll(node.shownLines());
      dot.append(
          Text.format(
              "  n%d [label=%s, fillcolor=\"%s\", color=\"%s\"];\n",
              numbers.get(node), label(lines), node.kind.fill, node.kind.stroke));
      for (Node child : node.children) {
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
