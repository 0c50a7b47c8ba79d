package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random tree of parts, in post-order, for the named assertions of one check. */
final class RandomCut {
  private static final int MOST_PARTS = 5;
  private static final int BACKGROUND = -1;

  private final List<List<String>> names = new ArrayList<>();
  private final List<List<Integer>> children = new ArrayList<>();
  private final List<Integer> subtreeStarts = new ArrayList<>();
  private final Map<String, Expr> formulas;
  private final List<Expr> background;

  /** Assertions of one group mostly go to one part, so that their own symbols are local to it. */
  RandomCut(Query query, Map<String, Integer> groups, Dice dice) {
    formulas = query.named();
    background = new ArrayList<>(query.assumptions());
    drawTree(dice.between(2, MOST_PARTS), dice);
    Map<Integer, Integer> partsOfGroups = new HashMap<>();
    formulas.forEach(
        (name, formula) -> {
          int usual = partsOfGroups.computeIfAbsent(groups.get(name), group -> dice.below(size()));
          int part = dice.chance(90) ? usual : dice.between(BACKGROUND, size() - 1);
          if (part == BACKGROUND) {
            background.add(formula);
          } else {
            names.get(part).add(name);
          }
        });
  }

  private void drawTree(int size, Dice dice) {
    List<Integer> roots = new ArrayList<>();
    for (int part = 0; part < size; part++) {
      int adopted = part == size - 1 ? roots.size() : dice.between(0, roots.size());
      List<Integer> below = roots.subList(roots.size() - adopted, roots.size());
      names.add(new ArrayList<>());
      children.add(List.copyOf(below));
      subtreeStarts.add(below.isEmpty() ? part : subtreeStarts.get(below.get(0)));
      below.clear();
      roots.add(part);
    }
  }

  int size() {
    return names.size();
  }

  List<Integer> children(int part) {
    return children.get(part);
  }

  List<Expr> formulas(int part) {
    return names.get(part).stream().map(formulas::get).toList();
  }

  List<Expr> background() {
    return background;
  }

  /** The formulas of the parts in a part's subtree, or of those outside it. */
  List<Expr> side(int cut, boolean inside) {
    return IntStream.range(0, size())
        .filter(part -> inside == (subtreeStarts.get(cut) <= part && part <= cut))
        .mapToObj(this::formulas)
        .flatMap(List::stream)
        .toList();
  }

  String command() {
    return "(get-interpolants " + subtree(size() - 1) + ")";
  }

  private String subtree(int root) {
    StringBuilder text = new StringBuilder();
    for (int child : children(root)) {
      text.append(text.isEmpty() ? subtree(child) : "(" + subtree(child) + ")").append(' ');
    }
    List<String> own = names.get(root);
    return text
        + (own.size() == 1
            ? own.get(0)
            : own.stream().collect(Collectors.joining(" ", "(and ", ")")));
  }
}
