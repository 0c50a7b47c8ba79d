package dev.entente.theory.datatypes;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.theory.euf.extension.EGraph;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives different values to the classes of one {@link RecursionGroup}, once the other sorts have
 * theirs. A class with a constructor gets its value when its fields have theirs. When no such class
 * is ready, a class without a constructor gets a value that is no part of any value so far.
 *
 * <p>That value cannot make a clash later: whatever is built on it contains it, and so is new too.
 * And two classes with one constructor differ in some field, or congruence would have merged them.
 */
final class GroupModel implements Runnable {
  private final RecursionGroup group;
  private final EGraph graph;
  private final ClassConstructors constructors;
  private final ModelBuilder model;

  /** The roots that have no value yet. */
  private final IntList roots = new IntList();

  private final Map<Integer, Term> valueOfRoot = new HashMap<>();

  /** For a root without a value, the roots that are waiting for that value. */
  private final Map<Integer, IntList> waiting = new HashMap<>();

  private final Map<Sort, Integer> nextIndex = new HashMap<>();

  /** Has visited the values so far, and all their parts. */
  private final TermWalk<Term> used =
      new TermWalk<>() {
        @Override
        protected Term leave(Term term) {
          return term;
        }
      };

  private GroupModel(
      RecursionGroup group, EGraph graph, ClassConstructors constructors, ModelBuilder model) {
    this.group = group;
    this.graph = graph;
    this.constructors = constructors;
    this.model = model;
  }

  /** Defers the values of some nodes, group by group. */
  static void describe(
      IntList nodes, EGraph graph, ClassConstructors constructors, ModelBuilder model) {
    Map<RecursionGroup, GroupModel> groups = new HashMap<>();
    Set<Sort> deferred = new HashSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (graph.root(node) == node) {
        Sort sort = graph.term(node).sort();
        RecursionGroup group = Datatype.of(sort).group();
        GroupModel part = groups.get(group);
        if (part == null) {
          part = new GroupModel(group, graph, constructors, model);
          groups.put(group, part);
        }
        part.roots.add(node);
        if (deferred.add(sort)) {
          model.defer(sort, part);
        }
      }
    }
  }

  /** The first call, for whichever member is completed first, does the work for all. */
  @Override
  public void run() {
    for (int i = 0; i < roots.size(); i++) {
      if (constructors.of(roots.get(i)) != EGraph.NONE) {
        assignUpwardsFrom(roots.get(i));
      }
    }
    for (int i = 0; i < roots.size(); i++) {
      if (constructors.of(roots.get(i)) == EGraph.NONE) {
        assignUpwardsFrom(roots.get(i));
      }
    }
    roots.clear();
  }

  /** Assigns a class if it is ready, and then each class that has been waiting for that. */
  private void assignUpwardsFrom(int start) {
    IntList candidates = new IntList();
    candidates.add(start);
    while (!candidates.isEmpty()) {
      int root = candidates.pop();
      Term term = graph.term(root);
      Term value = constructors.of(root) == EGraph.NONE ? unused(term.sort()) : constructed(root);
      if (value != null) {
        valueOfRoot.put(root, used.valueOf(value));
        model.assign(term, value);
        IntList released = waiting.remove(root);
        if (released != null) {
          candidates.addAll(released);
        }
      }
    }
  }

  /** The value of a class with a constructor; or null, and the class waits for a field. */
  private @Nullable Term constructed(int root) {
    int application = constructors.of(root);
    Term[] fields = new Term[graph.arity(application)];
    for (int i = 0; i < fields.length; i++) {
      int field = graph.argument(application, i);
      Term term = graph.term(field);
      Term value =
          group.contains(term.sort()) ? valueOfRoot.get(graph.root(field)) : model.valueOf(term);
      if (value == null) {
        waiting.putIfAbsent(graph.root(field), new IntList());
        Objects.requireNonNull(waiting.get(graph.root(field))).add(root);
        return null;
      }
      fields[i] = value;
    }
    return Terms.apply(graph.term(application).symbol(), fields);
  }

  private Term unused(Sort sort) {
    for (int index = nextIndex.getOrDefault(sort, 0); ; index++) {
      Term value = model.domains().value(sort, index);
      if (!used.hasVisited(value)) {
        nextIndex.put(sort, index + 1);
        return value;
      }
    }
  }
}
