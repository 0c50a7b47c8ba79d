package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.integration.proofs.ProofChecker;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts how deep a set of cases went. */
final class Tally {
  static final String HEADER =
      "%-26s %7s %5s %6s %9s %9s %9s %12s %9s"
          .formatted(
              "",
              "cases",
              "sat",
              "unsat",
              "conflict",
              "equality",
              "undecided",
              "out of work",
              "assisted");

  /** For each combination, a counter that moves when it reaches the interface equalities. */
  private static final List<String> EQUALITIES = List.of("dtc.interface_equalities", "assignments");

  private final Map<ProofChecker.Verdict, Integer> proofs = new TreeMap<>();
  private int cases;
  private int sat;
  private int unsat;
  private int conflicts;
  private int mixed;
  private int equalities;
  private int undecided;
  private int outOfWork;
  private int assisted;
  private int lostAnswers;
  private int interpolated;
  private int mixedInterpolations;

  /** Counts a case. Its answer is that of its last check. */
  synchronized void add(Logic logic, Trial trial) {
    Answer last = trial.answers().get(trial.answers().size() - 1);
    cases++;
    trial.proofVerdicts().forEach(verdict -> proofs.merge(verdict, 1, Integer::sum));
    sat += last == Answer.SAT ? 1 : 0;
    unsat += last == Answer.UNSAT ? 1 : 0;
    conflicts +=
        trial.statistic("dpll.theory_conflicts") + trial.statistic("gdpll.shadow_steps") > 0
            ? 1
            : 0;
    mixed += logic.isMixed() ? 1 : 0;
    equalities +=
        logic.isMixed() && EQUALITIES.stream().anyMatch(name -> trial.statistic(name) > 0) ? 1 : 0;
    undecided += trial.isUndecided() ? 1 : 0;
    outOfWork += trial.isOutOfWork() ? 1 : 0;
    assisted += trial.statistic("auto.assistant_answers") > 0 ? 1 : 0;
    lostAnswers += trial.lostAnswers();
    interpolated += trial.interpolation().map(InterpolationTrial::confirmed).orElse(0);
    mixedInterpolations +=
        trial.interpolation().filter(InterpolationTrial::reachedMixedAtoms).isPresent() ? 1 : 0;
  }

  /** The number of checks whose interpolants the oracle has confirmed. */
  int interpolated() {
    return interpolated;
  }

  String lostAnswersSummary() {
    return lostAnswers
        + " checks with an answer reached a limit when run with proofs or interpolants.";
  }

  String interpolationSummary() {
    return "The interpolants of %d checks are confirmed; %d cases had mixed atoms."
        .formatted(interpolated, mixedInterpolations);
  }

  /** The number of cases in which auto took an answer from another engine than its first. */
  int assisted() {
    return assisted;
  }

  /** For each of the checker's verdicts, the number of proofs that got it. */
  Map<ProofChecker.Verdict, Integer> proofs() {
    return proofs;
  }

  double satPercent() {
    return 100.0 * sat / cases;
  }

  double unsatPercent() {
    return 100.0 * unsat / cases;
  }

  /** The share of cases that reached a theory conflict. */
  double conflictPercent() {
    return 100.0 * conflicts / cases;
  }

  /** The share of mixed cases that reached an interface equality. */
  double equalityPercent() {
    return 100.0 * equalities / Math.max(1, mixed);
  }

  double undecidedPercent() {
    return 100.0 * (undecided + outOfWork) / cases;
  }

  String row(String name) {
    return "%-26s %7d %4.0f%% %5.0f%% %8.0f%% %8.0f%% %9d %12d %9d"
        .formatted(
            name,
            cases,
            satPercent(),
            unsatPercent(),
            conflictPercent(),
            equalityPercent(),
            undecided,
            outOfWork,
            assisted);
  }
}
