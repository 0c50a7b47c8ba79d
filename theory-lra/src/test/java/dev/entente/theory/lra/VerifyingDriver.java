package dev.entente.theory.lra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import java.util.Arrays;
import java.util.List;

/** Runs the simplex, and has {@link FourierMotzkin} confirm its conflict sets and lemmas. */
final class VerifyingDriver extends TheoryDriver<TheorySolver> {
  private static final LraTheory THEORY = new LraTheory();

  VerifyingDriver() {
    super(THEORY, Options.DEFAULTS, THEORY::newSolver);
  }

  @Override
  public Verdict checkOnce(Effort effort) {
    Verdict verdict = super.checkOnce(effort);
    if (verdict == Verdict.CONFLICT) {
      assertThat(trail()).containsAll(conflictSet());
      assertInconsistent(conflictSet());
    }
    return verdict;
  }

  @Override
  public void lemma(int... literals) {
    assertInconsistent(Arrays.stream(literals).map(Literals::negate).boxed().toList());
    super.lemma(literals);
  }

  /** The model, which must satisfy every true literal. */
  @Override
  public Model model() {
    Model model = super.model();
    assertThat(model.evaluate(formulas(trail()))).allMatch(Term::isTrue);
    return model;
  }

  void verifyExplanations() {
    propagations()
        .forEach(
            (literal, assumedBefore) -> {
              List<Integer> reasons = explain(literal);
              assertThat(trail().subList(0, assumedBefore)).containsAll(reasons);
              reasons.add(Literals.negate(literal));
              assertInconsistent(reasons);
            });
  }

  private void assertInconsistent(List<Integer> literals) {
    assertThat(FourierMotzkin.isSatisfiable(formulas(literals))).as("%s", literals).isFalse();
  }
}
