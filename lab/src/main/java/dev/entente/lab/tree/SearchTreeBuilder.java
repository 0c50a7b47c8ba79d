package dev.entente.lab.tree;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener.Inference;
import dev.entente.api.theory.CombinationListener.Step;
import dev.entente.lab.recording.InterfaceSearch;
import dev.entente.lab.text.MathNotation;
import dev.entente.lab.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the tree of a recorded search. Each event (a deduction, a conflict or an agreement) comes
 * with the literals that lead to it from the root. The event becomes a new branch at the first
 * literal in which that path differs from the previous event's path. So time runs from left to
 * right, and a backjump shows as a fork.
 */
final class SearchTreeBuilder {
  private static final int LINE_LENGTH = 60;
  private static final int NARROW_LINE_LENGTH = 24;

  /** For each length of the current path, the last node with just those steps above it. */
  private final List<TreeNode> spine = new ArrayList<>();

  private List<Step> path = List.of();
  private int branches;

  private SearchTreeBuilder() {}

  /** The root holds what all assignments share, and has a child for each if there are several. */
  static TreeNode treeOf(List<InterfaceSearch> searches) {
    if (searches.isEmpty()) {
      return new TreeNode(
          TreeNode.Kind.ASSIGNMENT,
          "no search over interface equalities",
          List.of("The run ended before two theories had to agree."));
    }
    Set<Term> common = new LinkedHashSet<>(searches.get(0).assignment());
    searches.forEach(search -> common.retainAll(new HashSet<>(search.assignment())));
    boolean single = searches.size() == 1;
    TreeNode root =
        new TreeNode(
            TreeNode.Kind.ASSIGNMENT,
            single ? "the assignment μ" : "in every assignment",
            wrapped(common, LINE_LENGTH));
    SearchTreeBuilder growth = new SearchTreeBuilder();
    Map<Set<Term>, Integer> numbers = new HashMap<>();
    for (InterfaceSearch search : searches) {
      List<Term> own =
          search.assignment().stream().filter(literal -> !common.contains(literal)).toList();
      boolean again = numbers.putIfAbsent(Set.copyOf(own), numbers.size() + 1) != null;
      String name = "μ" + numbers.get(Set.copyOf(own));
      String heading = again ? "back at " + name : "assignment " + name;
      growth.grow(
          single
              ? root
              : add(root, TreeNode.Kind.ASSIGNMENT, heading, wrapped(own, NARROW_LINE_LENGTH)),
          search);
    }
    joinChains(root);
    return root;
  }

  private void grow(TreeNode top, InterfaceSearch search) {
    spine.clear();
    spine.add(top);
    path = List.of();
    for (InterfaceSearch.Event event : search.events()) {
      follow(event.path());
      TreeNode parent = spine.get(path.size());
      switch (event.kind()) {
        case DEDUCED ->
            spine.set(path.size(), addDeduction(parent, event.inference().orElseThrow()));
        case REFUTED -> addConflict(parent, event.inference().orElseThrow(), search);
        case REFUTED_BY_CLAUSE ->
            add(
                parent,
                TreeNode.Kind.CLOSED,
                nextBranch("conflict"),
                List.of("a learned clause is false"));
        case SATISFIED ->
            add(parent, TreeNode.Kind.OPEN, nextBranch("sat"), List.of("the theories agree"));
      }
    }
  }

  private void follow(List<Step> next) {
    int shared = 0;
    while (shared < Math.min(path.size(), next.size())
        && path.get(shared).equals(next.get(shared))) {
      shared++;
    }
    spine.subList(shared + 1, spine.size()).clear();
    for (Step step : next.subList(shared, next.size())) {
      TreeNode parent = spine.get(spine.size() - 1);
      List<String> line = List.of(MathNotation.of(step.literal()));
      if (step.chosen()) {
        spine.add(add(parent, TreeNode.Kind.CHOSEN, "choose", line));
      } else if (parent.kind == TreeNode.Kind.DEDUCED
          && parent.children.isEmpty()
          && parent.lines.equals(line)) {
        spine.add(parent);
      } else {
        spine.add(add(parent, TreeNode.Kind.FORCED, "forced", line));
      }
    }
    path = next;
  }

  private static TreeNode addDeduction(TreeNode parent, Inference deduction) {
    List<String> lines = wrapped(deduction.disjuncts(), " ∨ ", LINE_LENGTH);
    TreeNode node = add(parent, TreeNode.Kind.DEDUCED, deduction.theory() + " deduces", lines);
    node.detail = "From " + MathNotation.of(deduction.premises(), ", ");
    return node;
  }

  private void addConflict(TreeNode parent, Inference conflict, InterfaceSearch search) {
    List<Term> added = new ArrayList<>(conflict.premises());
    added.removeAll(new HashSet<>(search.assignment()));
    List<String> lines = new ArrayList<>();
    if (added.isEmpty()) {
      lines.add(conflict.theory() + " refutes μ");
    } else {
      lines.add(conflict.theory() + " refutes μ with");
      lines.addAll(wrapped(added, NARROW_LINE_LENGTH));
    }
    add(parent, TreeNode.Kind.CLOSED, nextBranch("conflict"), lines).detail =
        "Conflict set: " + MathNotation.of(conflict.premises(), ", ");
  }

  private String nextBranch(String end) {
    branches++;
    return "branch " + branches + ": " + end;
  }

  private static TreeNode add(
      TreeNode parent, TreeNode.Kind kind, String heading, List<String> lines) {
    TreeNode node = new TreeNode(kind, heading, lines);
    parent.children.add(node);
    return node;
  }

  /** Puts a run of chosen literals, or of forced ones, into one box if no fork interrupts it. */
  private static void joinChains(TreeNode root) {
    Deque<TreeNode> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      TreeNode node = waiting.pop();
      while ((node.kind == TreeNode.Kind.CHOSEN || node.kind == TreeNode.Kind.FORCED)
          && node.children.size() == 1
          && node.children.get(0).kind == node.kind) {
        TreeNode child = node.children.remove(0);
        node.lines.addAll(child.lines);
        node.children.addAll(child.children);
      }
      waiting.addAll(node.children);
    }
  }

  private static List<String> wrapped(Collection<Term> literals, int length) {
    return wrapped(literals, ", ", length);
  }

  private static List<String> wrapped(Collection<Term> literals, String separator, int length) {
    List<String> lines = new ArrayList<>();
    for (Term literal : literals) {
      String text = MathNotation.of(literal);
      String start = lines.isEmpty() ? "" : lines.remove(lines.size() - 1) + separator;
      if (!start.isEmpty() && Text.length(start + text) > length) {
        lines.add(start.stripTrailing());
        lines.add(text);
      } else {
        lines.add(start + text);
      }
    }
    return lines;
  }
}
