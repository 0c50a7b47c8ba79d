package dev.entente.lab;

import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A satisfiability problem: formulas that must hold together.
 *
 * @param name what to call it in output; nothing else depends on it
 * @param formulas the assertions and assumptions
 */
public record Problem(String name, List<Term> formulas) {
  /** Copies the list. */
  public Problem {
    formulas = List.copyOf(formulas);
  }

  /** The same problem with one more formula. */
  public Problem and(Term formula) {
    List<Term> more = new ArrayList<>(formulas);
    more.add(formula);
    return new Problem(name, more);
  }

  /** The formulas without abbreviations, and with each conjunction at the top taken apart. */
  public List<Term> conjuncts() {
    Rewriter rewriter = Rewriter.minimal();
    Set<Term> seen = new HashSet<>();
    List<Term> conjuncts = new ArrayList<>();
    Deque<Term> waiting = new ArrayDeque<>();
    formulas.forEach(formula -> waiting.add(rewriter.rewrite(formula)));
    while (!waiting.isEmpty()) {
      Term formula = waiting.pop();
      if (!seen.add(formula)) {
        continue;
      }
      if (formula.is(Core.AND)) {
        for (int i = formula.arity() - 1; i >= 0; i--) {
          waiting.push(formula.argument(i));
        }
      } else {
        conjuncts.add(formula);
      }
    }
    return conjuncts;
  }
}
