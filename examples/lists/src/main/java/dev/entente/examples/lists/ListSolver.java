package dev.entente.examples.lists;

import static dev.entente.examples.lists.ListSymbol.CONS;
import static dev.entente.examples.lists.ListSymbol.HEAD;
import static dev.entente.examples.lists.ListSymbol.TAIL;

import dev.entente.api.Counter;
import dev.entente.api.kit.BacktrackableMap;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import dev.entente.theory.euf.extension.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The laws of finite lists (Oppen, "Reasoning about Recursively Defined Data Structures"): equal
 * lists have equal parts, a selector takes a part, no {@code cons} is {@code nil}, and no list
 * contains itself. The engine decides whether a list whose head or tail is taken is empty.
 */
final class ListSolver implements Extension {
  private final EGraph graph;
  private final TheoryContext context;
  private final Counter splits;
  private final List<Integer> lists = new ArrayList<>();
  private final List<Integer> selections = new ArrayList<>();
  private final Set<Integer> split = new HashSet<>();

  /** For the root of each class that has a {@code cons} in it, one such node. */
  private final Map<Integer, Integer> cells;

  ListSolver(EGraph graph, TheoryContext context) {
    this.graph = graph;
    this.context = context;
    this.splits = context.counter("lists.splits");
    this.cells = new BacktrackableMap<>(context);
  }

  @Override
  public void onNode(int node) {
    Term term = graph.term(node);
    if (Lists.isList(term.sort())) {
      lists.add(node);
    }
    if (term.is(HEAD) || term.is(TAIL)) {
      selections.add(node);
    }
  }

  @Override
  public void onEnter(int node) {
    if (graph.term(node).is(CONS)) {
      cells.put(node, node);
    }
  }

  @Override
  public void onMerge(int absorbed, int root) {
    Integer cell = cells.get(absorbed);
    Integer other = cells.get(root);
    if (cell != null && isNil(root)) {
      graph.conflict(new Reason().equal(cell, root));
    } else if (cell != null && other != null) {
      Reason reason = new Reason().equal(cell, other);
      graph.merge(graph.argument(cell, 0), graph.argument(other, 0), reason);
      graph.merge(graph.argument(cell, 1), graph.argument(other, 1), reason);
    } else if (cell != null) {
      cells.put(root, cell);
    }
  }

  /** Whether a node equals {@code nil}, which is a value and so the root of its class. */
  private boolean isNil(int node) {
    return graph.term(graph.root(node)).symbol() instanceof Nil;
  }

  @Override
  public Verdict check(Effort effort) {
    context.spend(lists.size());
    for (int selection : selections) {
      int list = graph.argument(selection, 0);
      Integer cell = cells.get(graph.root(list));
      if (cell != null) {
        int part = graph.argument(cell, graph.term(selection).is(HEAD) ? 0 : 1);
        graph.merge(selection, part, new Reason().equal(list, cell));
      } else if (effort == Effort.FULL && !isNil(list) && split.add(list)) {
        splitOnShape(graph.term(list));
      }
    }
    refuteCycle();
    return Verdict.CONSISTENT;
  }

  /** The new terms select from the same list again, so the splits come to an end. */
  private void splitOnShape(Term list) {
    splits.increment();
    Term rebuilt = Terms.apply(CONS, Terms.apply(HEAD, list), Terms.apply(TAIL, list));
    context.lemma(Terms.or(Terms.eq(list, Lists.nil(list.sort())), Terms.eq(list, rebuilt)));
  }

  /** Walks from each list along the tails, and reports a walk that meets its own trace. */
  private void refuteCycle() {
    Map<Integer, Integer> walkOfCell = new HashMap<>();
    for (int start : lists) {
      Integer cell = cells.get(graph.root(start));
      while (cell != null && walkOfCell.putIfAbsent(cell, start) == null) {
        cell = cells.get(graph.root(graph.argument(cell, 1)));
      }
      if (cell != null && walkOfCell.getOrDefault(cell, EGraph.NONE) == start) {
        Reason reason = new Reason();
        int next = cell;
        do {
          int tail = graph.argument(next, 1);
          next = cells.getOrDefault(graph.root(tail), EGraph.NONE);
          reason.equal(tail, next);
        } while (next != cell);
        graph.conflict(reason);
        return;
      }
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    selections.forEach(selection -> model.tabulate(graph.term(selection)));
    Map<Integer, Term> openEnds = new HashMap<>();
    for (int list : lists) {
      Term term = graph.term(list);
      model.defer(term.sort(), () -> model.assign(term, valueOf(list, openEnds, model)));
    }
  }

  /**
   * Follows the tails to {@code nil}, or to a class without a constructor. Such an open end gets a
   * value of its own, which makes different classes differ.
   */
  private Term valueOf(int list, Map<Integer, Term> openEnds, ModelBuilder model) {
    Deque<Term> heads = new ArrayDeque<>();
    int end = graph.root(list);
    for (Integer cell = cells.get(end); cell != null; cell = cells.get(end)) {
      heads.push(model.valueOf(graph.term(graph.argument(cell, 0))));
      end = graph.root(graph.argument(cell, 1));
    }
    Term value = isNil(end) ? graph.term(end) : openEnds.get(end);
    if (value == null) {
      value = unlikeAnyOther(graph.term(list).sort(), openEnds.size(), model);
      openEnds.put(end, value);
    }
    for (Term head : heads) {
      value = Terms.apply(CONS, head, value);
    }
    return value;
  }

  /** A list of an element that no term has; or, if elements can run out, of a length of its own. */
  private Term unlikeAnyOther(Sort sort, int earlier, ModelBuilder model) {
    Sort element = Lists.elementOf(sort);
    return model.domains().size(element) == Domains.INFINITE
        ? Terms.apply(CONS, model.fresh(element), Lists.nil(sort))
        : model.domains().value(sort, (earlier + 1) * lists.size());
  }
}
