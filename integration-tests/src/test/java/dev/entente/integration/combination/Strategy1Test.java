package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener;
import dev.entente.combination.dtc.SelectionStrategy;
import dev.entente.solver.Solver;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * One test for each step of Strategy 1. Where an option turns a step off, the test shows the
 * difference.
 */
class Strategy1Test {
  private static final String AS_DRAWN = "interface-order=v1=v4,v1=v3,v5=v6,v2=v4,v2=v3";

  private static Recording run(String script, String settings, Object... hooks) {
    return new Recording(script, "combination=dtc-strategy1 " + settings, hooks);
  }

  private static Recording withoutDeduction(String more) {
    return run(Recording.NON_CONVEX, "deduction=none " + AS_DRAWN + more);
  }

  @Test
  void step1EveryTheoryConflictIsLearnedAsAClause() {
    Recording run = withoutDeduction("");
    assertThat(run.lessons)
        .hasSize(5)
        .allSatisfy(lesson -> assertThat(run.lemmas).contains(lesson.conflict()));
  }

  private static boolean negatesOnlyDecisions(Recording.Lesson lesson) {
    return lesson.learned().stream().map(Literals::negate).allMatch(lesson.decisions()::contains);
  }

  @Test
  void step2TheMixedClauseHoldsOnlyDecisions() {
    assertThat(withoutDeduction("").lessons).allMatch(Strategy1Test::negatesOnlyDecisions);
    assertThat(withoutDeduction(" dtc-strategy1.last-uip=false").lessons)
        .anyMatch(lesson -> !negatesOnlyDecisions(lesson));
  }

  private static List<Boolean> decisionsAreEqualities(String settings) {
    String choices = "(assert (or (< w 1) (< w 2) (< w 3) (< w 4) (< w 5) (< w 6)))";
    String script = Recording.CYCLE.replace("(<= z x)", "(<= z 9)") + choices;
    return run(script, settings).decided.stream()
        .map(literal -> literal.toString().contains("(= "))
        .toList();
  }

  @Test
  void step3iNewEqualitiesAreSelectedAfterAllOtherLiterals() {
    List<Boolean> last = decisionsAreEqualities("deduction=none seed=1");
    assertThat(last).contains(true, false).isSorted();
    List<Boolean> mixed =
        decisionsAreEqualities("deduction=none seed=1 dtc-strategy1.equalities-last=false");
    assertThat(mixed.indexOf(true)).isLessThan(mixed.lastIndexOf(false));
  }

  @Test
  void anEqualityInALearnedClauseIsNoLongerNewAndSoComesFirst() {
    Recording run =
        run(Recording.NON_CONVEX, "deduction=none " + AS_DRAWN.replace("order=", "order=v4=v6,"));
    assertThat(run.events.get(0).pathNames()).startsWith("v4!=v6");
    assertThat(run.events("satisfied").get(0).pathNames())
        .containsSubsequence("v1=v4", "v5!=v6", "v4!=v6");
  }

  @Test
  void step3iiTheTheoriesAreCheckedBeforeEverySelection() {
    assertThat(withoutDeduction("").events.get(0).pathNames()).containsExactly("v1!=v4", "v1!=v3");
    assertThat(withoutDeduction(" dtc-strategy1.pruning=weak").events.get(0).path())
        .hasSizeGreaterThan(2);
  }

  @Test
  void step3iiiSelectedEqualitiesAreFalse() {
    assertThat(withoutDeduction("").decided).isNotEmpty().allMatch(literal -> literal.is(Core.NOT));
    assertThat(withoutDeduction(" dtc-strategy1.selected-value=true").decided)
        .isNotEmpty()
        .allMatch(literal -> literal.is(Core.EQ));
  }

  @Test
  void step3ivATheoryIsNotCalledOnItsOwnDeduction() {
    Recording run = run(Recording.CYCLE, "deduction=complete");
    assertThat(run.count("dtc_ded")).isEqualTo(2);
    assertThat(run.count("theory_calls"))
        .as("each once, then EUF alone for each deduction")
        .isEqualTo(4);
  }

  @Test
  void step4iEveryDeductionIsLearnedAsAClause() {
    Recording run = run(Recording.NON_CONVEX, AS_DRAWN);
    List<Set<Term>> clauses =
        run.lemmas.stream()
            .map(clause -> clause.stream().map(run::formula).collect(Collectors.toSet()))
            .toList();
    assertThat(run.events("deduced"))
        .hasSize(3)
        .allSatisfy(
            event -> {
              Set<Term> clause = new HashSet<>(event.inference().disjuncts());
              event
                  .inference()
                  .premises()
                  .forEach(premise -> clause.add(Rewriter.minimal().not(premise)));
              assertThat(clauses).contains(clause);
            });
  }

  @Test
  void step4iiASingleDeducedEqualityIsPropagatedAtOnce() {
    List<Recording.Event> events = run(Recording.NON_CONVEX, AS_DRAWN).events;
    assertThat(events.get(1).inference().disjuncts()).map(Recording::name).containsExactly("v5=v6");
    assertThat(events.get(2).path())
        .last()
        .isEqualTo(
            new CombinationListener.Step(events.get(1).inference().disjuncts().get(0), false));
  }

  @Test
  void step4iiADeductionFromFactsAloneDoesNotUndoTheAssignment() {
    Recording run = run(Recording.CYCLE + "(assert (or (<= w 5) (<= x 5)))", "deduction=complete");
    assertThat(run.assignments)
        .singleElement()
        .satisfies(counts -> assertThat(counts).containsEntry("dtc_ded", 2L));
  }

  @Test
  void step4iiiTheDisjunctsOfADeductionAreSelectedNext() {
    Recording run = run(Recording.NON_CONVEX, "interface-order=v2=v5,v4=v6");
    assertThat(run.events.get(0).inference().disjuncts())
        .hasSize(2)
        .contains(run.decided.get(0).argument(0));
  }

  @Test
  void step5OnlyCompleteDeductionStopsWithEqualitiesUnassigned() {
    assertThat(run(Recording.CYCLE, "deduction=complete").decided).isEmpty();
    assertThat(run(Recording.CYCLE, "deduction=partial").decided).isNotEmpty();
    assertThat(run(Recording.CYCLE, "deduction=euf=none").decided).isNotEmpty();
  }

  @Test
  void anEqualityThatFollowsByTransitivityIsPropagatedAndNotCounted() {
    Recording run = run(Recording.CYCLE, "deduction=none dtc-strategy1.equalities-last=false");
    assertThat(run.events("satisfied").get(0).pathNames()).contains("x=y", "x=z", "y=z");
    assertThat(run(Recording.CYCLE, "deduction=none").count("dtc_br")).isEqualTo(3);
  }

  @Test
  void aTheoryMayPropagateTheValueOfAnArgumentThatItHasJustAskedFor() {
    String script =
        """
        (declare-fun f (Bool) Bool) (declare-const b Bool) (declare-const r Real)
        (assert (f b)) (assert (or (>= r 1.0) (f (f b))))
        """;
    assertThat(run(script, "simplify=true preprocess=true").answer).isEqualTo(Answer.SAT);
  }

  @Test
  void aLaterAssertionMayUseTheEqualitiesThatAnEarlierCheckAdded() {
    String script =
        """
        (declare-fun p (Real) Bool) (declare-const x Real) (declare-const y Real)
        (declare-const u Real) (declare-const v Real)
        (assert (and (p x) (p y) (p u) (p v) (<= y x) (<= v u)))
        """;
    Solver solver = run(script, "deduction=complete").solver;
    Term x = Terms.constant("x", Sort.REAL);
    Term y = Terms.constant("y", Sort.REAL);
    Term u = Terms.constant("u", Sort.REAL);
    Term v = Terms.constant("v", Sort.REAL);
    assertThat(solver.check(Terms.le(x, y), Terms.le(u, v))).isEqualTo(Answer.SAT);
    solver.add(Terms.not(Terms.le(x, y))).add(Terms.not(Terms.le(u, v)));
    solver.add(Terms.or(Terms.eq(x, y), Terms.eq(u, v)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aStrategyOfTheUsersOwnMakesTheSelections() {
    SelectionStrategy optimist = open -> open.get(open.size() - 1);
    Recording run = run(Recording.NON_CONVEX, "deduction=none", optimist);
    assertThat(run.answer).isEqualTo(Answer.SAT);
    assertThat(run.decided).isNotEmpty().allMatch(literal -> literal.is(Core.EQ));
    SelectionStrategy lawless = open -> Terms.TRUE;
    assertThatThrownBy(() -> run(Recording.CYCLE, "deduction=none", lawless))
        .hasMessageContaining("no open interface equality");
  }

  @Test
  void theFirstSchemaMakesEveryEqualityAnAtomAndAssignsIt() {
    Recording run = new Recording(Recording.CYCLE, "combination=dtc-basic");
    assertThat(run.events("satisfied").get(0).path()).hasSize(4 * 3 / 2);
  }
}
