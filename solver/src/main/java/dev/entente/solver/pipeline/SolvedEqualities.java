package dev.entente.solver.pipeline;

import dev.entente.api.kit.EliminatingPreprocessor;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import java.util.List;
import java.util.Map;

/**
 * The preprocessor that substitutes constants away where an assertion defines them outright: {@code
 * p} makes p true, {@code (not p)} makes p false, and {@code (= x t)} replaces x by t. Sums are
 * left to arithmetic, which knows when substituting them pays.
 */
final class SolvedEqualities extends EliminatingPreprocessor {
  @Override
  public String name() {
    return "solved-equalities";
  }

  @Override
  public boolean justifies() {
    return true;
  }

  @Override
  protected void solve(Term formula, Goal goal, Map<Term, Term> definitions) {
    boolean holds = !formula.is(Core.NOT);
    Term atom = holds ? formula : formula.argument(0);
    if (canDefine(atom, goal, definitions)) {
      define(atom, Terms.bool(holds), formula, goal, definitions);
    } else if (atom.is(Core.EQ) && (holds || atom.argument(0).sort().isBool())) {
      for (int side = 0; side < 2; side++) {
        Term other = atom.argument(1 - side);
        if (canDefine(atom.argument(side), goal, definitions) && !LinearForm.isOperator(other)) {
          Term definition = holds ? other : goal.rewriter().not(other);
          define(atom.argument(side), definition, formula, goal, definitions);
          return;
        }
      }
    }
  }

  private static void define(
      Term constant, Term definition, Term premise, Goal goal, Map<Term, Term> definitions) {
    if (goal.needsJustification()) {
      goal.justify(Terms.eq(constant, definition), List.of(premise));
    }
    definitions.put(constant, definition);
  }
}
