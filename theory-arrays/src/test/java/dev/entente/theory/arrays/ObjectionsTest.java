package dev.entente.theory.arrays;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the theory says when another's model would make two shared terms equal. */
class ObjectionsTest {
  private static final Sort ELEMENT = Sort.declare("Element");

  private final Term v = Terms.constant("v", ELEMENT);
  private TheorySolver arrays;

  /** Whether a model of the formula, in which two terms differ, cannot let them be equal. */
  private boolean objects(Term formula, Term one, Term other) {
    Theory sharing =
        new ForwardingTheory(new ArraysTheory()) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            arrays = base().newSolver(context);
            arrays.share(one);
            arrays.share(other);
            return arrays;
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(sharing);
          }
        };
    Options options =
        Options.DEFAULTS.with(SolverOptions.SIMPLIFY, false).with(SolverOptions.PREPROCESS, false);
    assertThat(SolverFactory.of(new DpllPlugin(), plugin).newSolver(options).add(formula).check())
        .isEqualTo(Answer.SAT);
    CandidateModel model = arrays.capability(CandidateModel.class).orElseThrow();
    int[] own = new int[2];
    model.partition(own);
    assertThat(own).containsExactly(0, 1);
    List<Integer> named = new ArrayList<>();
    model.objections(own, new int[] {0, 0}, (first, second) -> named.add(first));
    return !named.isEmpty();
  }

  @Test
  void arraysMayNotMergeIfTheirCellsWouldClashAcrossAStore() {
    Sort index = Sort.declare("Index");
    Term a = Terms.constant("a", Sort.array(index, ELEMENT));
    Term b = Terms.constant("b", a.sort());
    Term i = Terms.constant("i", index);
    Term j = Terms.constant("j", index);
    Term formula = Terms.and(not(eq(i, j)), not(eq(select(a, j), select(b, j))));
    assertThat(objects(formula, store(a, i, v), b)).isTrue();
  }
}
