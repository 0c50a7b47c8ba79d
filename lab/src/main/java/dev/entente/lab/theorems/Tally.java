package dev.entente.lab.theorems;

import dev.entente.api.term.Term;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Run;
import dev.entente.lab.text.Notation;
import dev.entente.lab.text.Text;
import dev.entente.smtlib.Printer;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How one claim has fared so far. */
final class Tally {
  /** So many violations, the shortest first, are shrunk in search of the smallest example. */
  private static final int SHRUNK = 5;

  private final Claim claim;
  private final List<Trial> violations = new ArrayList<>();
  private long held;
  private long undecided;
  private long dtcSize;
  private long replaySize;
  private long freeSize;

  Tally(Claim claim) {
    this.claim = claim;
  }

  void add(Trial trial, Run free) {
    if (!trial.isDecided()) {
      undecided++;
      return;
    }
    if (trial.isViolation()) {
      violations.add(trial);
    } else {
      held++;
    }
    dtcSize += claim.size(trial.dtc, "dtc");
    replaySize += claim.size(trial.replay, "no");
    freeSize += claim.size(free, "no");
  }

  boolean allHold() {
    return violations.isEmpty() && undecided == 0;
  }

  List<Object> row() {
    return List.of(claim.title, held, violations.size(), undecided, dtcSize, replaySize, freeSize);
  }

  /** Names each violation with its cause, and shows the smallest. */
  void printFinding(Lab lab, PrintWriter out) {
    if (violations.isEmpty()) {
      return;
    }
    out.println();
    out.println("VIOLATED: " + claim.title);
    for (Trial trial : violations) {
      out.println(
          "  "
              + Text.visible(
                  trial.conjunction.name() + ": " + inequality(trial) + "; " + cause(trial)));
    }
    Comparator<Trial> byLength =
        Comparator.comparingInt(trial -> trial.conjunction.formulas().size());
    Trial smallest =
        violations.stream()
            .sorted(byLength)
            .limit(SHRUNK)
            .map(trial -> shrunk(lab, trial))
            .min(byLength)
            .orElseThrow();
    out.println(
        "  The smallest example, shrunk from " + Text.visible(smallest.conjunction.name()) + ":");
    smallest
        .conjunction
        .formulas()
        .forEach(
            literal -> out.println("    (assert " + Text.visible(Printer.term(literal)) + ")"));
    out.println("  " + Text.visible(inequality(smallest) + "; " + cause(smallest)));
    smallest
        .unusedLemmas()
        .forEach(lemma -> out.println("  NO has no use for " + Text.visible(lemma.toString())));
  }

  private String inequality(Trial trial) {
    return claim.size(trial.dtc, "dtc") + " > " + claim.size(trial.replay, "no");
  }

  private static String cause(Trial trial) {
    return trial
        .abandonedEqualities()
        .map(
            equalities ->
                "DTC backjumped out of a satisfiable subtree: " + Notation.of(equalities, ", "))
        .orElse("DTC left no satisfiable subtree, so the cause is not the known one");
  }

  /** Drops literals for as long as the violation stays. */
  private Trial shrunk(Lab lab, Trial violation) {
    Trial best = violation;
    int before;
    do {
      before = best.conjunction.formulas().size();
      for (int i = before - 1; i >= 0; i--) {
        List<Term> fewer = new ArrayList<>(best.conjunction.formulas());
        fewer.remove(i);
        Trial trial = new Trial(lab, claim, new Problem(best.conjunction.name(), fewer));
        best = trial.isViolation() ? trial : best;
      }
    } while (best.conjunction.formulas().size() < before);
    return best;
  }
}
