package dev.entente.theory.lia;

import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import java.util.function.Function;

/** Runs a solver that a test has put together from some of the techniques. */
final class Variants {
  private Variants() {}

  static SolverFactory factory(Function<TheoryContext, TheorySolver> solvers) {
    Theory variant =
        new ForwardingTheory(new LiaTheory()) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return solvers.apply(context);
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(variant);
          }
        };
    return SolverFactory.of(new DpllPlugin(), plugin);
  }
}
