package dev.entente.lab.theorems;

import dev.entente.api.term.Term;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.text.MathNotation;
import dev.entente.lab.text.Text;
import dev.entente.smtlib.Printer;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Sums up the tests of one {@link Claim}, a theorem that compares Delayed Theory Combination with
 * Nelson-Oppen, over all the problems tried. It prints how often the claim held, and the
 * violations.
 */
final class ClaimTotals {
  /** This many violations, the shortest first, are shrunk in search of the smallest example. */
  private static final int SHRUNK = 5;

  private final Claim claim;
  private final List<ClaimCheck> violations = new ArrayList<>();
  private long held;
  private long undecided;
  private long dtcSize;
  private long replaySize;
  private long freeSize;

  ClaimTotals(Claim claim) {
    this.claim = claim;
  }

  void add(ClaimCheck check, RunResult free) {
    if (!check.isDecided()) {
      undecided++;
      return;
    }
    if (check.isViolation()) {
      violations.add(check);
    } else {
      held++;
    }
    dtcSize += claim.size(check.dtc, "dtc");
    replaySize += claim.size(check.replay, "no");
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
    for (ClaimCheck check : violations) {
      out.println(
          "  "
              + Text.visible(
                  check.conjunction.name() + ": " + inequality(check) + "; " + cause(check)));
    }
    Comparator<ClaimCheck> byLength =
        Comparator.comparingInt(check -> check.conjunction.formulas().size());
    ClaimCheck smallest =
        violations.stream()
            .sorted(byLength)
            .limit(SHRUNK)
            .map(check -> shrunk(lab, check))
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

  private String inequality(ClaimCheck check) {
    return claim.size(check.dtc, "dtc") + " > " + claim.size(check.replay, "no");
  }

  private static String cause(ClaimCheck check) {
    return check
        .abandonedEqualities()
        .map(
            equalities ->
                "DTC backjumped out of a satisfiable subtree: " + MathNotation.of(equalities, ", "))
        .orElse("DTC left no satisfiable subtree, so the cause is not the known one");
  }

  /** Drops literals for as long as the violation stays. */
  private ClaimCheck shrunk(Lab lab, ClaimCheck violation) {
    ClaimCheck best = violation;
    int before;
    do {
      before = best.conjunction.formulas().size();
      for (int i = before - 1; i >= 0; i--) {
        List<Term> fewer = new ArrayList<>(best.conjunction.formulas());
        fewer.remove(i);
        ClaimCheck check = new ClaimCheck(lab, claim, new Problem(best.conjunction.name(), fewer));
        best = check.isViolation() ? check : best;
      }
    } while (best.conjunction.formulas().size() < before);
    return best;
  }
}
