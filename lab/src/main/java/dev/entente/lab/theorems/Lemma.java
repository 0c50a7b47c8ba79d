package dev.entente.lab.theorems;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener.Inference;
import dev.entente.lab.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A deduction or a conflict of a DTC run, read as Nelson-Oppen would deduce it: under μ, some
 * equalities imply one of some others. A ¬e_ij that DTC added and a theory blamed is a case.
 *
 * @param theory who found it
 * @param given the premises that are literals of μ
 * @param conditions the premises that are added equalities
 * @param cases the disjunction; without any, the lemma closes a branch
 */
record Lemma(String theory, List<Term> given, List<Term> conditions, List<Term> cases) {
  static Lemma of(Inference inference, Set<Term> assignment) {
    List<Term> given = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    List<Term> cases = new ArrayList<>(inference.disjuncts());
    for (Term premise : inference.premises()) {
      if (assignment.contains(premise)) {
        given.add(premise);
      } else if (premise.is(Core.NOT)) {
        cases.add(premise.argument(0));
      } else {
        conditions.add(premise);
      }
    }
    return new Lemma(inference.theory(), given, conditions, cases);
  }

  /** Whether the conditions hold, and no case does yet. */
  boolean isNewAt(Partition node) {
    return conditions.stream().allMatch(node::implies) && cases.stream().noneMatch(node::implies);
  }

  Inference asDeduction(List<Term> orderedCases) {
    return new Inference(
        theory, Stream.concat(given.stream(), conditions.stream()).toList(), orderedCases);
  }

  @Override
  public String toString() {
    return theory
        + ": μ"
        + (conditions.isEmpty() ? "" : ", " + Notation.of(conditions, ", "))
        + (cases.isEmpty() ? " is inconsistent" : " entails " + Notation.of(cases, " ∨ "));
  }
}
