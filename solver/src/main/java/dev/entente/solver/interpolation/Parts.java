package dev.entente.solver.interpolation;

import dev.entente.proof.interpolation.PartTree;
import dev.entente.solver.InterpolationTree;
import dev.entente.solver.pipeline.Assertion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tree of parts that a user has asked for, with the names of each part's assertions. */
public final class Parts {
  final PartTree tree;
  final int count;
  private final Map<String, Integer> partsOfNames = new LinkedHashMap<>();

  /**
   * Takes the parts in post-order.
   *
   * @param subtreeStarts for each part, the first part of its subtree
   * @throws IllegalArgumentException if there is no part, or a name is in two parts
   */
  public Parts(List<? extends Collection<String>> names, List<Integer> subtreeStarts) {
    count = names.size();
    if (count == 0) {
      throw new IllegalArgumentException("interpolation needs at least one part");
    }
    tree = new PartTree(subtreeStarts.stream().mapToInt(Integer::intValue).toArray());
    for (int part = 0; part < count; part++) {
      for (String name : names.get(part)) {
        Integer earlier = partsOfNames.put(name, part);
        if (earlier != null && earlier != part) {
          throw new IllegalArgumentException("the assertion " + name + " is in two parts");
        }
      }
    }
  }

  /** The parts of a tree. */
  public static Parts of(InterpolationTree root) {
    record Visit(List<String> names, int start, Iterator<InterpolationTree> children) {}
    List<List<String>> names = new ArrayList<>();
    List<Integer> subtreeStarts = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root.names(), 0, root.children().iterator()));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.children.hasNext()) {
        InterpolationTree child = visit.children.next();
        path.push(new Visit(child.names(), names.size(), child.children().iterator()));
      } else {
        names.add(visit.names);
        subtreeStarts.add(path.pop().start);
      }
    }
    return new Parts(names, subtreeStarts);
  }

  /**
   * The part of each assertion, and then of each assumption. The background, which no part names,
   * goes to the root.
   *
   * @throws IllegalArgumentException if no assertion has one of the names
   */
  int[] assign(List<Assertion> assertions, int assumptions) {
    int[] parts = new int[assertions.size() + assumptions];
    Arrays.fill(parts, count - 1);
    Map<String, Integer> unused = new LinkedHashMap<>(partsOfNames);
    for (int i = 0; i < assertions.size(); i++) {
      String name = assertions.get(i).name();
      parts[i] = partsOfNames.getOrDefault(name, count - 1);
      unused.remove(name);
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "no assertion is named " + unused.keySet().iterator().next());
    }
    return parts;
  }
}
