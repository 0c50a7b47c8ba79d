package dev.entente.combination.common;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import org.junit.jupiter.api.Test;

class PurificationTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Symbol F = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);
  private static final List<Theory> THEORIES = List.of(new EufTheory(), new LiaTheory());

  private static Term f(Term argument) {
    return Terms.apply(F, argument);
  }

  @Test
  void aTermThatTwoTheoriesSeeIsAnInterfaceVariable() {
    Term sum = add(X, integer(1));
    Purified purified = Purified.of(List.of(le(f(sum), Y)), THEORIES);
    assertThat(purified.interfaceVariables()).containsExactlyInAnyOrder(f(sum), sum);
    assertThat(purified.parts().get("euf")).isEmpty();
  }

  @Test
  void anEqualityGoesToEveryTheoryThatSeesBothSides() {
    Purified purified = Purified.of(List.of(eq(X, Y), eq(f(X), f(Y)), le(X, Y)), THEORIES);
    assertThat(purified.parts().get("euf")).containsExactlyInAnyOrder(eq(X, Y), eq(f(X), f(Y)));
    assertThat(purified.parts().get("lia")).containsExactlyInAnyOrder(eq(X, Y), le(X, Y));
  }

  /** The equality is assumed at level 0, and congruence closure meets its sides only at level 1. */
  @Test
  void aLiteralThatReachedAMemberLateSurvivesABacktrack() {
    Theory combined =
        new CombinedTheory("alone", THEORIES) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return new CombinedSolver(THEORIES, context) {
              @Override
              protected Verdict search(Effort effort) {
                return checkEach(effort);
              }
            };
          }
        };
    TheoryDriver<TheorySolver> driver = TheoryDriver.of(combined);
    int equal = driver.assume(eq(X, Y));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
    driver.pushLevel();
    int congruent = driver.register(eq(f(X), f(Y)));
    driver.check(Effort.PARTIAL);
    driver.backtrackTo(0);
    driver.assume(Literals.negate(congruent));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(equal, Literals.negate(congruent));
  }
}
