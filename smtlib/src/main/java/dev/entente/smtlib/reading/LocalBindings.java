package dev.entente.smtlib.reading;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names that {@code let} and parameter lists bind. Each {@link Name} stores its innermost
 * binding. This class keeps the outer bindings that are shadowed, and restores them when a {@code
 * let} ends.
 */
final class LocalBindings {
  /** The names of each {@code let} whose bound terms are still being read. */
  private final List<Name> announced = new ArrayList<>();

  private final List<Name> bound = new ArrayList<>();
  private final List<@Nullable Term> hidden = new ArrayList<>();
  private final IntList groupStarts = new IntList();

  /** Null unless a definition with parameters is being read. */
  private Macro.@Nullable ParameterFinder parameterFinder;

  /** Notes a name that the next {@link #enter} at this depth will bind. */
  void announce(Name name) {
    announced.add(name);
  }

  /**
   * Binds the names announced last to the given terms, all at once. The standard forbids a name to
   * occur twice; as in other solvers, its last binding holds.
   */
  void enter(Term[] terms, int from, int to) {
    groupStarts.add(bound.size());
    int first = announced.size() - (to - from);
    for (int i = from; i < to; i++) {
      Name name = announced.get(first + i - from);
      hidden.add(name.local);
      bound.add(name);
      name.local = terms[i];
    }
    while (announced.size() > first) {
      announced.remove(announced.size() - 1);
    }
  }

  /** Binds the announced names to the parameters of a definition, until the command ends. */
  void enterParameters(List<Term> parameters) {
    enter(parameters.toArray(new Term[0]), 0, parameters.size());
    parameterFinder = parameters.isEmpty() ? null : new Macro.ParameterFinder();
  }

  boolean hasParameterIn(Term term) {
    return parameterFinder != null && parameterFinder.valueOf(term);
  }

  /** Ends the innermost {@code let} or parameter list. */
  void leave() {
    int start = groupStarts.pop();
    for (int i = bound.size() - 1; i >= start; i--) {
      bound.remove(i).local = hidden.remove(i);
    }
  }

  void clear() {
    while (!groupStarts.isEmpty()) {
      leave();
    }
    hidden.clear(); // It is one ahead if memory ran out in enter.
    announced.clear();
    parameterFinder = null;
  }
}
