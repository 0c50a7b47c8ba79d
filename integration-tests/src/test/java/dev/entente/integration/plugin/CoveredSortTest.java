package dev.entente.integration.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.arrays.ArraysPlugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Stores can cover a plugin's finite sort, if its owner keeps their indices apart. */
class CoveredSortTest {
  private static final Sort ELEMENT = Sort.declare("Element");

  @Test
  void theOwnersModelMayNotEquateTheIndicesThatCoverItsSort() {
    Suits suits = new Suits(2);
    Theory showingModels =
        new ForwardingTheory(suits) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return new ShowingModels(suits.newSolver(context));
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(showingModels);
          }
        };
    Solver solver =
        SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new ArraysPlugin(), plugin).newSolver();
    Symbol all = new ConstantArray(Sort.array(suits.sort, ELEMENT));
    Term i = Terms.constant("i", suits.sort);
    Term j = Terms.constant("j", suits.sort);
    Term v = Terms.constant("v", ELEMENT);
    Term w = Terms.constant("w", ELEMENT);
    solver.add(Terms.not(Terms.eq(v, w)));
    solver.add(
        Terms.eq(Terms.store(Terms.store(Terms.apply(all, v), i, w), j, w), Terms.apply(all, w)));
    for (Term value : suits.values) {
      assertThat(solver.check(Terms.eq(i, value))).isEqualTo(Answer.SAT);
      assertThat(solver.model().evaluate(j)).isNotEqualTo(value);
    }
  }

  /** Reads the partition off the model of a solver that keeps no levels of its own. */
  private static final class ShowingModels implements TheorySolver, CandidateModel {
    private final TheorySolver base;
    private final List<Term> shared = new ArrayList<>();

    ShowingModels(TheorySolver base) {
      this.base = base;
    }

    @Override
    public void register(Term atom, int literal) {
      base.register(atom, literal);
    }

    @Override
    public void share(Term term) {
      shared.add(term);
      base.share(term);
    }

    @Override
    public void assume(int literal) {
      base.assume(literal);
    }

    @Override
    public Verdict check(Effort effort) {
      return base.check(effort);
    }

    @Override
    public void buildModel(ModelBuilder model) {
      base.buildModel(model);
    }

    @Override
    public void partition(int[] classes) {
      ModelBuilder model = new ModelBuilder();
      base.buildModel(model);
      List<Term> values = model.build().evaluate(shared);
      Arrays.setAll(classes, term -> values.indexOf(values.get(term)));
    }
  }
}
