package dev.entente.examples.lists;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the lists of one sort their values, once their elements have theirs: one to each class. */
final class ListValues {
  private final Closure closure;
  private final ModelBuilder model;
  private final List<Term> lists;

  /** The values of the classes that hold no constructor. */
  private final Map<Term, Term> unconstrained = new HashMap<>();

  ListValues(Closure closure, ModelBuilder model, List<Term> lists) {
    this.closure = closure;
    this.model = model;
    this.lists = lists;
  }

  void assign() {
    for (Term list : lists) {
      Deque<Term> elements = new ArrayDeque<>();
      Term rest = list;
      Term cell = closure.constructorOf(rest);
      while (cell != null && cell.is(ListSymbol.CONS)) {
        elements.push(model.valueOf(cell.argument(0)));
        rest = cell.argument(1);
        cell = closure.constructorOf(rest);
      }
      Term value =
          cell != null
              ? cell
              : unconstrained.computeIfAbsent(closure.root(rest), this::unlikeAnyOther);
      for (Term element : elements) {
        value = Terms.apply(ListSymbol.CONS, element, value);
      }
      model.assign(list, value);
    }
  }

  /**
   * A list of an element that no term has; or, if elements can run out, of an unreachable length.
   */
  private Term unlikeAnyOther(Term list) {
    Sort element = Lists.elementOf(list.sort());
    return model.domains().size(element) == Domains.INFINITE
        ? Terms.apply(ListSymbol.CONS, model.fresh(element), Lists.nil(list.sort()))
        : model.domains().value(list.sort(), (unconstrained.size() + 1) * lists.size());
  }
}
