package dev.entente.testkit;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.le;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lra.LraTheory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A combination is a theory too. On a walk, terms become shared above the level at which their
 * equality was assumed, and a backtrack then lands between the two.
 */
class CombinedTheoryTest extends TheoryContract {
  @Override
  protected Theory theory() {
    Combination standard =
        SolverFactory.of(new DpllPlugin(), new DtcPlugin()).combinations().get(0);
    return standard.combine(List.of(new EufTheory(), new LraTheory()), Options.DEFAULTS);
  }

  @Override
  protected List<Term> atoms() {
    Symbol f = FunctionSymbol.declare("f", List.of(Sort.REAL), Sort.REAL);
    List<Term> variables =
        Stream.of("x", "y", "z").map(name -> Terms.constant(name, Sort.REAL)).toList();
    List<Term> atoms = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Term one = variables.get(i);
      Term next = variables.get((i + 1) % variables.size());
      atoms.addAll(
          List.of(eq(one, next), le(one, next), eq(Terms.apply(f, one), Terms.apply(f, next))));
    }
    return atoms;
  }

  @Override
  protected int walks() {
    return 300;
  }
}
