package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tree of {@code ite}s, flattened into cases, from which {@link IteLifting} builds a Boolean
 * formula for a comparison with the tree. Each case gives the condition under which the tree equals
 * one leaf. A leaf is a numeral, or a subtree that also occurs elsewhere and has cases of its own.
 *
 * <p>A condition is the conjunction of the tests along a path. Paths share their beginnings, so all
 * cases together are no larger than the tree.
 *
 * <p>A switch statement shows up as a run of tests {@code s = 1}, {@code s = 2}, ... on one
 * <em>subject</em> {@code s}. The test that succeeds implies that the earlier tests failed, so the
 * condition omits them.
 */
final class IteCases {
  /**
   * The tree equals {@code subtree} if {@code condition} holds. Equivalently: if {@code
   * beforeTests} holds and the subtree has none of the {@code excluded} values.
   */
  record Case(Term subtree, Term condition, Term beforeTests, Set<Rational> excluded) {}

  /**
   * A node that is yet to be visited, and the condition that leads to it. If the path ends in a run
   * of failed tests on a {@code subject}, then {@code excluded} holds the values tested, and {@code
   * beforeTests} is the condition before that run.
   */
  private record Path(
      Term node, Term condition, @Nullable Term subject, Term beforeTests, Set<Rational> excluded) {
    static Path to(Term node, Term condition) {
      return new Path(node, condition, null, condition, Set.of());
    }
  }

  private final Map<Rational, List<Term>> numerals = new LinkedHashMap<>();
  private final List<Case> subtrees = new ArrayList<>();
  private final Rewriter rewriter;

  /**
   * Takes a tree apart.
   *
   * @param images gives the formula to use for each condition in the tree
   */
  IteCases(Term root, Occurrences occurrences, TermWalk<Term> images, Rewriter rewriter) {
    this.rewriter = rewriter;
    Deque<Path> open = new ArrayDeque<>();
    open.push(Path.to(root, Terms.TRUE));
    while (!open.isEmpty()) {
      Path path = open.pop();
      Term node = path.node;
      if (path.condition.isFalse()) {
        continue;
      }
      if (node.isNumeral()) {
        List<Term> conditions = numerals.getOrDefault(node.number(), new ArrayList<>());
        conditions.add(path.condition);
        numerals.put(node.number(), conditions);
      } else if (node.equals(root) || occurrences.of(node) == 1) {
        descend(path, images.valueOf(node.argument(0)), open);
      } else if (node.equals(path.subject)) {
        subtrees.add(new Case(node, path.condition, path.beforeTests, path.excluded));
      } else {
        subtrees.add(new Case(node, path.condition, path.condition, Set.of()));
      }
    }
  }

  private void descend(Path path, Term test, Deque<Path> open) {
    Term written = path.node.argument(0);
    Term then = path.node.argument(1);
    Term otherwise = path.node.argument(2);
    Term failed = and(path.condition, rewriter.not(test));
    if (!written.is(Core.EQ)
        || written.argument(0).isNumeral() == written.argument(1).isNumeral()) {
      open.push(Path.to(otherwise, failed));
      open.push(Path.to(then, and(path.condition, test)));
      return;
    }
    int side = written.argument(0).isNumeral() ? 0 : 1;
    Term value = written.argument(side);
    Term subject = written.argument(1 - side);
    boolean continues = subject.equals(path.subject);
    Term beforeTests = continues ? path.beforeTests : path.condition;
    Set<Rational> excluded = continues ? path.excluded : new HashSet<>();
    boolean isNew = excluded.add(value.number());
    open.push(new Path(otherwise, failed, subject, beforeTests, excluded));
    if (isNew) {
      open.push(Path.to(then.equals(subject) ? value : then, and(beforeTests, test)));
    }
  }

  private Term and(Term one, Term other) {
    return rewriter.apply(Core.AND, one, other);
  }

  /** For each numeral among the leaves, the conditions that lead to it. */
  Map<Rational, List<Term>> numerals() {
    return numerals;
  }

  List<Case> subtrees() {
    return subtrees;
  }
}
