package dev.entente.lab.purify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Term;
import dev.entente.lab.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class PurePartsTest {
  private static List<String> partsOf(String script) {
    return Fixtures.rows(
        Fixtures.printed(new PureParts(Fixtures.LAB, Fixtures.problem(script))::print));
  }

  @Test
  void theInterfaceVariablesAreThoseOfThePaper() {
    assertThat(new PureParts(Fixtures.LAB, Fixtures.example("convex.smt2")).interfaceVariables())
        .map(Term::toString)
        .containsExactlyInAnyOrder("v0", "v1", "v2", "v3", "v4", "v5");
    assertThat(
            new PureParts(Fixtures.LAB, Fixtures.example("non-convex.smt2")).interfaceVariables())
        .map(Term::toString)
        .containsExactlyInAnyOrder("v1", "v2", "v3", "v4", "v5", "v6");
  }

  @Test
  void aForeignTermGetsAnUnusedNameWhichItsOwnerDefines() {
    assertThat(
            partsOf(
                """
        (declare-fun p (Real) Bool) (declare-const t1 Real) (declare-const y Real)
        (assert (and (p (+ t1 y)) (<= t1 y))) (check-sat)
        """))
        .containsExactly(
            "Atoms of euf:",
            "(p t2)",
            "Atoms of lra:",
            "(<= t1 y)",
            "(= t2 (+ t1 y))",
            "Interface variables: t2",
            "Interface equalities: 0");
  }

  @Test
  void theBranchesOfAnIteAreAtomsToo() {
    assertThat(
            partsOf(
                """
        (declare-fun p (Int) Bool) (declare-const x Int) (declare-const c Bool)
        (assert (p (ite c (+ x 1) 0))) (check-sat)
        """))
        .contains("(p t1)", "(= t1 (ite c (+ x 1) 0))", "(= t1 0)", "Interface variables: t1");
  }

  @Test
  void aPropositionalProblemHasNoParts() {
    assertThat(partsOf("(declare-const a Bool) (assert a) (check-sat)"))
        .containsExactly("Interface variables: none", "Interface equalities: 0");
  }
}
