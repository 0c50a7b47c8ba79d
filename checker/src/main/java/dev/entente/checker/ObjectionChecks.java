package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.PairSink;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Checks that a theory's solver objects when it must, in {@link CandidateModel#objections}. A
 * combination proposes which shared terms are to be equal. The solver either names pairs that it
 * cannot let be equal, or names none and so accepts the proposal. A solver that has assumed {@code
 * f(x) ≠ f(y)} must not accept {@code x = y}.
 *
 * <p>So when the solver accepts, a fresh solver of the theory is given the assumed literals and the
 * proposed arrangement, and must not find a conflict.
 */
final class ObjectionChecks {
  private static final int RANDOM_PROPOSALS = 3;

  /** An arrangement keeps only so many classes apart, as each pair of them needs a literal. */
  private static final int MOST_CLASSES_APART = 24;

  private final SolverInput input;
  private final Referee referee;
  private final Violations violations;
  private final Rewriter rewriter = Rewriter.simplifying();
  private final SplittableRandom random = new SplittableRandom(0);

  ObjectionChecks(SolverInput input, Referee referee, Violations violations) {
    this.input = input;
    this.referee = referee;
    this.violations = violations;
  }

  /** Asks for the objections to a proposal, checks them, and passes them on. */
  void check(CandidateModel model, int[] own, int[] proposed, PairSink pairs) {
    List<Term> shared = input.shared();
    IntList named = new IntList();
    model.objections(
        own,
        proposed,
        (one, other) -> {
          requireNewlyUnited(one, other, own, proposed);
          named.add(one);
          pairs.add(one, other);
        });
    if (!named.isEmpty() || Arrays.equals(own, proposed)) {
      return;
    }
    List<Term> literals = input.assumed();
    literals.addAll(arrangement(proposed));
    if (referee.refutes(literals)) {
      List<Term> newEqualities =
          IntStream.range(0, own.length)
              .filter(term -> own[term] == term && proposed[term] != term)
              .mapToObj(term -> Terms.eq(shared.get(proposed[term]), shared.get(term)))
              .toList();
      throw violations.of(
          ContractClause.CANDIDATE_MODELS,
          "objections names no pair against a partition that adds "
              + newEqualities
              + ", although a fresh solver refutes that partition under",
          input.assumed());
    }
  }

  /** Proposes ever coarser partitions, each of which unites two more classes. */
  void checkRandomProposals(CandidateModel model, int[] own) {
    int[] proposed = own.clone();
    for (int i = 0; i < RANDOM_PROPOSALS && own.length > 1; i++) {
      if (uniteTwoClasses(proposed)) {
        check(model, own.clone(), proposed.clone(), (one, other) -> {});
      }
    }
  }

  private void requireNewlyUnited(int one, int other, int[] own, int[] proposed) {
    if (Math.min(one, other) < 0 || Math.max(one, other) >= own.length) {
      throw violations.of(
          ContractClause.CANDIDATE_MODELS,
          "objections names %d and %d, but there are %d shared terms"
              .formatted(one, other, own.length),
          List.of());
    }
    if (own[one] == own[other] || proposed[one] != proposed[other]) {
      throw violations.of(
          ContractClause.CANDIDATE_MODELS,
          "objections names a pair that is "
              + (own[one] == own[other]
                  ? "together in its own partition"
                  : "apart in the proposal"),
          List.of(input.shared().get(one), input.shared().get(other)));
    }
  }

  /** Unites a random class with another that some model could unite it with, if there is one. */
  private boolean uniteTwoClasses(int[] classes) {
    int one = classes[random.nextInt(classes.length)];
    int start = random.nextInt(classes.length);
    for (int i = 0; i < classes.length; i++) {
      int other = (start + i) % classes.length;
      if (classes[other] == other && other != one && canBeEqual(one, other, classes)) {
        int kept = Math.min(one, other);
        int dropped = Math.max(one, other);
        Arrays.setAll(classes, term -> classes[term] == dropped ? kept : classes[term]);
        return true;
      }
    }
    return false;
  }

  /** No combination would propose to unite two sorts, or 1 and 2, or i and i + 1. */
  private boolean canBeEqual(int oneClass, int otherClass, int[] classes) {
    List<Term> shared = input.shared();
    if (!shared.get(oneClass).sort().equals(shared.get(otherClass).sort())) {
      return false;
    }
    for (int one = 0; one < classes.length; one++) {
      for (int other = 0; classes[one] == oneClass && other < classes.length; other++) {
        if (classes[other] == otherClass && simplifiedEquality(one, other).isFalse()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The equalities within the classes of a partition, and the disequalities between them. */
  private List<Term> arrangement(int[] classes) {
    List<Term> shared = input.shared();
    List<Term> literals = new ArrayList<>();
    List<Integer> representatives = new ArrayList<>();
    for (int term = 0; term < classes.length; term++) {
      if (classes[term] != term) {
        literals.add(Terms.eq(shared.get(classes[term]), shared.get(term)));
      } else if (representatives.size() < MOST_CLASSES_APART) {
        for (int other : representatives) {
          if (shared.get(other).sort().equals(shared.get(term).sort())
              && !simplifiedEquality(other, term).isTrue()) {
            literals.add(Terms.not(Terms.eq(shared.get(other), shared.get(term))));
          }
        }
        representatives.add(term);
      }
    }
    return literals;
  }

  private Term simplifiedEquality(int one, int other) {
    return rewriter.apply(Core.EQ, input.shared().get(one), input.shared().get(other));
  }
}
