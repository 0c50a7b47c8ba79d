package dev.entente.lab.theorems;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Run;
import dev.entente.lab.Script;
import dev.entente.lab.text.Columns;
import dev.entente.lab.text.Text;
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
 * Checks both theorems on conjunctions, one after another, and reports. Nothing is left out: what
 * does not hold is counted, and shown by its smallest example.
 */
public final class Theorems {
  private final Lab lab;
  private final Map<Claim, Tally> tallies = new EnumMap<>(Claim.class);
  private final Columns details =
      new Columns(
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
  public Theorems(Lab lab) {
    this.lab = lab;
    for (Claim claim : Claim.values()) {
      tallies.put(claim, new Tally(claim));
    }
  }

  /**
   * Checks every claim on each problem of a script. What cannot be checked is reported at the end.
   */
  public void check(Script script) {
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
    Run free = lab.combining(Lab.NO, DeductionPower.COMPLETE).run(conjunction);
    conjunctions++;
    satisfiable += free.answer() == Answer.SAT ? 1 : 0;
    for (Claim claim : Claim.values()) {
      try {
        add(new Trial(lab, claim, conjunction), free);
      } catch (EntenteException fault) {
        faults.add(problem.name() + ", " + claim.title + ": " + fault.getMessage());
      }
    }
  }

  private void add(Trial trial, Run free) {
    Set<Answer> answers = EnumSet.of(trial.dtc.answer(), trial.replay.answer(), free.answer());
    if (answers.contains(Answer.SAT) && answers.contains(Answer.UNSAT)) {
      throw new EntenteException("THE ANSWERS DISAGREE");
    }
    Objects.requireNonNull(tallies.get(trial.claim)).add(trial, free);
    details.add(
        List.of(
            trial.conjunction.name(),
            trial.claim.title,
            trial.dtc.answer(),
            trial.dtc.count("dtc_br"),
            trial.dtc.count("dtc_ded"),
            trial.replay.count("no_br"),
            trial.replay.count("no_ded"),
            !trial.isDecided() ? "undecided" : trial.isViolation() ? "NO" : "yes",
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
    Columns totals =
        new Columns("", "holds", "violated", "undecided", "DTC", "corresponding NO", "free NO");
    tallies.values().forEach(tally -> totals.add(tally.row()));
    totals.print(out);
    out.println("The last three columns sum each run's side of the inequality.");
    tallies.values().forEach(tally -> tally.printFinding(lab, out));
    faults.forEach(fault -> out.println("Not checked: " + Text.visible(fault)));
    return faults.isEmpty() && tallies.values().stream().allMatch(Tally::allHold);
  }
}
