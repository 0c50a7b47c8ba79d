package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.internal.Subterms;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.checker.referee.Formulas;
import java.util.List;
import java.util.StringJoiner;

/** Builds the exceptions, and their messages, that say how a theory has broken its contract. */
record Violations(Theory theory) {
  private static final int MOST_VALUES_SHOWN = 8;

  ContractException of(ContractClause clause, String fault, List<Term> literals) {
    return new ContractException(theory.name(), clause, fault, literals);
  }

  /** The values that a counterexample gives to the unknowns of the formulas, as a subclause. */
  static String asWhen(Model counterexample, List<Term> formulas) {
    StringJoiner values = new StringJoiner(", ", ", as when ", "").setEmptyValue("");
    Subterms.of(formulas).stream()
        .filter(Violations::isUnknown)
        .limit(MOST_VALUES_SHOWN)
        .forEach(term -> values.add(term + " is " + counterexample.evaluate(term)));
    return values.toString();
  }

  /** Whether a term is a constant or a number that a function gives, and holds no witness. */
  private static boolean isUnknown(Term term) {
    boolean givesNumber = term.sort().isNumeric() && !term.belongsTo(Signatures.ARITHMETIC);
    return (term.isConstant() || givesNumber)
        && term.subterms().stream().noneMatch(Formulas::isWitness);
  }
}
