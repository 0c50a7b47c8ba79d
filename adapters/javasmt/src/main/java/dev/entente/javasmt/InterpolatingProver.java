package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.entente.api.term.Term;
import dev.entente.solver.InterpolationTree;
import dev.entente.solver.Solver;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * The prover that interpolates. The handle of an assertion is its name in the solver. Assertions
 * that are in no partition, and the assumptions, count as members of the last partition.
 */
final class InterpolatingProver extends Prover<String>
    implements InterpolatingProverEnvironment<String> {
  InterpolatingProver(
      Creator creator, Solver solver, ShutdownNotifier shutdown, Set<ProverOptions> options) {
    super(creator, solver, shutdown, options);
  }

  @Override
  protected String addConstraintImpl(BooleanFormula constraint) {
    return addNamed(constraint);
  }

  @Override
  public BooleanFormula getInterpolant(Collection<String> first)
      throws SolverException, InterruptedException {
    return getSeqInterpolants(List.of(first, List.of())).get(0);
  }

  @Override
  public List<BooleanFormula> getTreeInterpolants(
      List<? extends Collection<String>> partitions, int[] subtreeStarts)
      throws SolverException, InterruptedException {
    InterpolationTree tree = treeOf(partitions, subtreeStarts);
    List<Term> interpolants;
    try {
      interpolants = stoppably(() -> solver.interpolants(tree));
    } catch (UnsupportedOperationException incomplete) {
      // JavaSMT asks for this exception here, so that a tool can try another way.
      throw new SolverException(incomplete.getMessage(), incomplete);
    }
    return creator.formulas(Lists.transform(interpolants, creator::adopt));
  }

  /** The tree whose nodes are given in post-order, each with the first node of its subtree. */
  private static InterpolationTree treeOf(
      List<? extends Collection<String>> partitions, int[] subtreeStarts) {
    checkArgument(
        InterpolatingProverEnvironment.checkTreeStructure(partitions.size(), subtreeStarts));
    Deque<InterpolationTree> orphans = new ArrayDeque<>();
    int node = 0;
    for (Collection<String> names : partitions) {
      Deque<InterpolationTree> children = new ArrayDeque<>();
      for (int child = node - 1; child >= subtreeStarts[node]; child = subtreeStarts[child] - 1) {
        children.addFirst(orphans.pop());
      }
      orphans.push(new InterpolationTree(List.copyOf(names), List.copyOf(children)));
      node++;
    }
    return orphans.pop();
  }
}
