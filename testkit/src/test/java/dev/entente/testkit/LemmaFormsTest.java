package dev.entente.testkit;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.ite;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.or;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.theory.lra.LraTheory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Formulas and variables mean the same on walks, under the checker and in whole solvers. The theory
 * under test is the simplex, with more lemmas about each atom.
 */
class LemmaFormsTest {
  private static final Term X = constant("x", Sort.REAL);
  private static final Term Y = constant("y", Sort.REAL);

  /** Makes lemmas about an atom, and returns the literals in them that stand for no atom. */
  private interface Lemmas {
    List<Integer> about(Term atom, int literal, TheoryContext context);
  }

  private static TheoryContract simplexWith(Lemmas lemmas) {
    Theory theory =
        new ForwardingTheory(new LraTheory()) {
          @Override
          public Set<Trait> traits() {
            return Set.of();
          }

          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return new Extended(base().newSolver(context), context, lemmas);
          }
        };
    return BrokenTheoriesTest.kit(theory, List.of(le(X, Y), lt(Y, X), lt(X, Y)), List.of());
  }

  private static final class Extended extends ForwardingSolver {
    private final TheorySolver base;
    private final TheoryContext context;
    private final Lemmas lemmas;
    private final Set<Integer> nonAtoms = new HashSet<>();
    private boolean stated;

    Extended(TheorySolver base, TheoryContext context, Lemmas lemmas) {
      this.base = base;
      this.context = context;
      this.lemmas = lemmas;
    }

    @Override
    protected TheorySolver delegate() {
      return base;
    }

    @Override
    public void register(Term atom, int literal) {
      assertThat(nonAtoms).doesNotContain(literal, Literals.negate(literal));
      base.register(atom, literal);
      if (!stated) {
        stated = true;
        nonAtoms.addAll(lemmas.about(atom, literal, context));
      }
    }

    @Override
    public void assume(int literal) {
      assertThat(nonAtoms).doesNotContain(literal, Literals.negate(literal));
      base.assume(literal);
    }
  }

  private static void assertPasses(TheoryContract contract) {
    assertThatCode(contract::keepsItsContractOnRandomWalks).doesNotThrowAnyException();
    assertThatCode(contract::solvesMixedProblemsUnderEveryCombination).doesNotThrowAnyException();
  }

  private static void assertBreaksLemmas(TheoryContract contract) {
    assertThatThrownBy(contract::keepsItsContractOnRandomWalks)
        .hasMessageContaining("breaks the contract on lemmas");
  }

  @Test
  void aVariableMayBeDefinedAsAnAtom() {
    assertPasses(
        simplexWith(
            (atom, literal, context) -> {
              int variable = context.newVariable();
              context.lemma(Literals.negate(literal), variable);
              context.lemma(literal, Literals.negate(variable));
              return List.of(variable);
            }));
  }

  @Test
  void aVariableMayNotHideThatAnAtomIsAsserted() {
    assertBreaksLemmas(
        simplexWith(
            (atom, literal, context) -> {
              int variable = context.newVariable();
              context.lemma(literal, variable);
              context.lemma(literal, Literals.negate(variable));
              return List.of(variable);
            }));
  }

  @Test
  void theLiteralOfAFormulaIsTrueExactlyWhenTheFormulaIs() {
    Term positive = lt(integer(0), X);
    assertPasses(
        simplexWith(
            (atom, literal, context) -> {
              int either = context.literal(or(atom, positive));
              context.lemma(Literals.negate(literal), either);
              return List.of(either);
            }));
    assertBreaksLemmas(
        simplexWith(
            (atom, literal, context) -> {
              int both = context.literal(and(atom, positive));
              context.lemma(Literals.negate(literal), both);
              return List.of(both);
            }));
  }

  @Test
  void aLemmaMayHoldDefinedTermsAndAbbreviations() {
    assertPasses(
        simplexWith(
            (atom, literal, context) -> {
              context.lemma(implies(atom, le(ite(lt(X, Y), X, Y), X)));
              return List.of();
            }));
  }
}
