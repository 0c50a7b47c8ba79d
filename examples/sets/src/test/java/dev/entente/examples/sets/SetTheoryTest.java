package dev.entente.examples.sets;

import static dev.entente.api.term.Terms.apply;
import static dev.entente.examples.sets.SetSymbol.CARD;
import static dev.entente.examples.sets.SetSymbol.INSERT;
import static dev.entente.examples.sets.SetSymbol.INTER;
import static dev.entente.examples.sets.SetSymbol.MEMBER;
import static dev.entente.examples.sets.SetSymbol.MINUS;
import static dev.entente.examples.sets.SetSymbol.UNION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.testkit.TheoryContract;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetTheoryTest {
  abstract static class OfElements extends TheoryContract {
    private final Term x;
    private final Term y;
    private final Term a;
    private final Term b;

    OfElements(Sort element) {
      x = Terms.constant("x", element);
      y = Terms.constant("y", element);
      a = Terms.constant("a", Sets.of(element));
      b = Terms.constant("b", a.sort());
    }

    @Override
    protected Theory theory() {
      return new SetTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(a, b, Sets.holding(a.sort(), List.of()), apply(INSERT, x, b));
    }

    @Override
    protected List<Term> atoms() {
      return List.of(
          apply(MEMBER, x, a),
          apply(MEMBER, y, b),
          apply(MEMBER, y, apply(INSERT, x, a)),
          apply(MEMBER, x, apply(MINUS, b, a)),
          Terms.eq(a, apply(UNION, a, b)),
          Terms.eq(b, apply(INTER, a, b)));
    }
  }

  @Nested
  class OfADeclaredSort extends OfElements {
    OfADeclaredSort() {
      super(Sort.declare("U"));
    }
  }

  @Nested
  class OfIntegers extends OfElements {
    OfIntegers() {
      super(Sort.INT);
    }
  }

  @Nested
  class OfBooleans extends OfElements {
    OfBooleans() {
      super(Sort.BOOL);
    }
  }

  @Nested
  class OfSets extends OfElements {
    OfSets() {
      super(Sets.of(Sort.declare("U")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-strategy1", "dtc-basic", "dtc"})
  void twoSetsOfThreeWithinFiveElementsMeet(String combination) {
    Term a = Terms.constant("a", Sets.of(Sort.INT));
    Term b = Terms.constant("b", a.sort());
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.COMBINATION, combination)
            .with(SolverOptions.CHECK_CONTRACTS, true);
    Solver solver = SolverFactory.discover().newSolver(options);
    solver.add(Terms.eq(apply(CARD, a), Terms.integer(3)));
    solver.add(Terms.eq(apply(CARD, b), Terms.integer(3)));
    solver.add(Terms.le(apply(CARD, apply(UNION, a, b)), Terms.integer(5)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    solver.add(Terms.eq(apply(INTER, a, b), Sets.holding(a.sort(), List.of())));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }
}
