package dev.entente.checker;

import dev.entente.api.Answer;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.checker.referee.Referee;
import dev.entente.checker.referee.Valuation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Judges what a solver says follows from what: conflict sets, explanations and lemmas. */
final class InferenceChecks {
  private final Theory theory;
  private final SolverInput input;
  private final Referee referee;

  InferenceChecks(Theory theory, SolverInput input, Referee referee) {
    this.theory = theory;
    this.input = input;
    this.referee = referee;
  }

  ContractException broken(ContractClause clause, String fault, List<Term> literals) {
    return new ContractException(theory.name(), clause, fault, literals);
  }

  /** Judges a conflict set, and returns its literals. */
  List<Term> conflict(int[] literals) {
    List<Term> set = cited(literals, ContractClause.CONFLICT_SETS, "a conflict set");
    if (referee.findsModel(set)) {
      boolean stale = input.hasUndoneAny() && referee.ask(input.assumed()) == Answer.SAT;
      throw stale
          ? broken(
              ContractClause.BACKTRACKING,
              "after a backtrack it reports a conflict where a fresh solver finds a model",
              set)
          : broken(ContractClause.CONFLICT_SETS, "a conflict set is consistent", set);
    }
    return set;
  }

  /** Judges the reasons for a literal that was propagated when so many literals were assumed. */
  void explanation(int literal, int[] reasons, int assumedThen) {
    Term consequence = input.formula(literal);
    String subject = "the explanation of " + consequence;
    List<Term> set = cited(reasons, ContractClause.EXPLANATIONS, subject);
    for (int reason : reasons) {
      if (!input.isAmongFirst(reason, assumedThen)) {
        throw broken(
            ContractClause.EXPLANATIONS,
            subject + " cites a literal that was assumed later",
            List.of(input.formula(reason)));
      }
    }
    List<Term> denial = new ArrayList<>(set);
    denial.add(Valuation.negation(consequence));
    if (referee.findsModel(denial)) {
      throw broken(ContractClause.EXPLANATIONS, subject + " does not entail it", set);
    }
  }

  void lemma(int[] literals) {
    List<Term> clause = new ArrayList<>();
    for (int literal : literals) {
      clause.add(formula(literal, ContractClause.LEMMAS, "a lemma"));
    }
    if (clause.stream().noneMatch(InferenceChecks::mentionsWitness)
        && referee.findsModel(denial(clause))) {
      throw broken(ContractClause.LEMMAS, "all the literals of a lemma can be false", clause);
    }
  }

  /**
   * The negated literals of a lemma. A theory that takes sums for variables may still rely on what
   * their forms show, as that i and i + 1 differ, so those disequalities are added.
   */
  private List<Term> denial(List<Term> clause) {
    List<Term> denial = new ArrayList<>(clause.stream().map(Valuation::negation).toList());
    if (theory.signatures().contains(Signatures.ARITHMETIC)) {
      return denial;
    }
    Rewriter rewriter = Rewriter.simplifying();
    List<Term> numbers =
        Terms.apply(Core.OR, clause).subterms().stream()
            .filter(term -> term.sort().isNumeric())
            .toList();
    for (int i = 0; i < numbers.size(); i++) {
      Term one = numbers.get(i);
      for (Term other : numbers.subList(0, i)) {
        if (one.sort().equals(other.sort()) && rewriter.apply(Core.EQ, one, other).isFalse()) {
          denial.add(Terms.not(Terms.eq(one, other)));
        }
      }
    }
    return denial;
  }

  private static boolean mentionsWitness(Term literal) {
    return literal.subterms().stream()
        .anyMatch(term -> term.symbol() instanceof FunctionSymbol symbol && symbol.isInternal());
  }

  Term formula(int literal, ContractClause clause, String subject) {
    if (!input.knows(literal)) {
      throw broken(
          clause, subject + " has the number " + literal + ", which is no literal", List.of());
    }
    return input.formula(literal);
  }

  private List<Term> cited(int[] literals, ContractClause clause, String subject) {
    Set<Term> set = new LinkedHashSet<>();
    for (int literal : literals) {
      Term formula = formula(literal, clause, subject);
      if (input.isUndone(literal)) {
        throw broken(
            ContractClause.BACKTRACKING,
            subject + " cites a literal that was undone",
            List.of(formula));
      }
      if (!input.isAssumed(literal)) {
        throw broken(clause, subject + " cites a literal that is not assumed", List.of(formula));
      }
      set.add(formula);
    }
    return List.copyOf(set);
  }

  /** Judges a deduced disjunction of equalities. */
  void deduction(List<Term> disjuncts) {
    List<Term> denial = input.assumed();
    disjuncts.forEach(equality -> denial.add(Terms.not(equality)));
    if (referee.findsModel(denial)) {
      throw broken(
          ContractClause.DEDUCTIONS,
          "it deduces " + disjuncts + ", which does not follow from",
          input.assumed());
    }
  }
}
