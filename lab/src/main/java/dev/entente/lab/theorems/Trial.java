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
import dev.entente.lab.Recorder;
import dev.entente.lab.Run;
import dev.entente.lab.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One claim on one conjunction: a run of Strategy 1, and Nelson-Oppen's replay of it. */
final class Trial {
  final Claim claim;
  final Problem conjunction;
  final Run dtc;
  final Run replay;
  private final Lab no;
  private final List<Search.Event> events;
  private final Optional<CorrespondingProof> proof;

  Trial(Lab lab, Claim claim, Problem conjunction) {
    this.claim = claim;
    this.conjunction = conjunction;
    no = lab.combining(Lab.NO, DeductionPower.COMPLETE);
    Recorder recorder = new Recorder();
    dtc = lab.combining(Lab.STRATEGY_1, claim.power).run(conjunction, recorder);
    if (recorder.searches().size() > 1) {
      throw new EntenteException("it has several assignments, and the theorems speak of one");
    }
    Optional<Search> search = recorder.searches().stream().findFirst();
    events = search.map(Search::events).orElse(List.of());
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
  List<Lemma> unusedLemmas() {
    return proof.map(CorrespondingProof::unused).orElse(List.of());
  }

  /**
   * The equalities at the top of the first subtree that DTC left by a backjump although they are
   * satisfiable with μ. DTC's conflicts there rest on a chosen ¬e_ij. Nelson-Oppen assumes no
   * ¬e_ij, so once inside it would find a model and stop.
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
