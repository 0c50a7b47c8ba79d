package dev.entente.examples.lists;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes of terms that some equalities force to be equal, by congruence and by the laws of
 * lists (Oppen, "Reasoning about Recursively Defined Data Structures"). It is computed afresh each
 * time, which is slow and easy to trust.
 */
final class Closure {
  private final Collection<Term> terms;
  private final Map<Term, Term> parents = new HashMap<>();

  /** For each class with a {@code nil} or a {@code cons} in it, one such term. */
  private final Map<Term, Term> constructors = new HashMap<>();

  private boolean changed;
  private boolean clash;

  Closure(Collection<Term> terms) {
    this.terms = terms;
  }

  Term root(Term term) {
    Term root = term;
    for (Term parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    return root;
  }

  boolean areEqual(Term one, Term other) {
    return root(one).equals(root(other));
  }

  @Nullable Term constructorOf(Term term) {
    return constructors.get(root(term));
  }

  void merge(Term one, Term other) {
    if (!areEqual(one, other)) {
      parents.put(root(one), root(other));
      changed = true;
    }
  }

  /** Draws every consequence of the merges, and tells whether finite lists can satisfy them. */
  boolean close() {
    do {
      changed = false;
      constructors.clear();
      Map<Term, Term> applications = new HashMap<>();
      for (Term term : terms) {
        if (term.belongsTo(Lists.SIGNATURE)) {
          List<Term> roots = term.arguments().stream().map(this::root).toList();
          merge(term, applications.computeIfAbsent(Terms.apply(term.symbol(), roots), key -> term));
        }
        if (term.is(ListSymbol.CONS) || term.symbol() instanceof Nil) {
          unify(term, constructors.computeIfAbsent(root(term), key -> term));
        }
      }
      terms.forEach(this::select);
    } while (changed);
    return !clash && !areEqual(Terms.TRUE, Terms.FALSE) && terms.stream().allMatch(this::ends);
  }

  /** Equal lists have equal parts. */
  private void unify(Term one, Term other) {
    clash |= one.arity() != other.arity();
    for (int i = 0; i < Math.min(one.arity(), other.arity()); i++) {
      merge(one.argument(i), other.argument(i));
    }
  }

  private void select(Term term) {
    Term list = isSelection(term) ? constructorOf(term.argument(0)) : null;
    if (list != null && list.is(ListSymbol.CONS)) {
      merge(term, list.argument(term.is(ListSymbol.HEAD) ? 0 : 1));
    }
  }

  static boolean isSelection(Term term) {
    return term.is(ListSymbol.HEAD) || term.is(ListSymbol.TAIL);
  }

  /** Whether following the tails comes to an end. */
  private boolean ends(Term term) {
    Term cell = constructorOf(term);
    for (int length = 0; cell != null && cell.is(ListSymbol.CONS); length++) {
      if (length > terms.size()) {
        return false;
      }
      cell = constructorOf(cell.argument(1));
    }
    return true;
  }
}
