package dev.entente.combination.chain;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.or;
import static dev.entente.combination.chain.Constraints.DL;
import static dev.entente.combination.chain.Constraints.GENERAL;
import static dev.entente.combination.chain.Constraints.LRA;
import static dev.entente.combination.chain.Constraints.X;
import static dev.entente.combination.chain.Constraints.Y;
import static dev.entente.combination.chain.Constraints.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.contract.ContractException;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.Dpll;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A link gets from its context what a theory gets that runs alone, in a checked chain too. */
class LinkContextTest {
  private static final Term FOREIGN =
      apply(FunctionSymbol.declare("p", List.of(Sort.REAL), Sort.BOOL), X);

  /** The atoms of x <= y <= z, in the form that rewriting gives them in a formula. */
  private static final Term XY = Rewriter.simplifying().rewrite(le(X, Y));

  private static final Term YZ = Rewriter.simplifying().rewrite(le(Y, Z));
  private static final Term XZ = Rewriter.simplifying().rewrite(le(X, Z));

  private static Theory chain(boolean checked, Theory... links) {
    return checked
        ? new Chains().checkedChain(List.of(links), new Dpll())
        : Chain.of(List.of(links));
  }

  /** The simplex, which also runs an action in each check, and records what it is given. */
  private static Theory simplexThat(Consumer<TheoryContext> onCheck, List<Integer> assumed) {
    return new ForwardingTheory(LRA) {
      private int solverCount;

      @Override
      public TheorySolver newSolver(TheoryContext context) {
        TheorySolver simplex = LRA.newSolver(context);
        boolean isFirst = solverCount++ == 0; // The later solvers are the checker's.
        return new ForwardingSolver() {
          @Override
          protected TheorySolver delegate() {
            return simplex;
          }

          @Override
          public void assume(int literal) {
            if (isFirst) {
              assumed.add(literal);
            }
            super.assume(literal);
          }

          @Override
          public Verdict check(Effort effort) {
            if (isFirst) {
              onCheck.accept(context);
            }
            return super.check(effort);
          }
        };
      }
    };
  }

  private static void assertGivesFilteredAtom(boolean checked, Consumer<TheoryContext> onCheck) {
    List<Integer> assumed = new ArrayList<>();
    ChainDriver driver = new ChainDriver(chain(checked, DL, simplexThat(onCheck, assumed)), XZ);
    driver.settle(XY, YZ);
    assertThat(assumed).doesNotContain(driver.literal(XZ));
    assertThat(driver.step(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(assumed).containsOnlyOnce(driver.literal(XZ));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLastLinkIsGivenTheFilteredAtomsOfAFormulaLemma(boolean checked) {
    assertGivesFilteredAtom(checked, context -> context.lemma(implies(and(XY, YZ), le(X, Z))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLastLinkIsGivenTheFilteredAtomsOfAFormulaWhoseLiteralItAsksFor(boolean checked) {
    assertGivesFilteredAtom(checked, context -> context.literal(or(le(X, Z), YZ)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLastLinkReadsProposedValuesAndItsVariablesAreNeverAssumed(boolean checked) {
    Term seven = Terms.real(Rational.of(7));
    List<Integer> assumed = new ArrayList<>();
    List<Integer> variables = new ArrayList<>();
    Set<Optional<Term>> values = new HashSet<>();
    Theory last =
        simplexThat(
            context -> {
              values.add(context.proposedValue(X));
              variables.add(context.newVariable());
            },
            assumed);
    ChainDriver driver =
        new ChainDriver(chain(checked, DL, last)) {
          @Override
          public Optional<Term> proposedValue(Term sharedTerm) {
            return Optional.of(seven);
          }
        };
    driver.settle(XY);
    driver.assume(variables.get(0));
    assertThat(driver.step(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(values).containsExactly(Optional.of(seven));
    assertThat(assumed).containsExactly(driver.literal(XY));
  }

  @Test
  void aCheckedChainRefusesALinksFalseFormulaLemma() {
    Theory first = new ScriptedLink(DL, context -> context.lemma(implies(le(X, Y), lt(X, Y))));
    assertThatThrownBy(() -> new ChainDriver(chain(true, first, LRA)).settle())
        .isInstanceOf(ContractException.class)
        .hasMessageContaining("the theory dl breaks the contract on lemmas");
  }

  @Test
  void anotherTheorysAtomReachesOnlyTheLinkThatAsksForIt() {
    ScriptedLink first = new ScriptedLink(DL, context -> context.literal(FOREIGN));
    ScriptedLink last = new ScriptedLink(LRA, context -> {});
    ChainDriver driver = new ChainDriver(chain(false, first, last));
    driver.settle();
    driver.settle(FOREIGN);
    assertThat(first.registered).containsExactly(FOREIGN);
    assertThat(first.assumed).containsExactly(driver.literal(FOREIGN));
    assertThat(last.registered).isEmpty();
    assertThat(last.assumed).isEmpty();
  }

  @Test
  void anAtomThatIsAskedForLateBringsItsValueAgainAfterEachBacktrackThatKeepsIt() {
    Term other = le(add(X, Z), Y);
    List<Term> wanted = new ArrayList<>();
    ScriptedLink first = new ScriptedLink(DL, context -> wanted.forEach(context::literal));
    ChainDriver driver = new ChainDriver(chain(false, first, LRA));
    driver.settle(GENERAL);
    driver.pushLevel();
    driver.settle(other);
    wanted.addAll(List.of(GENERAL, other));
    driver.settle(XY);
    assertThat(first.registered).containsExactlyInAnyOrder(XY, GENERAL, other);
    assertThat(driver.formulas(first.assumed)).containsExactlyInAnyOrder(XY, GENERAL, other);
    first.assumed.clear();
    driver.backtrackTo(0);
    driver.settle();
    assertThat(driver.formulas(first.assumed)).containsExactly(GENERAL);
  }
}
