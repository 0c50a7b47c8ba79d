package dev.entente.theory.euf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Terms of one declared sort, and the questions that several tests put to a solver. */
final class Fixtures {
  static final Sort U = Sort.declare("U");

  private Fixtures() {}

  static Term constant(String name) {
    return Terms.constant(name, U);
  }

  static Term apply(String name, Sort result, Term... arguments) {
    List<Sort> parameters = Arrays.stream(arguments).map(Term::sort).toList();
    return Terms.apply(FunctionSymbol.declare(name, parameters, result), arguments);
  }

  static Term f(Term... arguments) {
    return apply("f", U, arguments);
  }

  static void checkAndPush(TheoryDriver<?> driver) {
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
    driver.pushLevel();
  }

  static List<Set<Integer>> deductions(TheoryDriver<?> driver) {
    List<Set<Integer>> pairs = new ArrayList<>();
    EqualityDeduction deduction = driver.solver().capability(EqualityDeduction.class).orElseThrow();
    boolean more = true;
    while (more) {
      more = deduction.deduce(Effort.PARTIAL, (one, other) -> pairs.add(Set.of(one, other)));
    }
    return pairs;
  }

  static List<Set<Integer>> objections(TheoryDriver<?> driver, int... proposed) {
    List<Set<Integer>> pairs = new ArrayList<>();
    CandidateModel model = driver.solver().capability(CandidateModel.class).orElseThrow();
    int[] own = new int[proposed.length];
    model.partition(own);
    model.objections(own, proposed, (one, other) -> pairs.add(Set.of(one, other)));
    return pairs;
  }
}
