package dev.entente.testkit;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A test problem for a whole solver: a sequence of assertions, pushes, pops and checks. It is
 * immutable.
 */
record Problem(List<Step> steps) {
  static final Problem EMPTY = new Problem(List.of());

  /** One command. */
  sealed interface Step {}

  /** An assertion, which may be tracked for unsat cores. */
  record Assertion(Term formula, boolean tracked) implements Step {}

  /** A check, with its right answer if that is known, and otherwise {@link Answer#UNKNOWN}. */
  record Check(List<Term> assumptions, Answer expected) implements Step {}

  /** Opens or closes a scope. */
  enum Scope implements Step {
    PUSH,
    POP
  }

  Problem then(Step step) {
    return new Problem(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  Problem asserting(Term... formulas) {
    return with(formulas, false);
  }

  Problem tracking(Term... formulas) {
    return with(formulas, true);
  }

  Problem push() {
    return then(Scope.PUSH);
  }

  Problem pop() {
    return then(Scope.POP);
  }

  Problem check(Term... assumptions) {
    return expect(Answer.UNKNOWN, assumptions);
  }

  Problem expect(Answer answer, Term... assumptions) {
    return then(new Check(List.of(assumptions), answer));
  }

  Problem without(int index) {
    List<Step> fewer = new ArrayList<>(steps);
    fewer.remove(index);
    return new Problem(List.copyOf(fewer));
  }

  boolean hasExpectedAnswers() {
    return steps.stream()
        .anyMatch(step -> step instanceof Check check && check.expected != Answer.UNKNOWN);
  }

  private Problem with(Term[] formulas, boolean tracked) {
    Problem longer = this;
    for (Term formula : formulas) {
      longer = longer.then(new Assertion(formula, tracked));
    }
    return longer;
  }
}
