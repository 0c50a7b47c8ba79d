package dev.entente.theory.lra.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Literals;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.number.DeltaRational;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Damages a solved tableau in one way at a time. The next search must notice. */
class SimplexInvariantsTest {
  private static final DeltaRational ONE = DeltaRational.of(Rational.ONE, 0);

  private final Simplex simplex = new Simplex(new PlainEnvironment());
  private Variable slack;
  private Variable basic;
  private Variable nonBasic;

  /** Solves {@code x + y = 1}, and makes one of the unknowns basic. */
  @BeforeEach
  void pivotOnce() {
    Term sum = Terms.add(Terms.constant("x", Sort.REAL), Terms.constant("y", Sort.REAL));
    slack = simplex.variables().of(LinearForm.of(sum), Rational.ONE);
    basic = simplex.variables().unknowns().get(0);
    nonBasic = simplex.variables().unknowns().get(1);
    simplex.assume(new Bound(slack, false, ONE, Literals.NONE));
    simplex.assume(new Bound(slack, true, ONE, Literals.NONE));
    assertThat(simplex.solve()).isEqualTo(Verdict.CONSISTENT);
    simplex.exchange(slack, basic);
    assertThat(simplex.solve()).isEqualTo(Verdict.CONSISTENT);
  }

  private void assertSearchFails(String message) {
    assertThatThrownBy(simplex::solve)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRowHasOneBasicVariable() {
    slack.basic = true;
    assertSearchFails("a second basic variable");
  }

  @Test
  void aColumnPointsAtItsOwnEntries() {
    nonBasic.column[1] = 0;
    assertSearchFails("disagrees with the column");
  }

  @Test
  void aColumnMissesNoEntry() {
    nonBasic.columnSize = 0;
    assertSearchFails("numbers of entries");
  }

  @Test
  void theValuesSatisfyEveryRow() {
    basic.value.add(1, ONE);
    assertSearchFails("violate the row");
  }

  @Test
  void aViolatedBoundIsMarked() {
    simplex.assignment().shift(slack, ONE);
    simplex.assignment().possiblyViolated.clear();
    assertSearchFails("not marked");
  }
}
