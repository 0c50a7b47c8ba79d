package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.internal.Subterms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.checker.referee.Formulas;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks that what a theory's solver infers is true: its conflict sets, explanations, lemmas and
 * deductions. It looks for a counterexample to each, such as a model in which all the literals of a
 * conflict set hold.
 */
final class InferenceChecks {
  private final SolverInput input;
  private final Referee referee;
  private final Violations violations;
  private final WitnessChecks witnesses;

  InferenceChecks(Theory theory, SolverInput input, Referee referee, Violations violations) {
    this.input = input;
    this.referee = referee;
    this.violations = violations;
    this.witnesses = new WitnessChecks(theory, violations);
  }

  /** Checks a conflict set, and returns its literals. */
  List<Term> checkConflict(int[] literals) {
    List<Term> set = cited(literals, ContractClause.CONFLICT_SETS, "a conflict set");
    if (referee.findModel(set).isEmpty()) {
      return set;
    }
    if (input.hasUndoneAny() && !referee.refutes(input.assumed())) {
      throw violations.of(
          ContractClause.BACKTRACKING,
          "after a backtrack it reports a conflict where a fresh solver finds none",
          set);
    }
    throw violations.of(ContractClause.CONFLICT_SETS, "a conflict set is consistent", set);
  }

  /** Checks the reasons for a literal that was propagated when so many literals were assumed. */
  void checkExplanation(int literal, int[] reasons, int assumedThen) {
    Term consequence = input.formula(literal);
    String subject = "the explanation of " + consequence;
    List<Term> set = cited(reasons, ContractClause.EXPLANATIONS, subject);
    for (int reason : reasons) {
      if (!input.isAmongFirst(reason, assumedThen)) {
        throw violations.of(
            ContractClause.EXPLANATIONS,
            subject + " cites a literal that was assumed later",
            List.of(input.formula(reason)));
      }
    }
    List<Term> negated = new ArrayList<>(set);
    negated.add(Formulas.negation(consequence));
    if (referee.findModel(negated).isPresent()) {
      throw violations.of(ContractClause.EXPLANATIONS, subject + " does not entail it", set);
    }
  }

  void checkLemma(int[] literals) {
    List<Term> clause = new ArrayList<>();
    for (int literal : literals) {
      clause.add(formula(literal, ContractClause.LEMMAS, "a lemma"));
    }
    checkDisjunction(clause, "all the literals of a lemma can be false");
  }

  void checkLemma(Term formula) {
    checkDisjunction(List.of(formula), "a lemma can be false");
  }

  /** Checks that the lemmas over a common witness can hold together. */
  void checkWitnessLemmasTogether() {
    witnesses.checkTogether();
  }

  private void checkDisjunction(List<Term> disjuncts, String fault) {
    if (Subterms.of(disjuncts).stream().anyMatch(Formulas::isWitness)) {
      witnesses.check(disjuncts.size() == 1 ? disjuncts.get(0) : Terms.apply(Core.OR, disjuncts));
      return;
    }
    Optional<Model> counterexample =
        referee.findModel(disjuncts.stream().map(Formulas::negation).toList());
    if (counterexample.isPresent()) {
      String values = Violations.asWhen(counterexample.get(), disjuncts);
      throw violations.of(ContractClause.LEMMAS, fault + values, disjuncts);
    }
  }

  /** Checks a deduced disjunction of equalities. */
  void checkDeduction(List<Term> disjuncts) {
    List<Term> negated = input.assumed();
    disjuncts.forEach(equality -> negated.add(Terms.not(equality)));
    if (referee.findModel(negated).isPresent()) {
      throw violations.of(
          ContractClause.DEDUCTIONS,
          "it deduces " + disjuncts + ", which does not follow from",
          input.assumed());
    }
  }

  /** The formula of a number that the solver has given as a literal. */
  Term formula(int literal, ContractClause clause, String subject) {
    if (!input.knows(literal)) {
      throw violations.of(
          clause, subject + " has the number " + literal + ", which is no literal", List.of());
    }
    return input.formula(literal);
  }

  /** The formulas of literals that must be assumed. */
  private List<Term> cited(int[] literals, ContractClause clause, String subject) {
    Set<Term> set = new LinkedHashSet<>();
    for (int literal : literals) {
      Term formula = formula(literal, clause, subject);
      if (input.isUndone(literal)) {
        throw violations.of(
            ContractClause.BACKTRACKING,
            subject + " cites a literal that was undone",
            List.of(formula));
      }
      if (!input.isAssumed(literal)) {
        throw violations.of(
            clause, subject + " cites a literal that is not assumed", List.of(formula));
      }
      set.add(formula);
    }
    return List.copyOf(set);
  }
}
