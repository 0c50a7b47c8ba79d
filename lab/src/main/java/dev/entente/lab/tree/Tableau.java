package dev.entente.lab.tree;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.dpll.Techniques;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Run;
import dev.entente.lab.text.Text;
import dev.entente.lab.trace.Legend;
import dev.entente.lab.trace.Step;
import dev.entente.lab.trace.Traces;
import java.util.ArrayList;
import java.util.List;

/**
 * A run without learning as a clause tableau, after Tinelli's "An Abstract Framework for
 * Satisfiability Modulo Theories". Decide is the left branch of a Split, and Backtrack the right.
 */
public final class Tableau extends Picture {
  /** Ends a run whose picture is full: without learning, the rest may take for ever. */
  private static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Node root = new Node(Node.Kind.START, "⊤", List.of());
  private final int maxBranches;

  /** For each level below the current one, the node that it ends with. */
  private final List<Node> forks = new ArrayList<>();

  private Node tip = root;
  private int branches;

  /** Runs a problem until it has an answer, or so many branches. */
  public Tableau(Lab lab, Problem problem, int maxBranches) {
    this.maxBranches = maxBranches;
    Lab chronological =
        lab.with(Techniques.THEORY_BACKJUMPING, false).with(Techniques.THEORY_LEARNING, false);
    String outcome;
    try {
      Run run = Traces.run(chronological, problem, this::grow);
      if (run.answer() == Answer.SAT) {
        end(Node.Kind.OPEN, "Open", List.of("sat"));
      }
      outcome =
          "answer " + run.answer() + (run.reason().isEmpty() ? "" : " (" + run.reason() + ")");
    } catch (EntenteException failure) {
      if (!(failure.getCause() instanceof Full)) {
        throw failure;
      }
      outcome = "stopped before its answer";
    }
    caption.add(problem.name());
    caption.add("Tableau: " + Text.counted(branches, "branch", "branches") + ", " + outcome);
    caption.add("Read downwards, and the branches from left to right.");
  }

  @Override
  Node root() {
    return root;
  }

  private void grow(Step step, Legend legend) {
    switch (step.rule()) {
      case "decide" -> {
        forks.add(tip);
        append(Node.Kind.CHOSEN, "Split", List.of(literal(step, legend)));
      }
      case "propagate" -> extend(Node.Kind.PROPAGATED, "Propagate", literal(step, legend));
      case "t-propagate" -> extend(Node.Kind.DEDUCED, "T-Propagate", literal(step, legend));
      case "t-learn" -> {
        if (tip.kind != Node.Kind.CLOSED) {
          extend(Node.Kind.DEDUCED, "T-Learn", legend.clause(step.numbers("literals")));
        }
      }
      case "conflict" -> close("Conflict", legend.literalsOf(step.number("clause")), legend);
      case "t-conflict" -> close("T-Close", step.numbers("literals"), legend);
      case "backtrack" -> {
        returnTo(step.number("level"));
        append(Node.Kind.CHOSEN, "Split", List.of(literal(step, legend)));
      }
      case "backjump" -> {
        returnTo(step.number("level"));
        append(Node.Kind.PROPAGATED, "Backjump", List.of(literal(step, legend)));
      }
      case "restart" -> {
        if (step.number("level") < forks.size()) {
          end(Node.Kind.ABANDONED, "Restart", List.of());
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
        Node.Kind.CLOSED,
        "× " + rule,
        clause.stream().map(literal -> legend.formula(-literal)).toList());
  }

  private void end(Node.Kind kind, String heading, List<String> lines) {
    append(kind, heading, lines);
    branches++;
  }

  private void returnTo(int level) {
    if (branches >= maxBranches) {
      throw new Full();
    }
    tip = forks.get(level);
    forks.subList(level, forks.size()).clear();
  }

  /** Steps of one rule in a row share a box. */
  private void extend(Node.Kind kind, String rule, String line) {
    if (tip.heading.equals(rule) && tip.children.isEmpty()) {
      tip.lines.add(line);
    } else {
      append(kind, rule, List.of(line));
    }
  }

  private void append(Node.Kind kind, String heading, List<String> lines) {
    Node node = new Node(kind, heading, lines);
    tip.children.add(node);
    tip = node;
  }
}
