package dev.entente.lab.tree;

import dev.entente.api.EntenteException;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Recorder;
import dev.entente.lab.Run;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.StringJoiner;

/** The search over interface equalities of one run, as a picture. */
public final class SearchTree extends Picture {
  private static final List<String> COUNTERS = List.of("no_br", "no_ded", "dtc_br", "dtc_ded");

  private final Node root;

  /**
   * Runs a problem, and keeps the first branches of its search.
   *
   * @throws EntenteException if the lab's combination does not tell of its search
   */
  public SearchTree(Lab lab, Problem problem, int maxBranches) {
    Recorder recorder = new Recorder(maxBranches);
    Run run = lab.run(problem, recorder);
    String combination = lab.options().get(SolverOptions.COMBINATION);
    if (run.theories().size() > 1
        && recorder.searches().isEmpty()
        && !run.statistics().containsKey("assignments")) {
      throw new EntenteException(
          "the combination "
              + combination
              + " does not report its branches; no, dtc-strategy1 and dtc-basic do");
    }
    root = Growth.treeOf(recorder.searches());
    StringJoiner counts = new StringJoiner(", ");
    counts.add(
        "answer " + run.answer() + (run.reason().isEmpty() ? "" : " (" + run.reason() + ")"));
    COUNTERS.stream()
        .filter(run.statistics()::containsKey)
        .forEach(name -> counts.add(name + " " + run.count(name)));
    caption.add(problem.name());
    caption.add(
        "Combination "
            + combination
            + ", deduction "
            + lab.options().get(CombinationOptions.DEDUCTION)
            + ": "
            + counts);
    caption.add(
        "Read downwards, and the branches from left to right."
            + (recorder.isCutShort() ? " Only the first " + maxBranches + " are drawn." : ""));
  }

  @Override
  Node root() {
    return root;
  }
}
