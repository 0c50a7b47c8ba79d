package dev.entente.lab.theorems;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.TextTable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Tests by experiment the theorems of Bruttomesso et al., which say that Delayed Theory Combination
 * searches no more than Nelson-Oppen. It tries every {@link Claim} on a series of conjunctions of
 * literals, and prints the totals. Every violation is listed, and the smallest is shrunk and shown
 * as an example.
 */
public final class TheoremChecker {
  private final Lab lab;
  private final Map<Claim, ClaimTotals> totalsByClaim = new EnumMap<>(Claim.class);
  private final TextTable details =
      new TextTable(
          "conjunction",
          "claim",
          "answer",
          "dtc_br",
          "dtc_ded",
          "no_br",
          "no_ded",
          "holds",
          "free no_br",
          "free no_ded");
  private final List<String> faults = new ArrayList<>();
  private long conjunctions;
  private long satisfiable;

  /** Prepares to check under the lab's options. */
  public TheoremChecker(Lab lab) {
    this.lab = lab;
    for (Claim claim : Claim.values()) {
      totalsByClaim.put(claim, new ClaimTotals(claim));
    }
  }

  /**
   * Checks every claim on each problem of a script. What cannot be checked is reported at the end.
   */
  public void check(ScriptProblems script) {
    try {
      Optional<Problem> problem = Optional.of(script.check(1));
      for (; problem.isPresent(); problem = script.next()) {
        check(problem.get());
      }
    } catch (EntenteException fault) {
      faults.add(String.valueOf(fault.getMessage()));
    }
  }

  /**
   * Checks every claim on a problem.
   *
   * @throws EntenteException if it is no conjunction of literals
   */
  public void check(Problem problem) {
    Problem conjunction = new Problem(problem.name(), problem.conjuncts());
    for (Term conjunct : conjunction.formulas()) {
      Term atom = conjunct.is(Core.NOT) ? conjunct.argument(0) : conjunct;
      if (!Atoms.isAtom(atom) && atom.arity() > 0) {
        throw new EntenteException(
            problem.name() + " is no conjunction of literals, since it asserts " + conjunct);
      }
    }
    RunResult free = lab.combining(Lab.NO, DeductionPower.COMPLETE).run(conjunction);
    conjunctions++;
    satisfiable += free.answer() == Answer.SAT ? 1 : 0;
    for (Claim claim : Claim.values()) {
      try {
        add(new ClaimCheck(lab, claim, conjunction), free);
      } catch (EntenteException fault) {
        faults.add(problem.name() + ", " + claim.title + ": " + fault.getMessage());
      }
    }
  }

  private void add(ClaimCheck result, RunResult free) {
    Set<Answer> answers = EnumSet.of(result.dtc.answer(), result.replay.answer(), free.answer());
    if (answers.contains(Answer.SAT) && answers.contains(Answer.UNSAT)) {
      throw new EntenteException("THE ANSWERS DISAGREE");
    }
    Objects.requireNonNull(totalsByClaim.get(result.claim)).add(result, free);
    details.add(
        List.of(
            result.conjunction.name(),
            result.claim.title,
            result.dtc.answer(),
            result.dtc.count("dtc_br"),
            result.dtc.count("dtc_ded"),
            result.replay.count("no_br"),
            result.replay.count("no_ded"),
            !result.isDecided() ? "undecided" : result.isViolation() ? "NO" : "yes",
            free.count("no_br"),
            free.count("no_ded")));
  }

  /** Writes the counts of each conjunction. */
  public void printDetails(PrintWriter out) {
    details.print(out);
    out.println();
  }

  /** Writes the totals and the findings, and tells whether every claim was found to hold. */
  public boolean print(PrintWriter out) {
    out.println(
        Text.counted(conjunctions, "conjunction", "conjunctions")
            + ", "
            + satisfiable
            + " satisfiable");
    out.println("Theorem 1: dtc_br ≤ no_br.  Theorem 2: dtc_br + dtc_ded ≤ no_br + no_ded.");
    out.println();
    TextTable totals =
        new TextTable("", "holds", "violated", "undecided", "DTC", "corresponding NO", "free NO");
    totalsByClaim.values().forEach(claimTotals -> totals.add(claimTotals.row()));
    totals.print(out);
    out.println("The last three columns sum each run's side of the inequality.");
    totalsByClaim.values().forEach(claimTotals -> claimTotals.printFinding(lab, out));
    faults.forEach(fault -> out.println("Not checked: " + Text.visible(fault)));
    return faults.isEmpty() && totalsByClaim.values().stream().allMatch(ClaimTotals::allHold);
  }
}
