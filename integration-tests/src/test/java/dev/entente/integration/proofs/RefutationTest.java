package dev.entente.integration.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.refutation.Refutation;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The trimmed resolution proof, before any of its leaves is justified. */
class RefutationTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final AssertionStack stack = new AssertionStack();
  private final Workers workers =
      new Workers(
          new Catalogue(
              FACTORY.theories(),
              FACTORY.combinations(),
              FACTORY.chainFactories(),
              FACTORY.engines(),
              List.of()),
          Options.DEFAULTS
              .with(SolverOptions.PRODUCE_PROOFS, true)
              .with("dpll.inprocessing-interval", "50"),
          stack);

  private void add(Term formula) {
    workers.add(new Assertion(formula, null, stack.scopes(), ""));
  }

  private Refutation refute(Term... assumptions) {
    assertThat(workers.check(List.of(assumptions))).isEqualTo(Answer.UNSAT);
    Refutation refutation = workers.winner().refutation();
    List<Refutation.Clause> clauses = refutation.clauses();
    for (Refutation.Clause clause : clauses) {
      if (clause.origin() == Refutation.Origin.RESOLVED) {
        Set<Integer> resolvent = literals(clauses.get(clause.antecedents()[0]));
        for (int i = 0; i < clause.pivots().length; i++) {
          Set<Integer> next = literals(clauses.get(clause.antecedents()[i + 1]));
          assertThat(next.remove(clause.pivots()[i])).isTrue();
          assertThat(resolvent.remove(Literals.negate(clause.pivots()[i]))).isTrue();
          resolvent.addAll(next);
        }
        assertThat(resolvent.equals(literals(clause))).isTrue();
      }
    }
    assertThat(clauses.get(clauses.size() - 1).literals()).isEmpty();
    return refutation;
  }

  private static Set<Integer> literals(Refutation.Clause clause) {
    return Arrays.stream(clause.literals()).boxed().collect(Collectors.toSet());
  }

  @Test
  void aSearchWithInprocessingIsRefutedByResolution() {
    Term[] jobs = new Term[7];
    for (int i = 0; i < jobs.length; i++) {
      jobs[i] = Terms.constant("job" + i, Sort.INT);
      add(Terms.ge(jobs[i], Terms.integer(1)));
      add(Terms.lt(jobs[i], Terms.integer(jobs.length)));
    }
    add(Terms.apply(Core.DISTINCT, jobs));
    assertThat(refute().clauses()).anyMatch(clause -> clause.origin() == Refutation.Origin.THEORY);
  }

  @Test
  void leavesNameTheAssertionsOfOpenScopesAndTheAssumptions() {
    Term x = Terms.constant("x", Sort.REAL);
    Term y = Terms.constant("y", Sort.REAL);
    add(Terms.lt(x, y));
    stack.push(1);
    add(Terms.lt(y, x));
    refute();
    workers.pop(1);
    stack.push(1);
    add(Terms.gt(Terms.constant("unused", Sort.REAL), x));
    add(Terms.lt(y, Terms.integer(0)));
    assertThat(refute(Terms.gt(x, Terms.integer(0))).clauses())
        .filteredOn(clause -> clause.origin() == Refutation.Origin.ASSERTED)
        .extracting(clause -> clause.derivation().assertion())
        .containsExactlyInAnyOrder(0, 2, 3);
  }
}
