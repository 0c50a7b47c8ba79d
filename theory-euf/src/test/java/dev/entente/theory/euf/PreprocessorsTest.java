package dev.entente.theory.euf;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static dev.entente.theory.euf.Fixtures.constant;
import static dev.entente.theory.euf.Fixtures.f;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.euf.preprocessing.CommonEqualities;
import dev.entente.theory.euf.preprocessing.SymmetryBreaking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PreprocessorsTest {
  private final Term a = constant("a");
  private final Term b = constant("b");
  private final Term c = constant("c");
  private final Term x = constant("x");
  private final Term y = constant("y");

  @Test
  void theEndsOfADiamondAreEqual() {
    Term diamond = or(and(eq(x, a), eq(a, y)), not(or(not(eq(x, b)), not(eq(b, y)))));
    assertThat(added(new CommonEqualities(), diamond)).containsExactly(simplified(eq(x, y)));
  }

  @Test
  void anArmWithoutTheEqualityKeepsItFromBeingLearned() {
    Term arms = or(and(eq(x, a), eq(a, y)), or(eq(x, y), not(eq(x, b))));
    assertThat(added(new CommonEqualities(), arms)).isEmpty();
  }

  @Test
  void eachTermOverInterchangeableConstantsMayTakeOneMore() {
    Term nested = or(eq(y, c), or(eq(b, y), eq(y, a)));
    List<Term> clauses = added(new SymmetryBreaking(), inRange(x), nested);
    assertThat(clauses).hasSize(2);
    assertThat(clauses.get(0).is(Core.EQ)).isTrue();
    assertThat(clauses.get(1).is(Core.OR)).isTrue();
    assertThat(clauses.get(1).arity()).isEqualTo(2);
  }

  @Test
  void differentConstantsAreUsedInOrder() {
    Term z = constant("z");
    Term[] formulas = {
      inRange(x), inRange(y), inRange(z), not(eq(a, b)), not(eq(b, c)), not(eq(a, c))
    };
    List<Term> clauses = added(new SymmetryBreaking(), formulas);
    int allowed = 0;
    List<Term> values = List.of(a, b, c);
    for (int choice = 0; choice < 27; choice++) {
      Term chosen =
          Terms.apply(Core.AND, clauses)
              .substitute(
                  Map.of(
                      x, values.get(choice % 3),
                      y, values.get(choice / 3 % 3),
                      z, values.get(choice / 9)));
      Map<Term, Term> apart =
          Map.of(
              simplified(eq(a, b)), Terms.FALSE,
              simplified(eq(b, c)), Terms.FALSE,
              simplified(eq(a, c)), Terms.FALSE);
      allowed += simplified(simplified(chosen).substitute(apart)).isTrue() ? 1 : 0;
    }
    assertThat(allowed).as("one assignment for each partition of three terms").isEqualTo(5);
  }

  @Test
  void aConstantThatStandsOutStaysPossible() {
    List<Term> clauses = added(new SymmetryBreaking(), inRange(x), not(eq(f(x), b)));
    assertThat(clauses).hasSize(1);
    assertThat(clauses.get(0).arguments()).hasSize(2).contains(simplified(eq(x, b)));
  }

  @Test
  void aConstantInsideTheTermStaysPossible() {
    List<Term> clauses = added(new SymmetryBreaking(), inRange(f(a)), inRange(f(b)), inRange(f(c)));
    assertThat(clauses).hasSize(1);
    assertThat(clauses.get(0).arguments()).hasSize(2).contains(simplified(eq(f(a), a)));
  }

  @Test
  void aSymmetryUnderRotationAloneIsLeftAlone() {
    assertThat(added(new SymmetryBreaking(), inRange(x), eq(f(a), b), eq(f(b), c), eq(f(c), a)))
        .isEmpty();
  }

  @Test
  void anAssertionMustMapToAnAssertionAndNotJustToASubformula() {
    Term p = Terms.constant("p", Sort.BOOL);
    Term onA = not(eq(x, a));
    Term onB = not(eq(x, b));
    assertThat(added(new SymmetryBreaking(), or(eq(x, a), eq(x, b)), or(onA, onB, p), onA))
        .isEmpty();
  }

  private Term inRange(Term term) {
    return or(eq(term, a), eq(term, b), eq(term, c));
  }

  private static Term simplified(Term formula) {
    return Rewriter.simplifying().rewrite(formula);
  }

  private static List<Term> added(Preprocessor preprocessor, Term... formulas) {
    Additions goal = new Additions(Arrays.stream(formulas).map(term -> simplified(term)).toList());
    preprocessor.run(goal);
    return goal.added;
  }

  /** A goal that can only be added to. */
  private static final class Additions extends PlainEnvironment implements Goal {
    final List<Term> added = new ArrayList<>();
    private final List<Term> formulas;

    Additions(List<Term> formulas) {
      this.formulas = formulas;
    }

    @Override
    public List<Term> formulas() {
      return formulas;
    }

    @Override
    public boolean mentions(Signature signature) {
      return true;
    }

    @Override
    public void add(Term formula) {
      added.add(simplified(formula));
    }

    @Override
    public void replace(List<Term> replacements) {
      throw new AssertionError("the formulas must stay");
    }

    @Override
    public boolean canEliminate(Term constant) {
      return false;
    }

    @Override
    public int eliminate(Map<Term, Term> definitions) {
      throw new AssertionError("the constants must stay");
    }

    @Override
    public Rewriter rewriter() {
      return Rewriter.simplifying();
    }
  }
}
