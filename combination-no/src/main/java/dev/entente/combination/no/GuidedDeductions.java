package dev.entente.combination.no;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.counting.DeductionExchange;
import dev.entente.combination.common.probing.Entailment;
import dev.entente.combination.common.probing.EqualityClasses;
import dev.entente.combination.common.probing.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks a deduction that a user's {@link ProofGuide} tells Nelson-Oppen to make, since a wrong
 * deduction could lead to a wrong answer.
 *
 * <p>A proposal names a theory, some premises, and a disjunction of interface equalities, such as
 * {@code x = y ∨ x = z}. It is accepted if no disjunct is known to hold already, if the theory
 * confirms that the disjunction follows both from the premises and from the current literals, and
 * if the premises entail no shorter disjunction of these equalities. Otherwise an exception says
 * which test failed.
 */
final class GuidedDeductions {
  private GuidedDeductions() {}

  static DeductionExchange.Deduction verify(
      CombinationListener.Inference proposal, CombinedSolver combined, EqualityClasses classes) {
    Member member =
        combined.members().stream()
            .filter(candidate -> candidate.theory().name().equals(proposal.theory()))
            .findFirst()
            .orElseThrow(() -> rejection(proposal, "names no theory of this combination"));
    if (proposal.disjuncts().isEmpty()) {
      throw rejection(proposal, "has no disjunct");
    }
    for (Term disjunct : proposal.disjuncts()) {
      if (!disjunct.is(Core.EQ)
          || !disjunct.arguments().stream().allMatch(member.sharedTerms()::contains)) {
        throw rejection(proposal, "is not over interface equalities");
      }
      if (classes.imply(disjunct)) {
        throw rejection(proposal, "is not new: " + disjunct + " holds already");
      }
    }
    Prover prover = DeductionExchange.proverOf(member);
    Optional<Entailment> entailment = prover.entailment(proposal.disjuncts());
    if (entailment.isEmpty() || !follows(prover, proposal.premises(), proposal.disjuncts())) {
      throw rejection(proposal, "is not entailed");
    }
    for (Term disjunct : proposal.disjuncts()) {
      List<Term> others = new ArrayList<>(proposal.disjuncts());
      others.remove(disjunct);
      if (follows(prover, proposal.premises(), others)) {
        throw rejection(proposal, "is not minimal: it holds without " + disjunct);
      }
    }
    return new DeductionExchange.Deduction(member, entailment.get());
  }

  private static boolean follows(Prover prover, List<Term> premises, List<Term> disjuncts) {
    List<Term> literals = new ArrayList<>(premises);
    disjuncts.forEach(disjunct -> literals.add(Terms.not(disjunct)));
    return !prover.isConsistent(literals);
  }

  private static EntenteException rejection(CombinationListener.Inference proposal, String fault) {
    return new EntenteException(
        "the deduction of " + proposal.disjuncts() + " by " + proposal.theory() + " " + fault);
  }
}
