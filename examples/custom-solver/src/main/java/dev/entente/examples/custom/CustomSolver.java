package dev.entente.examples.custom;

import dev.entente.api.Answer;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.combination.no.NelsonOppenPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.dl.DlPlugin;
import dev.entente.theory.euf.EufPlugin;
import java.util.List;

/** Uninterpreted functions and difference logic under Nelson-Oppen, and nothing else. */
public final class CustomSolver {
  private CustomSolver() {}

  /** The factory of such solvers. */
  public static SolverFactory factory() {
    return SolverFactory.of(
        new DpllPlugin(), new EufPlugin(), new DlPlugin(), new NelsonOppenPlugin());
  }

  /** Whether a function can tell x from y, when x is at most y and y at most x + gap. */
  static Answer canDiffer(long gap) {
    Term x = Terms.constant("x", Sort.INT);
    Term y = Terms.constant("y", Sort.INT);
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);
    return factory()
        .newSolver()
        .add(Terms.le(x, y))
        .add(Terms.le(Terms.subtract(y, x), Terms.integer(gap)))
        .add(Terms.lt(Terms.apply(f, x), Terms.apply(f, y)))
        .check();
  }

  /** Prints sat, and then unsat. */
  public static void main(String[] arguments) {
    System.out.println(canDiffer(1));
    System.out.println(canDiffer(0));
  }
}
