package dev.entente.examples.lists;

import static dev.entente.api.term.Terms.apply;
import static dev.entente.examples.lists.ListSymbol.CONS;
import static dev.entente.examples.lists.ListSymbol.HEAD;
import static dev.entente.examples.lists.ListSymbol.TAIL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.testkit.TheoryContract;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListTheoryTest {
  abstract static class OfElements extends TheoryContract {
    private final Term e;
    private final Term x;
    private final Term y;

    OfElements(Sort element) {
      e = Terms.constant("e", element);
      x = Terms.constant("x", Lists.of(element));
      y = Terms.constant("y", x.sort());
    }

    @Override
    protected Theory theory() {
      return new ListTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(
          x,
          y,
          Lists.nil(x.sort()),
          apply(TAIL, x),
          apply(CONS, e, y),
          apply(CONS, apply(HEAD, y), x));
    }

    @Override
    protected List<Term> atoms() {
      List<Term> atoms = new ArrayList<>();
      List<Term> lists = sharedTerms();
      for (int i = 0; i < lists.size(); i++) {
        Term head = apply(HEAD, lists.get(i));
        atoms.add(head.sort().isBool() ? head : Terms.eq(e, head));
        for (Term other : lists.subList(0, i)) {
          atoms.add(Terms.eq(other, lists.get(i)));
        }
      }
      return atoms;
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
  class OfLists extends OfElements {
    OfLists() {
      super(Lists.of(Sort.INT));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-strategy1", "dtc"})
  void thereAreOnlyTwoListsOfOneBoolean(String combination) {
    Sort sort = Lists.of(Sort.BOOL);
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(sort), Sort.INT);
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.COMBINATION, combination)
            .with(SolverOptions.CHECK_MODEL, true);
    Solver solver = SolverFactory.discover().newSolver(options);
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Term list = Terms.constant("x" + i, sort);
      solver.add(Terms.not(Terms.eq(list, Lists.nil(sort))));
      solver.add(Terms.eq(apply(TAIL, list), Lists.nil(sort)));
      answers.add(solver.add(Terms.eq(apply(f, list), Terms.integer(i))).check());
    }
    assertThat(answers).containsExactly(Answer.SAT, Answer.SAT, Answer.UNSAT);
  }
}
