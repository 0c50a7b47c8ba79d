package dev.entente.lab.theorems;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener.Inference;
import dev.entente.lab.text.MathNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A deduction or conflict of a Delayed Theory Combination (DTC) run, restated as a Nelson-Oppen
 * deduction: under the assignment μ of truth values to the input's atoms, some interface equalities
 * (the conditions) imply a disjunction of others (the cases). A disequality that DTC assumed and
 * the theory used as a premise becomes a case.
 *
 * @param theory the theory that made the inference
 * @param given the premises that are literals of μ
 * @param conditions the premises that are added equalities
 * @param cases the disjunction; without any, the lemma closes a branch
 */
record DtcLemma(String theory, List<Term> given, List<Term> conditions, List<Term> cases) {
  static DtcLemma of(Inference inference, Set<Term> assignment) {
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
    return new DtcLemma(inference.theory(), given, conditions, cases);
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
        + (conditions.isEmpty() ? "" : ", " + MathNotation.of(conditions, ", "))
        + (cases.isEmpty() ? " is inconsistent" : " entails " + MathNotation.of(cases, " ∨ "));
  }
}
