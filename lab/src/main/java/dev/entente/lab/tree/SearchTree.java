package dev.entente.lab.tree;

import dev.entente.api.EntenteException;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.recording.SearchRecorder;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.StringJoiner;

/**
 * A picture of how a theory combination searched over the equalities between shared terms, in one
 * run.
 */
public final class SearchTree extends TreePicture {
  private static final List<String> COUNTERS = List.of("no_br", "no_ded", "dtc_br", "dtc_ded");

  private final TreeNode root;

  /**
   * Runs a problem, and keeps the first branches of its search.
   *
   * @throws EntenteException if the lab's combination does not tell of its search
   */
  public SearchTree(Lab lab, Problem problem, int maxBranches) {
    SearchRecorder recorder = new SearchRecorder(maxBranches);
    RunResult run = lab.run(problem, recorder);
    String combination = lab.options().get(SolverOptions.COMBINATION);
    if (run.theories().size() > 1
        && recorder.searches().isEmpty()
        && !run.statistics().containsKey("assignments")) {
      throw new EntenteException(
          "the combination "
              + combination
              + " does not report its branches; no, dtc-strategy1 and dtc-basic do");
    }
    root = SearchTreeBuilder.treeOf(recorder.searches());
    StringJoiner counts = new StringJoiner(", ");
    counts.add(outcome(run));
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
  TreeNode root() {
    return root;
  }
}
