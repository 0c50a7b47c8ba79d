package dev.entente.lab.tree;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.dpll.Techniques;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.text.Text;
import dev.entente.lab.trace.Legend;
import dev.entente.lab.trace.Step;
import dev.entente.lab.trace.Traces;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture of a run without clause learning, as a clause tableau, after Tinelli's "An Abstract
 * Framework for Satisfiability Modulo Theories". Each decision splits the tree: the left branch
 * assumes the literal, and the right branch, entered by backtracking, assumes its negation.
 */
public final class Tableau extends TreePicture {
  /** Ends a run whose picture is full: without learning, the rest may take for ever. */
  private static final class PictureFull extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final TreeNode root = new TreeNode(TreeNode.Kind.START, "⊤", List.of());
  private final int maxBranches;

  /** For each level below the current one, the node that it ends with. */
  private final List<TreeNode> forks = new ArrayList<>();

  private TreeNode tip = root;
  private int branches;

  /** Runs a problem until it has an answer, or so many branches. */
  public Tableau(Lab lab, Problem problem, int maxBranches) {
    this.maxBranches = maxBranches;
    Lab chronological =
        lab.with(Techniques.THEORY_BACKJUMPING, false).with(Techniques.THEORY_LEARNING, false);
    String outcome;
    try {
      RunResult run = Traces.run(chronological, problem, this::grow);
      if (run.answer() == Answer.SAT) {
        end(TreeNode.Kind.OPEN, "Open", List.of("sat"));
      }
      outcome = outcome(run);
    } catch (EntenteException failure) {
      if (!(failure.getCause() instanceof PictureFull)) {
        throw failure;
      }
      outcome = "stopped before its answer";
    }
    caption.add(problem.name());
    caption.add("Tableau: " + Text.counted(branches, "branch", "branches") + ", " + outcome);
    caption.add("Read downwards, and the branches from left to right.");
  }

  @Override
  TreeNode root() {
    return root;
  }

  private void grow(Step step, Legend legend) {
    switch (step.rule()) {
      case "decide" -> {
        forks.add(tip);
        append(TreeNode.Kind.CHOSEN, "Split", List.of(literal(step, legend)));
      }
      case "propagate" -> extend(TreeNode.Kind.PROPAGATED, "Propagate", literal(step, legend));
      case "t-propagate" -> extend(TreeNode.Kind.DEDUCED, "T-Propagate", literal(step, legend));
      case "t-learn" -> {
        if (tip.kind != TreeNode.Kind.CLOSED) {
          extend(TreeNode.Kind.DEDUCED, "T-Learn", legend.clause(step.numbers("literals")));
        }
      }
      case "conflict" -> close("Conflict", legend.literalsOf(step.number("clause")), legend);
      case "t-conflict" -> close("T-Close", step.numbers("literals"), legend);
      case "backtrack" -> {
        returnTo(step.number("level"));
        append(TreeNode.Kind.CHOSEN, "Split", List.of(literal(step, legend)));
      }
      case "backjump" -> {
        returnTo(step.number("level"));
        append(TreeNode.Kind.PROPAGATED, "Backjump", List.of(literal(step, legend)));
      }
      case "restart" -> {
        if (step.number("level") < forks.size()) {
          end(TreeNode.Kind.ABANDONED, "Restart", List.of());
          returnTo(step.number("level"));
        }
      }
      default -> {}
    }
  }

  private static String literal(Step step, Legend legend) {
    return legend.formula(step.number("literal"));
  }

  /** A closed branch shows those of its literals that cannot hold together. */
  private void close(String rule, List<Integer> clause, Legend legend) {
    end(
        TreeNode.Kind.CLOSED,
        "× " + rule,
        clause.stream().map(literal -> legend.formula(-literal)).toList());
  }

  private void end(TreeNode.Kind kind, String heading, List<String> lines) {
    append(kind, heading, lines);
    branches++;
  }

  private void returnTo(int level) {
    if (branches >= maxBranches) {
      throw new PictureFull();
    }
    tip = forks.get(level);
    forks.subList(level, forks.size()).clear();
  }

  /** Steps of one rule in a row share a box. */
  private void extend(TreeNode.Kind kind, String rule, String line) {
    if (tip.heading.equals(rule) && tip.children.isEmpty()) {
      tip.lines.add(line);
    } else {
      append(kind, rule, List.of(line));
    }
  }

  private void append(TreeNode.Kind kind, String heading, List<String> lines) {
    TreeNode node = new TreeNode(kind, heading, lines);
    tip.children.add(node);
    tip = node;
  }
}
