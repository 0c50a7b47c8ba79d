package dev.entente.integration.techniques;

import static dev.entente.integration.techniques.Walkthrough.P;
import static dev.entente.integration.techniques.Walkthrough.Q;
import static dev.entente.integration.techniques.Walkthrough.R;
import static dev.entente.integration.techniques.Walkthrough.ROW_6;
import static dev.entente.integration.techniques.Walkthrough.ROW_7;
import static dev.entente.integration.techniques.Walkthrough.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Examples 4.1 to 4.3 of Sebastiani's survey. */
class SurveyExampleTest {
  /** The survey's (3). */
  private static final Set<String> CONFLICT_SET = Set.of(P, not(Q), not(R));

  /** Its assignment μ, in the order of the rows. */
  private static final List<String> MU = List.of(not(Q), P, not(R), ROW_6, ROW_7);

  private static Walkthrough run(List<String> plan, String... settings) throws IOException {
    Walkthrough run = new Walkthrough(plan, settings);
    assertThat(run.solver.check()).isEqualTo(Answer.SAT);
    return run;
  }

  private static List<Walkthrough.Event> conflicts(Walkthrough run) {
    return run.all("conflict set").stream()
        .filter(event -> event.literals().equals(CONFLICT_SET))
        .toList();
  }

  @Test
  void theBasicSchemaMeetsTheSameConflictSetAgainAndAgain() throws IOException {
    Walkthrough run = run(MU);
    Walkthrough.Event first = run.all("conflict set").get(0);

    assertThat(first.literals()).isEqualTo(CONFLICT_SET);
    assertThat(first.level()).isGreaterThanOrEqualTo(MU.size());
    assertThat(run.after(first, "backjump").level()).isEqualTo(first.level() - 1);
    assertThat(conflicts(run).size()).isGreaterThanOrEqualTo(4);
    assertThat(run.count("dpll.learned_clauses")).isZero();
    assertThat(run.count("dpll.early_prunings")).isZero();
  }

  @Test
  void earlyPruningExploresNoExtensionOfTheConflictSet() throws IOException {
    for (String when : List.of("before-decision", "eager")) {
      Walkthrough run = run(MU, "dpll.early-pruning=" + when);

      assertThat(conflicts(run)).singleElement().extracting(Walkthrough.Event::level).isEqualTo(3);
      assertThat(run.count("dpll.early_prunings")).isPositive();
    }
  }

  @Test
  void backjumpingPassesOverTheDecisionsThatHaveNoPartInTheConflictSet() throws IOException {
    Walkthrough run = run(MU, "dpll.theory-backjumping=true");
    Walkthrough.Event conflict = conflicts(run).get(0);

    assertThat(conflicts(run)).hasSize(1);
    assertThat(conflict.level()).isGreaterThanOrEqualTo(MU.size());
    assertThat(run.after(conflict, "backjump").level()).isEqualTo(2);
    assertThat(run.count("dpll.theory_backjumps")).isPositive();
    assertThat(run.count("dpll.theory_learned_clauses")).isZero();
  }

  @Test
  void afterLearningTwoLiteralsOfTheConflictSetPropagateTheThirdsNegation() throws IOException {
    for (boolean learns : List.of(true, false)) {
      Walkthrough run = run(MU, "dpll.theory-backjumping=true", "dpll.theory-learning=" + learns);
      run.events.clear();
      Term assumed =
          Terms.and(
              Terms.not(Terms.constant("r", Sort.BOOL)), Terms.not(Terms.constant("q", Sort.BOOL)));
      run.solver.check(assumed);

      assertThat(conflicts(run)).hasSize(learns ? 0 : 1);
      if (learns) {
        assertThat(run.all("propagate"))
            .anyMatch(event -> event.literals().equals(Set.of(not(P), Q, R)));
      }
    }
  }

  @Test
  void memoizingAsksTheTheoryOnlyOnceAboutTheConflictSet() throws IOException {
    Walkthrough plain = run(MU);
    Walkthrough memoizing = run(MU, "dpll.memoizing=true");

    assertThat(conflicts(memoizing)).hasSameSizeAs(conflicts(plain));
    assertThat(memoizing.count("dpll.memo_hits"))
        .isGreaterThanOrEqualTo(conflicts(plain).size() - 1);
  }
}
