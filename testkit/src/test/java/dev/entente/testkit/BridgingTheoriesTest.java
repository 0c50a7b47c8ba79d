package dev.entente.testkit;

import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.testkit.WeightTheory.Operator.HEAVY;
import static dev.entente.testkit.WeightTheory.Operator.SQUARE;
import static dev.entente.testkit.WeightTheory.Operator.WEIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** A theory whose lemmas speak of integers passes if it is correct, and fails if it is not. */
class BridgingTheoriesTest {
  private static final Term A = constant("a", Sort.declare("U"));
  private static final Term B = constant("b", A.sort());
  private static final Term X = constant("x", Sort.INT);
  private static final Term ONE_OR_TWO =
      Terms.ite(constant("q", Sort.BOOL), integer(1), integer(2));
  private static final List<Term> ATOMS =
      List.of(HEAVY.of(A), HEAVY.of(B), eq(WEIGHT.of(A), X), eq(SQUARE.of(ONE_OR_TWO), X));
  private static final List<Term> SHARED = List.of(A, B, X, WEIGHT.of(A), WEIGHT.of(B));

  @Nested
  class Correct extends TheoryContract {
    @Override
    protected Theory theory() {
      return WeightTheory.INSTANCE;
    }

    @Override
    protected List<Term> atoms() {
      return ATOMS;
    }

    @Override
    protected List<Term> sharedTerms() {
      return SHARED;
    }
  }

  /** The contract of the theory of weights, with each of its lemmas replaced. */
  private static TheoryContract withLemmas(UnaryOperator<Term> replacement) {
    Theory theory =
        new ForwardingTheory(WeightTheory.INSTANCE) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return base()
                .newSolver(
                    new ForwardingContext(context) {
                      @Override
                      public void lemma(Term formula) {
                        super.lemma(replacement.apply(formula));
                      }
                    });
          }
        };
    return BrokenTheoriesTest.kit(theory, ATOMS, SHARED);
  }

  @Test
  void aBoundThatIsOffByOneIsRefutedAtTheBoundary() {
    TheoryContract contract = withLemmas(lemma -> lemma.substitute(Map.of(integer(3), integer(4))));
    assertThatThrownBy(contract::keepsItsContractOnRandomWalks)
        .hasMessageContaining("breaks the contract on lemmas")
        .hasMessageMatching("(?s).*\\(weight [ab]\\) is 3.*");
  }

  @Test
  void aMissingLemmaShowsOnlyWhereArithmeticRuns() {
    TheoryContract contract =
        withLemmas(
            lemma -> lemma.is(Core.EQ) ? implies(lemma.argument(0), lemma.argument(1)) : lemma);
    assertThatCode(contract::keepsItsContractOnRandomWalks).doesNotThrowAnyException();
    assertThatThrownBy(contract::solvesMixedProblemsUnderEveryCombination)
        .hasMessageContaining("(assert (not (heavy")
        .satisfies(error -> assertThat(error.getMessage().split("\\(assert ")).hasSizeLessThan(6));
  }
}
