package dev.entente.solver.pipeline;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the declared constants and functions that the assertions mention, which are those that a
 * model lists. It grows and shrinks with the stack of assertions, so each assertion is walked once,
 * however many models are asked for.
 */
final class Vocabulary {
  /** An immutable list with one term for each symbol, the latest first. A model may keep it. */
  static final class Entry {
    private final Term term;
    private final @Nullable Entry previous;

    private Entry(Term term, @Nullable Entry previous) {
      this.term = term;
      this.previous = previous;
    }

    /** The terms of a list, the earliest first. */
    static List<Term> terms(@Nullable Entry latest) {
      List<Term> terms = new ArrayList<>();
      for (Entry entry = latest; entry != null; entry = entry.previous) {
        terms.add(entry.term);
      }
      Collections.reverse(terms);
      return terms;
    }
  }

  private final Set<Term> visited = new HashSet<>();
  private final List<Term> visitOrder = new ArrayList<>();

  /** For each formula, how many terms had been visited before it. */
  private final IntList starts = new IntList();

  private final Set<Symbol> symbols = new HashSet<>();
  private @Nullable Entry latest;

  /** The number of formulas. */
  int size() {
    return starts.size();
  }

  void add(Term formula) {
    starts.add(visitOrder.size());
    new TermWalk<Term>() {
      @Override
      protected @Nullable Term enter(Term term) {
        return visited.contains(term) ? term : null;
      }

      @Override
      protected Term leave(Term term) {
        visitOrder.add(term);
        visited.add(term);
        if (term.symbol() instanceof FunctionSymbol && symbols.add(term.symbol())) {
          latest = new Entry(term, latest);
        }
        return term;
      }
    }.valueOf(formula);
  }

  /** Keeps at most so many formulas, the earliest. */
  void truncate(int size) {
    if (size >= size()) {
      return;
    }
    while (visitOrder.size() > starts.get(size)) {
      Term term = visitOrder.remove(visitOrder.size() - 1);
      visited.remove(term);
      if (latest != null && latest.term.equals(term)) {
        symbols.remove(term.symbol());
        latest = latest.previous;
      }
    }
    starts.truncate(size);
  }

  boolean contains(Symbol symbol) {
    return symbols.contains(symbol);
  }

  /** The symbols as they are now. */
  @Nullable Entry snapshot() {
    return latest;
  }
}
