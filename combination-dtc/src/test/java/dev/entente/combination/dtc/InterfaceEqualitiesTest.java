package dev.entente.combination.dtc;

import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.Atoms;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.dtc.counted.BasicDtc;
import dev.entente.combination.dtc.counted.Strategy1;
import dev.entente.combination.dtc.modelguided.ModelGuidedDtc;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The combinations differ in which interface equalities they make atoms of. */
class InterfaceEqualitiesTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Symbol F = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);
  private static final List<Theory> THEORIES = List.of(new EufTheory(), new LiaTheory());

  private static Term f(Term argument) {
    return Terms.apply(F, argument);
  }

  /**
   * The equalities that the combination adds to a problem in which x and y are 0, z is not, and f
   * tells y from both.
   */
  private static List<Term> addedBy(Combination combination) {
    TheoryDriver<TheorySolver> driver =
        TheoryDriver.of(combination.combine(THEORIES, Options.DEFAULTS));
    Term z = constant("z", Sort.INT);
    for (Term variable : List.of(X, Y)) {
      driver.assume(le(variable, integer(0)));
      driver.assume(ge(variable, integer(0)));
    }
    driver.assume(lt(Y, z));
    driver.assume(not(eq(f(X), f(Y))));
    driver.assume(not(eq(f(Y), f(z))));
    int inputs = driver.atoms().size();
    assertThat(driver.checkOnce(Effort.FULL)).isEqualTo(Verdict.LEMMAS);
    return driver.atoms().subList(inputs, driver.atoms().size());
  }

  @Test
  void theBasicSchemaMakesEveryEquality() {
    assertThat(addedBy(new BasicDtc())).hasSize(3);
  }

  @Test
  void strategy1MakesOnlyTheEqualityThatIsDeduced() {
    assertThat(addedBy(new Strategy1())).containsExactly(Atoms.oriented(eq(X, Y)));
  }

  @Test
  void theDefaultMakesOnlyTheEqualityOnWhichTheModelsDisagree() {
    assertThat(addedBy(new ModelGuidedDtc())).containsExactly(Atoms.oriented(eq(X, Y)));
  }
}
