package dev.entente.lab.theorems;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener.Step;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.recording.InterfaceSearch;
import dev.entente.lab.recording.SearchRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tests on one conjunction of literals a {@link Claim} of Bruttomesso et al.: that one way to
 * combine theories searches no more than another. It solves the conjunction by Delayed Theory
 * Combination (DTC) under the paper's Strategy 1, has Nelson-Oppen follow the {@link
 * CorrespondingProof}, and compares the sizes of the two searches.
 */
final class ClaimCheck {
  final Claim claim;
  final Problem conjunction;
  final RunResult dtc;
  final RunResult replay;
  private final Lab no;
  private final List<InterfaceSearch.Event> events;
  private final Optional<CorrespondingProof> proof;

  ClaimCheck(Lab lab, Claim claim, Problem conjunction) {
    this.claim = claim;
    this.conjunction = conjunction;
    no = lab.combining(Lab.NO, DeductionPower.COMPLETE);
    SearchRecorder recorder = new SearchRecorder();
    dtc = lab.combining(Lab.STRATEGY_1, claim.power).run(conjunction, recorder);
    if (recorder.searches().size() > 1) {
      throw new EntenteException("it has several assignments, and the theorems speak of one");
    }
    Optional<InterfaceSearch> search = recorder.searches().stream().findFirst();
    events = search.map(InterfaceSearch::events).orElse(List.of());
    proof =
        search.map(
            run ->
                new CorrespondingProof(run, equalities -> answerWith(equalities) == Answer.UNSAT));
    replay = dtc.answer() == Answer.UNKNOWN ? dtc : no.run(conjunction, proof.stream().toArray());
  }

  private Answer answerWith(List<Term> equalities) {
    return no.run(conjunction.and(Terms.apply(Core.AND, equalities))).answer();
  }

  /** Whether both runs ended within their limits. */
  boolean isDecided() {
    return replay.answer() != Answer.UNKNOWN;
  }

  boolean isViolation() {
    return isDecided() && claim.size(dtc, "dtc") > claim.size(replay, "no");
  }

  /** What DTC inferred that the corresponding proof does not. */
  List<DtcLemma> unusedLemmas() {
    return proof.map(CorrespondingProof::unused).orElse(List.of());
  }

  /**
   * The equalities that lead to the first satisfiable subtree that DTC left by a backjump. DTC's
   * conflicts in that subtree depend on a disequality that it chose. Nelson-Oppen assumes no
   * disequality, so it would find a model there and stop.
   */
  Optional<List<Term>> abandonedEqualities() {
    return IntStream.range(1, events.size())
        .mapToObj(i -> upToFirstUndone(events.get(i - 1).path(), events.get(i).path()))
        .filter(equalities -> !equalities.isEmpty() && answerWith(equalities) == Answer.SAT)
        .findFirst();
  }

  /** The equalities of a path as far as the first that the next path has undone; or none. */
  private static List<Term> upToFirstUndone(List<Step> path, List<Step> next) {
    List<Term> equalities = new ArrayList<>();
    boolean undone = false;
    for (int i = 0; i < path.size(); i++) {
      undone |= i >= next.size() || !path.get(i).equals(next.get(i));
      if (path.get(i).literal().is(Core.EQ)) {
        equalities.add(path.get(i).literal());
        if (undone) {
          return equalities;
        }
      }
    }
    return List.of();
  }
}
